/* Writes a curve as one function in C99 or free-form Fortran 2003, which needs no library. */
#ifndef TOOLS_SOURCE_H
#define TOOLS_SOURCE_H

#include "curves/curve.h"
#include "reading/reader.h"

/* An array of constants that the function needs. */
typedef struct {
    const char *name;
    size_t count;
    const double *values;
} constants;

/* Fills in the arrays of a curve, and returns how many it has. */
size_t arrays_of(const curve *c, constants arrays[3]);

/* Writes a constant that reads back exactly, with the given letter before its exponent. */
const char *format_constant(decimal *room, double x, char exponent);

/* Prints the lines of the comment above the function. The first starts with `first`, and the others
 * with `margin`. The last is left open. */
void print_description(const curve *c, x_notation notation, const char *first, const char *margin);

/* Whether a name is an identifier: a letter, and then letters, digits and underscores. */
bool is_identifier(const char *name);

/* Whether a name is that of a mathematical function in both languages. */
bool is_mathematical_function(span name);

/* These stop the program unless the language allows a function to have this name. */
void check_c_name(const char *name);
void check_fortran_name(const char *name);

void print_c_function(const curve *c, x_notation notation, const char *name);
void print_fortran_function(const curve *c, x_notation notation, const char *name);

#endif
