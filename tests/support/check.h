/* CMocka, and the assertions that the tests share. */
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "bicubic_oracle.h"
#include "routines/bicubics.h"
#include "routines/fits.h"
#include "routines/interpolation.h"
#include "routines/minimax.h"
#include "routines/monotone.h"
#include "routines/panels.h"
#include "routines/series.h"
#include "routines/smoothing.h"
#include "routines/splines.h"
#include "routines/surfaces.h"

#include <math.h>
#include <string.h>

#define LARGEST_INT ((chebport_int)(UINT64_MAX >> (65 - 8 * sizeof(chebport_int))))

#define TEST(name) static void name(__attribute__((unused)) void **state)
#define CASE(name) cmocka_unit_test_setup_teardown(name, start_test, end_test)
#define RUN_CASES(...)                                                                             \
    int main(void) {                                                                               \
        const struct CMUnitTest cases[] = {__VA_ARGS__};                                           \
        return backend_is_missing() ? 77 : cmocka_run_group_tests(cases, NULL, NULL);              \
    }

/* Whether CHEBPORT_BACKEND asks for more than this CPU has. */
bool backend_is_missing(void);

/* Seeds the generator and collects messages; releases the arrays and checks their surroundings. */
int start_test(void **state);
int end_test(void **state);

extern char last_message[1024];

/* These fail on NaN. */
#define assert_at_most(value, bound) check_at_most(value, bound, #value, __FILE__, __LINE__)
#define assert_near(got, want, tolerance) assert_at_most(fabs((got) - (want)), tolerance)
#define assert_all_near(got, stride, want, tolerance)                                              \
    assert_at_most(largest_difference(got, stride, want, COUNT(want)), tolerance)

/* The call gave this error number and a well-formed message that holds the text. */
#define assert_failure(ifail, number, text) check_failure(ifail, number, text, __FILE__, __LINE__)

/* Spoils a copy `c` of a valid call by the statements given, and expects a refusal. */
#define assert_refused(run, valid, number, text, ...)                                              \
    do {                                                                                           \
        __typeof__((void)0, valid) c = (valid);                                                    \
        __VA_ARGS__;                                                                               \
        assert_failure(run(&c), number, text);                                                     \
        assert_true(outputs_are_untouched());                                                      \
    } while (0)

/* The twin of the last run_* gave this code and a well-formed message that holds the text. */
#define assert_code(code, text) check_code(&last_twin_error, code, #code, text, __FILE__, __LINE__)

void check_code(const NagError *error, int code, const char *name, const char *text,
                const char *file, int line);
void check_at_most(double value, double bound, const char *name, const char *file, int line);
void check_failure(chebport_int ifail, int number, const char *text, const char *file, int line);
double largest_difference(const double *got, chebport_int stride, const double *want,
                          chebport_int count);
bool all_nan(const double *values, chebport_int stride, chebport_int count);

#endif
