/* The stopping rules and the rule for the best polynomial. refine.kernel.c is compiled with a
 * scripted solver, so that each rule can be reached on its own. */
#include "base/backend.h"

/* Names of their own keep the script apart from the library's kernels. */
#undef KERNEL
#define KERNEL(name) scripted_##name
#include "interp/interpolate.h"

interpolate_kernel KERNEL(interpolate);

#include "interp/refine.kernel.c" // NOLINT(bugprone-suspicious-include)

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/* What an iteration adds to the polynomial, and how good the sum is. Indices are over 8u. */
typedef struct {
    double correction, rms[2], ratio[2];
} step;

static const step *script;
static size_t script_length, solves;
static bool updates_are_sure;

/* The last step repeats, with its correction alternating in sign. */
static const step *current_step(void) { return &script[min_size(solves, script_length) - 1]; }

void KERNEL(arrange_nodes)(const hermite_problem *problem, node_set *nodes, double *gap_table) {
    (void)problem, (void)nodes, (void)gap_table;
}

void KERNEL(enter_working_units)(working_problem *work, double *data) {
    (void)data;
    work->exponent = 0;
}

void KERNEL(leave_working_units)(const working_problem *work, double *residuals) {
    (void)work, (void)residuals;
}

void KERNEL(divided_differences)(const node_set *nodes, const double *data, double *table,
                                 newton_form *form) {
    (void)nodes, (void)data, (void)table, (void)form;
}

void KERNEL(unpadded_differences)(const node_set *nodes, const double *data, double *table,
                                  newton_form *form) {
    KERNEL(divided_differences)(nodes, data, table, form);
}

void KERNEL(newton_to_chebyshev)(const newton_form *form, double *values, double *a) {
    (void)form, (void)values;
    solves++;
    a[0] = current_step()->correction *
           (solves > script_length && (solves - script_length) % 2 ? -1 : 1);
    a[1] = 0;
}

void KERNEL(nested_product)(const newton_form *form, double *values, double *a) {
    KERNEL(newton_to_chebyshev)(form, values, a);
}

bool KERNEL(update_residuals)(const working_problem *work, double *change,
                              const double *old_residuals, const quality *old, double *residuals,
                              const quality *result) {
    (void)change, (void)old;
    const double q = -old_residuals[0] + current_step()->correction;
    if (updates_are_sure)
        KERNEL(find_residuals)(work, &q, (dd_array){NULL, NULL}, residuals, result);
    return updates_are_sure;
}

void KERNEL(find_residuals)(const working_problem *work, const double *q, dd_array scratch,
                            double *residuals, const quality *result) {
    (void)work, (void)scratch;
    for (int k = 0; k < 2; k++) {
        residuals[k] = -q[0];
        result->rms[k] = current_step()->rms[k];
        result->index[k] = current_step()->ratio[k] * INDEX_TOLERANCE;
    }
}

typedef enum { ACCURATE, INACCURATE, DIVERGED } ending;

/* Runs a script and checks the iteration count, which iterate is returned, and how it ended. */
static void expect(const step *steps, size_t length, iteration_limits limits, int iterations,
                   size_t best, ending how) {
    const hermite_problem problem = {.points = 1, .conditions = 2, .top_order = 1};
    double a[2], report[4], scratch[64], want = 0;
    chebport_int iwork[2];
    script = steps;
    script_length = length;
    solves = 0;
    const refinement_outcome outcome = KERNEL(interpolate)(
        &problem, limits, &(interpolant){a, report, report + 2}, scratch, iwork);
    script = NULL;
    for (size_t i = 0; i < best; i++)
        want += steps[i].correction;
    assert_int_equal(outcome.iterations, iterations);
    assert_true(a[0] == want && report[2] == -want && report[3] == -want);
    assert_true(report[0] == steps[best - 1].ratio[0] * INDEX_TOLERANCE);
    assert_int_equal(outcome.diverged ? DIVERGED : outcome.accurate ? ACCURATE : INACCURATE, how);
}

#define EXPECT(extra, total, iterations, best, how, ...)                                           \
    do {                                                                                           \
        const step steps[] = {__VA_ARGS__};                                                        \
        expect(steps, sizeof steps / sizeof *steps, (iteration_limits){extra, total}, iterations,  \
               best, how);                                                                         \
    } while (0)

static const step poor = {64, {9, 9}, {9, 9}}, fair = {4, {5, 5}, {5, 5}};
static const step good = {2, {1, 1}, {0.5, 0.5}}, better = {1, {0.5, 0.5}, {0.25, 0.25}};

static void stops_itmin_after_the_first_accurate_polynomial(void **state) {
    (void)state;
    EXPECT(2, 10, 5, 4, ACCURATE, poor, fair, good, better);
    EXPECT(1, 10, 3, 2, ACCURATE, poor, good, fair, better);
    EXPECT(2, 4, 4, 4, ACCURATE, poor, fair, good, better);
    EXPECT(2, 3, 3, 3, ACCURATE, poor, fair, good, better);
}

