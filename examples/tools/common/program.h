/* The command line of a tool. Whatever fails in this folder, but for the reader, ends the program
 * with a message. */
#ifndef EXAMPLES_PROGRAM_H
#define EXAMPLES_PROGRAM_H

#include <nag.h>
#include <stdbool.h>

/* Interpolation takes O(n^2) time: this many conditions take seconds. */
enum { MOST_CONDITIONS = 20000 };

/* "--flag NUMBER"; or "--flag WORD" if there are words, whose position is then the value; or
 * "--flag TEXT" if there is a place for that. */
typedef struct {
    const char *flag, *argument, *help; /* a flag of NULL ends a list */
    long least, most, *value;
    const char *const *words;
    const char **text;
} option;

#define COLUMNS_HELP                                                                               \
    "Read only these columns, x first: numbers from 1 or headings, as in\n"                        \
    "      4,2 or energy,mu. The others may hold anything."

typedef struct {
    const char *name;
    bool reads_a_file;
    const char *about; /* what it does, and what its input holds */
    const option *options;
} program;

/* Reads the options, answers --help and --version, and returns the file named, or NULL if there is
 * none. Also sends the library's messages to stderr. */
const char *start_program(int argc, char **argv, const program *described);

void stop(const char *format, ...);

/* Zeroed. */
void *allocate(size_t count, size_t size);

/* With the fewest digits, from 15 on, that read back as x. */
typedef struct {
    char text[32];
} decimal;

const char *format_exactly(decimal *room, double x);
#define EXACTLY(x) format_exactly(&(decimal){""}, x)

#endif
