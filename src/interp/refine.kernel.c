/* Finds the Hermite interpolant of the data y by iterative refinement. With I(y) the computed
 * interpolant of y, and V(q) the values and derivatives of q at the nodes,
 *
 *     q(1) = I(y),    dq(r) = I(y - V(q(r))),    q(r+1) = q(r) + dq(r).
 *
 * Each solve I builds a Newton form by divided differences and converts it to a Chebyshev series,
 * in double. The residuals y - V(q) are found in double-double, so unless the problem is too
 * ill-conditioned the iterates converge to the exact interpolant, rounded. The best iterate is
 * returned, which need not be the last.
 *
 * See J. H. Wilkinson, "Rounding Errors in Algebraic Processes" (1963), on refinement with
 * residuals in extended precision. */
#include "interp/interpolate.h"

#include "interp/newton.h"
#include "interp/residuals.h"
#include "interp/scratch.h"

/* Iterations beyond this many only stir rounding errors, and are counted without being run. */
enum { ITERATIONS_WORTH_RUNNING = 1000 };

/* Relative to the largest coefficient, a correction this small is a millionth of a rounding
 * error. */
#define NEGLIGIBLE_CHANGE (0x1p-20 * UNIT_ROUNDOFF)

/* A polynomial, its residuals and its quality, in working units. */
typedef struct {
    double *q, *residuals;
    quality quality;
} iterate;

typedef struct {
    working_problem work;
    iterate current, best;
    /* Workspace for one step at a time: a solve, or a calculation of residuals. No step reads what
     * another has left in these. scratch.h gives their lengths. */
    double *temporary, *long_temporary;
    node_sequence *sequence;
    bool padded; /* whether the table has room for whole vectors */
} refinement;

/* The comparisons of quality are quiet, and a NaN fails each of them. */
static size_t indices_in_tolerance(const quality *q) {
    size_t count = 0;
    for (size_t k = 0; k < q->orders; k++)
        count += isless(q->index[k], INDEX_TOLERANCE) ? 1 : 0;
    return count;
}

static bool is_accurate(const quality *q) { return indices_in_tolerance(q) == q->orders; }

static double largest_index(const quality *q) { return largest_modulus(q->index, q->orders); }

/* A candidate must lower the r.m.s. residual of at least one order. If the best is accurate, the
 * candidate must also have a smaller largest index; if not, at least as many indices in
 * tolerance. */
static bool replaces_best(const quality *candidate, const quality *best) {
    bool some_rms_is_smaller = false;
    for (size_t k = 0; k < best->orders; k++)
        some_rms_is_smaller |= isless(candidate->rms[k], best->rms[k]);
    if (!some_rms_is_smaller)
        return false;
    if (is_accurate(best))
        return isless(largest_index(candidate), largest_index(best));
    return indices_in_tolerance(candidate) >= indices_in_tolerance(best);
}

/* Returns the next `count` doubles of the scratch. */
static double *take(double **next, size_t count) {
    double *const start = *next;
    *next += count;
    return start;
}

/* Divides the scratch into the arrays that scratch.h lists. No two of them overlap. The best
 * iterate lives in the caller's output arrays, except for its r.m.s. residuals. */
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
    r->temporary = take(&next, l.of_terms);
    r->long_temporary = take(&next, l.of_table);
    r->current.quality = (quality){orders, next, next + orders};
    r->best = (iterate){result->a, result->residuals, {orders, next + 2 * orders, result->indices}};
}

/* Replaces data by the Chebyshev coefficients of their interpolant. The table of differences is
 * finished with before the conversion starts, so one temporary serves both. */
static void solve(const refinement *r, double *data, conversion *convert) {
    const size_t n = r->work.problem->conditions;
    newton_form form = {n, data, r->temporary, r->sequence};
    if (r->padded)
        KERNEL(divided_differences)(&r->work.nodes, data, r->long_temporary, &form);
    else
        KERNEL(unpadded_differences)(&r->work.nodes, data, r->long_temporary, &form);
    convert(&form, r->long_temporary, data);
    fill(data + form.terms, n - form.terms, 0);
}

/* Adds dq to the current polynomial, and returns whether any coefficient changed. Scaling to the
 * caller's units and back makes q underflow or overflow now as it will on return, so that the
 * polynomial judged is the polynomial returned. */
static bool add_correction(const refinement *r, const double *dq) {
    const size_t n = r->work.problem->conditions;
    const double up = power_of_two(r->work.exponent), down = power_of_two(-r->work.exponent);
    double *const q = r->current.q;
    bool changed = false;
    for (size_t j = 0; j < n; j++) {
        const double sum = (q[j] + dq[j]) * up * down;
        changed |= sum != q[j];
        q[j] = sum;
    }
    return changed;
}

/* q + dq is the closest estimate of the exact interpolant. Returns whether the best polynomial
 * differs from it by at most 4u times its largest coefficient, so that iterating cannot help. */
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

/* Most problems are solved by q(2), and this confirms that without double-double. The residuals of
 * q(2), updated in double from those of q(1), must be accurate and lead to a negligible correction.
 * An ill-conditioned problem magnifies the errors of the update until the test fails, and the
 * iteration is then done in full. */
static bool second_iterate_is_final(const refinement *r) {
    const size_t n = r->work.problem->conditions;
    const iterate *const current = &r->current;
    double *const change = r->long_temporary;
    for (size_t j = 0; j < n; j++)
        change[j] = current->q[j] - r->best.q[j]; /* The best so far is q(1). */
    if (!KERNEL(update_residuals)(&r->work, change, r->best.residuals, &r->best.quality,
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

/* The iteration to stop at, given that this one is accurate: limits.extra later, or `last` if that
 * is sooner. */
static chebport_int last_after_success(chebport_int iteration, chebport_int last,
                                       iteration_limits limits) {
    return limits.extra < last - iteration ? iteration + limits.extra : last;
}

/* Refines q(1), which is in r->current, and leaves the best iterate in r->best. The count returned
 * is the one that the stopping rules give, including iterations that need not be run. */
static refinement_outcome iterate_until_done(const refinement *r, iteration_limits limits) {
    const size_t n = r->work.problem->conditions;
    const iterate *const current = &r->current;
    chebport_int last = limits.total;
    bool converged = false;
    for (chebport_int iteration = 1;; iteration++) {
        if (iteration == 2 && last > 2 && second_iterate_is_final(r))
            return (refinement_outcome){.iterations = last_after_success(iteration, last, limits)};

        const dd_array series = {r->long_temporary, r->temporary};
        KERNEL(find_residuals)(&r->work, current->q, series, current->residuals, &current->quality);
        if (iteration == 1 || replaces_best(&current->quality, &r->best.quality))
            keep_as_best(r);
        if (is_accurate(&current->quality))
            last = last_after_success(iteration, last, limits);

        /* Stop at the limit, or at once if every index is 0. */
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
    /* The table is padded to whole vectors if either the stack or the scratch has room. Only
     * hundreds of conditions, with dozens of derivatives at one point, leave room in neither. */
    const size_t padded_size = layout_for(problem, LANES, true).size;
    r.padded = padded_size <= extent_max(STACK_DOUBLES, interpolation_scratch(problem));
    lay_out(&r, problem, result, padded_size <= STACK_DOUBLES ? stack : scratch, integers);
    KERNEL(arrange_nodes)(problem, &r.work.nodes, (double *)gap_table);
    KERNEL(enter_working_units)(&r.work, r.current.residuals);

    /* The data are the residuals of q(0) = 0, so the first solve is a correction like the rest. */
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