static void stops_at_itmax(void **state) {
    (void)state;
    EXPECT(2, 6, 6, 2, INACCURATE, poor, fair);
    EXPECT(2, 1, 1, 1, INACCURATE, poor, good);
    EXPECT(2, 6, 6, 2, INACCURATE, poor, {1, {1, 1}, {0.5, 1}}); /* 8u itself is too much */
}

static void stops_at_once_on_zero_indices(void **state) {
    (void)state;
    EXPECT(2, 10, 2, 2, ACCURATE, poor, {1, {0, 0}, {0, 0}});
    EXPECT(2, 10, 4, 2, ACCURATE, poor, {1, {0, 1}, {0, 0.5}});
    EXPECT(2, 4, 4, 2, INACCURATE, poor, {1, {0, NAN}, {0, NAN}});
}

static void stops_at_once_on_divergence(void **state) {
    (void)state;
    EXPECT(2, 10, 2, 2, DIVERGED, poor, fair, {-69, {1, 1}, {0.5, 0.5}});
    EXPECT(2, 3, 3, 3, ACCURATE, poor, fair, {68, {1, 1}, {0.5, 0.5}}); /* equal is not greater */
    EXPECT(2, 10, 2, 2, DIVERGED, poor, good, {67, {0, 0}, {0, 0}});    /* even after success */
    EXPECT(2, 10, 1, 1, DIVERGED, poor, {NAN, {0, 0}, {0, 0}});
}

static void counts_iterations_that_it_need_not_run(void **state) {
    (void)state;
    EXPECT(5, 10, 7, 2, ACCURATE, poor, good, {0x1p-60, {0, 0}, {0, 0}});
    assert_int_equal(solves, 3);
    EXPECT(2, 2000000000, 2000000000, 2, INACCURATE, poor, fair);
    assert_int_equal(solves, 1001);
}

static void updated_residuals_can_confirm_the_second_iterate(void **state) {
    (void)state;
    const step negligible = {0x1p-80, {0, 0}, {0, 0}};
    updates_are_sure = true;
    EXPECT(2, 10, 4, 2, ACCURATE, poor, good, negligible);
    assert_int_equal(solves, 3);
    EXPECT(2, 3, 3, 1, ACCURATE, better, {0.5, {1, 1}, {0.5, 0.5}}, negligible);
    EXPECT(2, 10, 10, 2, INACCURATE, poor, fair, negligible);
    /* A correction that matters is found again, from residuals in double-double. */
    EXPECT(1, 10, 3, 2, ACCURATE, poor, good, good, fair);
    assert_int_equal(solves, 4);
    updates_are_sure = false;
}

static void the_best_needs_one_smaller_rms(void **state) {
    (void)state;
    EXPECT(2, 2, 2, 2, INACCURATE, poor, {1, {99, 8}, {99, 99}});
    EXPECT(2, 2, 2, 2, INACCURATE, poor, {1, {8, 99}, {99, 99}});
    EXPECT(2, 2, 2, 1, INACCURATE, poor, {1, {9, 9}, {0.5, 0.5}});
    EXPECT(2, 2, 2, 1, INACCURATE, poor, {1, {NAN, NAN}, {NAN, NAN}});
}

static void an_accurate_best_yields_only_to_a_smaller_largest_index(void **state) {
    (void)state;
    EXPECT(2, 2, 2, 2, ACCURATE, good, {1, {0.9, 2}, {0.4, 0.49}});
    EXPECT(2, 2, 2, 1, ACCURATE, good, {1, {0.9, 0.9}, {0.1, 0.5}});
    EXPECT(2, 2, 2, 1, ACCURATE, good, {1, {0.9, 0.9}, {0.1, NAN}});
}

static void an_inaccurate_best_yields_to_as_many_good_indices(void **state) {
    (void)state;
    const step half_good = {64, {1, 9}, {0.5, 9}};
    EXPECT(2, 2, 2, 2, INACCURATE, half_good, {1, {50, 1}, {50, 0.5}});
    EXPECT(2, 2, 2, 1, INACCURATE, half_good, {1, {2, 2}, {1, 2}});
    EXPECT(2, 3, 3, 2, INACCURATE, poor, fair, {1, {6, 6}, {2, 2}}); /* against the best so far */
}

int main(void) {
    const struct CMUnitTest cases[] = {
        cmocka_unit_test(stops_itmin_after_the_first_accurate_polynomial),
        cmocka_unit_test(stops_at_itmax),
        cmocka_unit_test(stops_at_once_on_zero_indices),
        cmocka_unit_test(stops_at_once_on_divergence),
        cmocka_unit_test(counts_iterations_that_it_need_not_run),
        cmocka_unit_test(updated_residuals_can_confirm_the_second_iterate),
        cmocka_unit_test(the_best_needs_one_smaller_rms),
        cmocka_unit_test(an_accurate_best_yields_only_to_a_smaller_largest_index),
        cmocka_unit_test(an_inaccurate_best_yields_to_as_many_good_indices)};
    return cmocka_run_group_tests(cases, NULL, NULL);
}
