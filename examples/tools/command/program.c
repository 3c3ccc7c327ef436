#include "program.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static bool is_warned, is_output_reserved;

static void print_message(const char *start, const char *format, va_list arguments) {
    (void)fflush(stdout);
    (void)fputs(start, stderr);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
    (void)fflush(stderr); /* which Windows buffers */
}

void stop(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_message("", format, arguments);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

void warn(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_message("warning: ", format, arguments);
    va_end(arguments);
    is_warned = true;
}

bool has_warned(void) { return is_warned; }

void remark(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(is_output_reserved ? stderr : stdout, format, arguments);
    va_end(arguments);
}

void reserve_standard_output(void) { is_output_reserved = true; }

int end_program(void) {
    if (fflush(stdout) != 0 || ferror(stdout))
        stop("the output cannot be written");
    return is_warned ? EXIT_FAILURE : EXIT_SUCCESS;
}

static void print_usage(FILE *stream, const program *tool) {
    int column = fprintf(stream, "usage: %s", tool->name);
    for (const option *o = tool->options; o->flag != NULL; o++) {
        const char *const argument = o->argument != NULL ? o->argument : "";
        if (column + (int)(strlen(o->flag) + strlen(argument)) > 76)
            column = fprintf(stream, "\n      ");
        column += fprintf(stream, " [%s%s%s]", o->flag, *argument != '\0' ? " " : "", argument);
    }
    (void)fprintf(stream, "%s\n", tool->reads_a_file ? " [FILE]" : "");
}

static void print_help(const program *tool) {
    print_usage(stdout, tool);
    printf("\n%s\n", tool->about);
    if (tool->reads_a_file)
        printf("Without FILE, or if it is -, standard input is read.\n");
    printf("\n");
    for (const option *o = tool->options; o->flag != NULL; o++)
        printf("  %s%s%s\n      %s\n", o->flag, o->argument != NULL ? " " : "",
               o->argument != NULL ? o->argument : "", o->help);
    printf("  -h, --help\n      Print this help.\n  --version\n      Print the version.\n");
}

static void read_option(const option *wanted, const char *text) {
    if (wanted->text != NULL) {
        if (wanted->comes_once && *wanted->text != NULL)
            stop("give %s only once, as %s %s", wanted->flag, wanted->flag, wanted->argument);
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

/* A table tool is built under several names, and goes by the one that it was called by. */
static const char *name_called(const char *path, const char *usual) {
    static char name[32];
    for (const char *at = path; *at != '\0'; at++)
        if (*at == '/' || *at == '\\')
            path = at + 1;
    (void)snprintf(name, sizeof name, "%.*s", (int)strcspn(path, "."), path);
    return strstr(name, "chebport") != NULL || strstr(name, "_table") != NULL ? name : usual;
}

const char *start_program(int argc, char **argv, const program *described) {
    program named = *described;
    const program *const tool = &named;
    named.name = name_called(argc > 0 ? argv[0] : "", described->name);
    chebport_int set = 1, standard_error = 0;
    x04aaf_(&set, &standard_error);
    const char *path = NULL;
    for (int i = 1; i < argc; i++) {
        const option *match = tool->options;
        while (match->flag != NULL && strcmp(match->flag, argv[i]) != 0)
            match++;
        if (match->flag != NULL && match->argument == NULL) {
            *match->is_given = true;
        } else if (match->flag != NULL) {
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

void *duplicate(const void *array, size_t count, size_t size) {
    return memcpy(allocate(count, size), array, count * size);
}

const char *format_exactly(decimal *room, double x) {
    for (int digits = 15; digits <= 17; digits++) {
        (void)snprintf(room->text, sizeof room->text, "%.*g", digits, x);
        if (strtod(room->text, NULL) == x)
            break;
    }
    return room->text;
}
