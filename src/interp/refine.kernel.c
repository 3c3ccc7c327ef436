/* The interpolant, by iterative refinement.
 *
 * q(1) interpolates the data, dq(r) interpolates the residuals of q(r), and q(r+1) = q(r) + dq(r).
 * The solves are in double and the residuals in double-double, so the refinement converges to the
 * exact interpolant. Residuals look like noise, which lets their solves use the cheaper conversion.
 */
#include "interp/interpolate.h"

#include "interp/newton.h"
#include "interp/residuals.h"
#include "interp/scratch.h"

/* Iterations beyond this many only stir rounding errors, and are counted without being run. */
enum { ITERATIONS_WORTH_RUNNING = 1000 };

/* A millionth of a rounding of the largest coefficient. */
#define NEGLIGIBLE_CHANGE (0x1p-20 * UNIT_ROUNDOFF)

/* A polynomial, its residuals and its quality, in working units. */
typedef struct {
    double *q, *residuals;
    quality quality;
} iterate;

typedef struct {
    working_problem work;
    iterate current, best;
    /* Three phases take turns in the same scratch, each under its own names. */
    struct {
        double *table, *z, *conversion;
    } solving;
    double *change;  /* made by the last correction */
    dd_array series; /* whose residuals are being found */
    node_sequence *sequence;
    bool padded; /* whether the table has room for whole vectors */
} refinement;

static double *take(double **next, size_t count) {
    double *const start = *next;
    *next += count;
    return start;
}

static void lay_out(refinement *r, const hermite_problem *problem, const interpolant *result,
                    double *scratch, chebport_int *integers) {
    const scratch_layout l = layout_for(problem, LANES, r->padded);
    const size_t m = problem->points, orders = l.of_orders;
    double *next = vec_align(scratch);
    double *const two_t = take(&next, 2 * l.of_nodes);
    r->work.problem = problem;
    r->work.nodes = (node_set){m, integers, integers + m, {two_t, two_t + l.of_nodes}, NULL};
    r->current.q = take(&next, l.of_terms);
    r->current.residuals = take(&next, l.of_terms);
    r->solving.z = r->series.lo = take(&next, l.of_terms);
    r->solving.table = r->solving.conversion = r->change = r->series.hi = take(&next, l.shared);
    r->current.quality = (quality){orders, next, next + orders};
    r->best = (iterate){result->a, result->residuals, {orders, next + 2 * orders, result->indices}};
}

/* Replaces data by the coefficients of their interpolant. */
static void solve(const refinement *r, double *data, conversion *convert) {
    const size_t n = r->work.problem->conditions;
    newton_form form = {n, data, r->solving.z, r->sequence};
    if (r->padded)
        KERNEL(divided_differences)(&r->work.nodes, data, r->solving.table, &form);
    else
        KERNEL(unpadded_differences)(&r->work.nodes, data, r->solving.table, &form);
    convert(&form, r->solving.conversion, data);
    fill(data + form.terms, n - form.terms, 0);
}

/* Leaves the change made in r->change, and returns whether there is any. The trip through the
 * caller's units lets q underflow or overflow as it will on return, so that the polynomial judged
 * is the polynomial returned. */
static bool add_correction(const refinement *r, const double *dq) {
    const size_t n = r->work.problem->conditions;
    const double up = power_of_two(r->work.exponent), down = power_of_two(-r->work.exponent);
    double *const q = r->current.q;
    bool changed = false;
    for (size_t j = 0; j < n; j++) {
        const double sum = (q[j] + dq[j]) * up * down;
        changed |= sum != q[j];
        r->change[j] = sum - q[j];
        q[j] = sum;
    }
    return changed;
}

/* Whether q + dq, the best estimate of the exact interpolant, is the best polynomial but for a few
 * roundings of its largest coefficient. */
static bool best_has_converged(const refinement *r, const double *dq) {
    const size_t n = r->work.problem->conditions;
    const double tolerance = 4 * UNIT_ROUNDOFF * largest_modulus(r->best.q, n);
    for (size_t j = 0; j < n; j++)
        if (fabs((r->current.q[j] - r->best.q[j]) + dq[j]) > tolerance)
            return false;
    return true;
}

static void keep_as_best(const refinement *r) {
    const size_t n = r->work.problem->conditions, orders = r->best.quality.orders;
    memcpy(r->best.q, r->current.q, n * sizeof(double));
    memcpy(r->best.residuals, r->current.residuals, n * sizeof(double));
    memcpy(r->best.quality.rms, r->current.quality.rms, orders * sizeof(double));
    memcpy(r->best.quality.index, r->current.quality.index, orders * sizeof(double));
}

