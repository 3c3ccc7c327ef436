/* Prints a curve as numbers: its coefficients, or a table of its values. */
#ifndef TOOLS_TABLES_H
#define TOOLS_TABLES_H

#include "curves/curve.h"
#include "reading/abscissae.h"

/* The columns of a table after x. */
typedef struct {
    const char *heading; /* of the table in plain text */
    size_t count;
    quantity column[3];
} table_columns;

/* Prints what defines a polynomial or a spline. */
void print_coefficients(const curve *c, x_notation notation);

/* Prints a table in aligned columns, below a comment. */
void print_text_table(const curve *c, table_columns columns, abscissae at, x_notation notation);

/* Prints a table with commas and one row of headings, in digits that read back exactly. */
void print_csv_table(const curve *c, table_columns columns, abscissae at, const table *file);

#endif
