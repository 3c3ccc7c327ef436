#include "program.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void stop(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)fflush(stdout);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

static void print_usage(FILE *stream, const program *tool) {
    (void)fprintf(stream, "usage: %s", tool->name);
    for (const option *o = tool->options; o->flag != NULL; o++)
        (void)fprintf(stream, " [%s %s]", o->flag, o->argument);
    (void)fprintf(stream, "%s\n", tool->reads_a_file ? " [FILE]" : "");
}

static void print_help(const program *tool) {
    print_usage(stdout, tool);
    printf("\n%s\n", tool->about);
    if (tool->reads_a_file)
        printf("Without FILE, or if it is -, standard input is read.\n");
    printf("\n");
    for (const option *o = tool->options; o->flag != NULL; o++)
        printf("  %s %s\n      %s\n", o->flag, o->argument, o->help);
    printf("  -h, --help\n      Print this help.\n  --version\n      Print the version.\n");
}

static void read_option(const option *wanted, const char *text) {
    if (wanted->text != NULL) {
        *wanted->text = text;
        return;
    }
    if (wanted->words != NULL) {
        for (*wanted->value = wanted->least; *wanted->value <= wanted->most; ++*wanted->value)
            if (strcmp(text, wanted->words[*wanted->value]) == 0)
                return;
        stop("%s takes one of %s", wanted->flag, wanted->argument);
    }
    char *end;
    *wanted->value = strtol(text, &end, 10);
    if (end == text || *end != '\0' || *wanted->value < wanted->least ||
        *wanted->value > wanted->most)
        stop("%s takes a whole number from %ld to %ld", wanted->flag, wanted->least, wanted->most);
}

const char *start_program(int argc, char **argv, const program *described) {
    program named = *described; /* an installed tool has a name of its own */
    const program *const tool = &named;
    const char *const slash = argc > 0 ? strrchr(argv[0], '/') : NULL, *const called =
                                                                           slash != NULL ? slash + 1
                                                                                         : argv[0];
    if (called != NULL && strncmp(called, "chebport", strlen("chebport")) == 0)
        named.name = called;
    chebport_int set = 1, standard_error = 0;
    x04aaf_(&set, &standard_error);
    const char *path = NULL;
    for (int i = 1; i < argc; i++) {
        const option *match = tool->options;
        while (match->flag != NULL && strcmp(match->flag, argv[i]) != 0)
            match++;
        if (match->flag != NULL) {
            read_option(match, ++i < argc ? argv[i] : "");
        } else if (strcmp(argv[i], "-h") == 0 || strcmp(argv[i], "--help") == 0) {
            print_help(tool);
            exit(EXIT_SUCCESS);
        } else if (strcmp(argv[i], "--version") == 0) {
            printf("%s (chebport) %s\n", tool->name, chebport_version());
            exit(EXIT_SUCCESS);
        } else if (!tool->reads_a_file || path != NULL ||
                   (argv[i][0] == '-' && argv[i][1] != '\0')) {
            (void)fprintf(stderr, "unexpected argument %s\n", argv[i]);
            print_usage(stderr, tool);
            exit(EXIT_FAILURE);
        } else {
            path = argv[i];
        }
    }
    return path;
}

void *allocate(size_t count, size_t size) {
    void *const memory = calloc(count + 1, size);
    if (memory == NULL)
        stop("out of memory");
    return memory;
}

const char *format_exactly(decimal *room, double x) {
    for (int digits = 15; digits <= 17; digits++) {
        (void)snprintf(room->text, sizeof room->text, "%.*g", digits, x);
        if (strtod(room->text, NULL) == x)
            break;
    }
    return room->text;
}