/* Most problems are solved by q(2). This confirms that cheaply: its residuals, updated in double
 * from those of q(1), must be accurate and ask for no correction that matters. An ill-conditioned
 * problem magnifies the errors of the update until they do, and so goes on in double-double. */
static bool second_iterate_is_final(const refinement *r) {
    const size_t n = r->work.problem->conditions;
    const iterate *const current = &r->current;
    if (!KERNEL(update_residuals)(&r->work, r->change, r->best.residuals, &r->best.quality,
                                  current->residuals, &current->quality) ||
        !is_accurate(&current->quality))
        return false;
    if (replaces_best(&current->quality, &r->best.quality))
        keep_as_best(r);
    double *const dq = current->residuals;
    solve(r, dq, KERNEL(nested_product));
    const double negligible = NEGLIGIBLE_CHANGE * largest_modulus(current->q, n);
    bool is_final = true;
    for (size_t j = 0; j < n; j++)
        is_final &= islessequal(fabs((current->q[j] + dq[j]) - current->q[j]), negligible);
    return is_final;
}

/* Stop `extra` iterations after an accurate polynomial, if that is sooner than `last`. */
static chebport_int last_after_success(chebport_int iteration, chebport_int last,
                                       iteration_limits limits) {
    return limits.extra < last - iteration ? iteration + limits.extra : last;
}

/* Starts from q(1) in r->current. */
static refinement_outcome iterate_until_done(const refinement *r, iteration_limits limits) {
    const size_t n = r->work.problem->conditions;
    const iterate *const current = &r->current;
    chebport_int last = limits.total;
    bool converged = false;
    for (chebport_int iteration = 1;; iteration++) {
        if (iteration == 2 && last > 2 && second_iterate_is_final(r))
            return (refinement_outcome){.iterations = last_after_success(iteration, last, limits)};

        KERNEL(find_residuals)
        (&r->work, current->q, r->series, current->residuals, &current->quality);
        if (iteration == 1 || replaces_best(&current->quality, &r->best.quality))
            keep_as_best(r);
        if (is_accurate(&current->quality))
            last = last_after_success(iteration, last, limits);

        /* Stop at once if every index is 0. */
        if (iteration == last || largest_index(&current->quality) == 0)
            return (refinement_outcome){.iterations = iteration, .converged = converged};

        /* Stop at once if the correction is larger than the polynomial. */
        double *const dq = current->residuals;
        solve(r, dq, KERNEL(nested_product));
        if (!islessequal(sum_of_moduli(dq, n), sum_of_moduli(current->q, n)))
            return (refinement_outcome){.iterations = iteration, .diverged = true};

        converged = !is_accurate(&r->best.quality) && best_has_converged(r, dq);

        /* If nothing changes, every iteration still to come would repeat this one. */
        if (!add_correction(r, dq) || iteration == ITERATIONS_WORTH_RUNNING)
            return (refinement_outcome){.iterations = last, .converged = converged};
    }
}

refinement_outcome KERNEL(interpolate)(const hermite_problem *problem, iteration_limits limits,
                                       const interpolant *result, double *scratch,
                                       chebport_int *integers) {
    double *const a = result->a;
    const size_t n = problem->conditions;
    double stack[STACK_DOUBLES];
    node_sequence sequence = {false, {0}};
    refinement r;
    r.sequence = &sequence;
    vec gap_table[FEW_NODES * FEW_NODES / LANES];
    const size_t padded_size = layout_for(problem, LANES, true).size;
    /* Only hundreds of conditions with dozens of derivatives at one point leave no room to pad. */
    r.padded = padded_size <= extent_max(STACK_DOUBLES, interpolation_scratch(problem));
    lay_out(&r, problem, result, padded_size <= STACK_DOUBLES ? stack : scratch, integers);
    KERNEL(arrange_nodes)(problem, &r.work.nodes, (double *)gap_table);
    KERNEL(enter_working_units)(&r.work, r.current.residuals);

    fill(r.current.q, n, 0);
    solve(&r, r.current.residuals, KERNEL(newton_to_chebyshev));
    add_correction(&r, r.current.residuals);
    refinement_outcome outcome = iterate_until_done(&r, limits);

    for (size_t j = 0; j < n; j++)
        a[j] *= power_of_two(r.work.exponent);
    KERNEL(leave_working_units)(&r.work, r.best.residuals);
    outcome.accurate = is_accurate(&r.best.quality);
    outcome.diverged |= first_not_finite(a, n) < n;
    return outcome;
}
