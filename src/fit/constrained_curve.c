/* Least-squares polynomials that take given values and derivatives, which are n constraints in all.
 *
 * Every such polynomial is mu + nu g. Here mu, of degree n - 1, meets the constraints, and nu, of
 * degree n, vanishes at them to the same orders. So g is free, and the steps are these:
 *
 * 1. Find mu by Hermite interpolation.
 * 2. Find the g that minimises the sum of (w ((y - mu) - nu g))^2.
 * 3. Write mu + nu g as a Chebyshev series, for each degree of g.
 *
 * The method is that of Clenshaw and Hayes, "Curve and surface fitting" (1965). */
#include "fit/curve.h"

#include "fit/constraint_factor.h"
#include "fit/true_residuals.h"
#include "interp/scratch.h"

typedef struct {
    const fit_data *data;
    const hermite_problem *constraints;
    const double *mu;
} reduction;

/* The fit_reduction of step 2: the factor is nu, and the target is y - mu. */
static void reduce(const void *context, double *factor, double *target) {
    const reduction *const by = context;
    BEST_KERNEL(evaluate_factor)(by->constraints, by->data->x, by->data->count, factor);
    chebport_plain_residuals(by->data, by->mu, by->constraints->conditions, target);
}

static size_t count_nonzero(const double *w, size_t count) {
    size_t nonzero = 0;
    for (size_t i = 0; i < count; i++)
        nonzero += w[i] != 0 ? 1 : 0;
    return nonzero;
}

/* The largest |y| among the points whose weight is not 0. */
static double largest_ordinate(const fit_data *data) {
    double largest = 0;
    for (size_t i = 0; i < data->count; i++)
        largest = larger_magnitude(largest, data->w[i] != 0 ? data->y[i] : 0);
    return fabs(largest);
}

/* Step 1. Returns whether mu meets the constraints. It does if the interpolation calls it accurate.
 * It also does if the refinement converged without underflow, since mu is then correctly rounded.
 */
static bool find_mu(const hermite_problem *constraints, double *mu, double *scratch,
                    chebport_int *integers) {
    const size_t orders = constraints->top_order + 1;
    const iteration_limits limits = {DEFAULT_EXTRA_ITERATIONS, DEFAULT_TOTAL_ITERATIONS};
    const interpolant result = {mu, scratch, scratch + orders};
    const refinement_outcome outcome = BEST_KERNEL(interpolate)(
        constraints, limits, &result, result.residuals + constraints->conditions, integers);
    return outcome.accurate || (outcome.converged && !outcome.diverged &&
                                is_finite(largest_modulus(result.indices, orders)));
}

/* The scratch starts with the n coefficients of mu. The rest first serves the interpolation. It
 * then holds the three arrays of g, followed by the scratch of step 2 or of step 3. */
extent chebport_constrained_scratch(size_t count, size_t terms,
                                    const hermite_problem *constraints) {
    const extent n = constraints->conditions;
    const extent to_find_mu =
        extent_sum(extent_sum(n, constraints->top_order + 1), interpolation_scratch(constraints));
    const extent to_fit =
        extent_linear(3, terms - n, extent_max(extent_product(3, count), extent_product(4, terms)));
    return extent_sum(n, extent_max(to_find_mu, to_fit));
}

bool chebport_fit_constrained_curves(const fit_data *data, const hermite_problem *constraints,
                                     const curve_table *table, double *residuals, double *scratch,
                                     chebport_int *integers) {
    const size_t n = constraints->conditions, free_terms = table->terms - n;
    double *const mu = scratch, *const rest = mu + n;
    const bool finite = first_not_finite(constraints->y, n) == n;
    if (!finite)
        fill(mu, n, QUIET_NAN);
    else if (!find_mu(constraints, mu, rest, integers))
        return false;

    const reduction by = {data, constraints, mu};
    fit_data reduced = *data;
    reduced.reduce = reduce;
    reduced.context = &by;
    orthogonal_fit g = {
        .terms = free_terms, .alpha = rest, .beta = rest + free_terms, .c = rest + 2 * free_terms};
    const size_t points = count_nonzero(data->w, data->count);
    /* Under capped weights only the longest fit is right, so each shorter one is found afresh. */
    do {
        chebport_least_squares(&reduced, &g, rest + 3 * free_terms);
        BEST_KERNEL(expand_with_factor)(constraints, mu, &g, table, rest + 3 * free_terms);
        chebport_rms_residuals(&g, points, table->rms + n);
    } while (g.is_capped && --g.terms > 0);

    const data_size size = {g.size.w, largest_ordinate(data)};
    chebport_verify_fits(data, size, g.terms < free_terms, table, n, points - 1, scratch);
    chebport_last_residuals(data, size, table, scratch, residuals);
    return finite;
}
