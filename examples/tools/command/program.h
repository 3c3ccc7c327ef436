/* What every tool has: a command line, messages, memory and an exit status. */
#ifndef TOOLS_PROGRAM_H
#define TOOLS_PROGRAM_H

#include <nag.h>
#include <stdbool.h>

/* An option is "--flag TEXT" if it has a place for text, and a flag alone if it has no argument.
 * Otherwise it is "--flag WORD", whose value is the position of the word, or "--flag NUMBER". */
typedef struct {
    const char *flag, *argument, *help; /* a flag of NULL ends a list */
    long least, most, *value;
    const char *const *words;
    const char **text;
    bool *is_given;
    bool comes_once; /* a second use is refused, and does not replace the first */
} option;

typedef struct {
    const char *name;
    bool reads_a_file;
    const char *about; /* what it does, and what its input holds */
    const option *options;
} program;

/* Reads the options, answers --help and --version, and returns the file named, or NULL if there is
 * none. Also sends the library's messages to standard error. */
const char *start_program(int argc, char **argv, const program *described);

/* Checks that the output was written, and returns the exit status: a failure after any warning. */
int end_program(void);

/* Prints a message on standard error, and ends the program with a failure. */
void stop(const char *format, ...);

/* Prints a warning on standard error. The program goes on, but will end with a failure. */
void warn(const char *format, ...);
bool has_warned(void);

/* Prints a remark on how the result was found. Remarks go to standard output, unless it has been
 * reserved for a result that another program will read. */
void remark(const char *format, ...);
void reserve_standard_output(void);

/* These return new memory, zeroed or copied, or else stop the program. */
void *allocate(size_t count, size_t size);
void *duplicate(const void *array, size_t count, size_t size);

typedef struct {
    char text[64];
} decimal;

/* Writes x with the fewest digits, from 15 on, that read back as x. */
const char *format_exactly(decimal *room, double x);
#define EXACTLY(x) format_exactly(&(decimal){""}, x)

#endif
