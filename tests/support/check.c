#include "check.h"

#include <stdio.h>
#include <stdlib.h>

char last_message[1024];

bool backend_is_missing(void) {
    const char *const wanted = getenv("CHEBPORT_BACKEND");
    if (wanted == NULL || strcmp(wanted, "portable") == 0)
        return false;
#ifdef __x86_64__
    return strcmp(wanted, "avx2") == 0 ? !__builtin_cpu_supports("avx2")
                                       : !__builtin_cpu_supports("avx512dq");
#else
    return strcmp(wanted, "neon") != 0;
#endif
}

static void keep_message(const char *message, void *context) {
    (void)snprintf(context, sizeof last_message, "%s", message);
}

int start_test(void **state) {
    (void)state;
    seed(2026);
    place_arrays(AT_PAGE_END);
    last_message[0] = '\0';
    chebport_set_message_handler(keep_message, last_message);
    return 0;
}

int end_test(void **state) {
    (void)state;
    return release_arrays() ? 0 : -1;
}

void check_at_most(double value, double bound, const char *name, const char *file, int line) {
    if (!(value <= bound)) {
        print_error("%s = %.17g, above %.17g\n", name, value, bound);
        _fail(file, line);
    }
}

void check_failure(chebport_int ifail, int number, const char *text, const char *file, int line) {
    /* The text may run over a line break. */
    char joined[sizeof last_message], ending[32];
    size_t length = 0;
    bool well_formed = true;
    for (const char *at = last_message, *end; (end = strchr(at, '\n')) != NULL; at = end + 1) {
        well_formed &= strncmp(at, " ** ", 4) == 0 && end - at <= 80;
        length += (size_t)snprintf(joined + length, sizeof joined - length, "%.*s",
                                   (int)(end - at - 3), at + 3);
    }
    joined[length] = '\0';
    (void)snprintf(ending, sizeof ending, "IFAIL = %5d", number);
    if (ifail != number || !well_formed || strstr(joined, text) == NULL ||
        strstr(joined, ending) == NULL) {
        print_error("wanted ifail %d and \"%s\"; got %ld and\n%s", number, text, (long)ifail,
                    last_message);
        _fail(file, line);
    }
    last_message[0] = '\0';
}

void check_code(const NagError *error, int code, const char *name, const char *text,
                const char *file, int line) {
    const char *const message = error->message;
    if (error->code != code || strncmp(message, name, strlen(name)) != 0 ||
        strncmp(message + strlen(name), ":\ne0", 4) != 0 || strstr(message, text) == NULL ||
        message[strlen(message) - 1] != '.') {
        print_error("wanted %s and \"%s\"; got %d and %s\n", name, text, error->code, message);
        _fail(file, line);
    }
}

double largest_difference(const double *got, chebport_int stride, const double *want,
                          chebport_int count) {
    double largest = 0;
    for (chebport_int i = 0; i < count; i++) {
        const double difference = fabs(got[i * stride] - want[i]);
        largest = isnan(difference) ? HUGE_VAL : fmax(largest, difference);
    }
    return largest;
}

bool all_nan(const double *values, chebport_int stride, chebport_int count) {
    for (chebport_int i = 0; i < count; i++)
        if (!isnan(values[i * stride]) || is_untouched(values[i * stride]))
            return false;
    return true;
}
