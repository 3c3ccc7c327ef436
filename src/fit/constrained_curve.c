/* The fit is mu + nu g: mu, of degree n - 1, meets the n constraints; nu, of degree n, vanishes at
 * them to the same orders; and g is the least-squares fit to y - mu with nu as its factor. */
#include "fit/curve.h"

#include "fit/constraint_factor.h"
#include "fit/true_residuals.h"
#include "interp/scratch.h"

typedef struct {
    const fit_data *data;
    const hermite_problem *constraints;
    const double *mu;
} reduction;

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

static double largest_ordinate(const fit_data *data) {
    double largest = 0;
    for (size_t i = 0; i < data->count; i++)
        largest = larger_magnitude(largest, data->w[i] != 0 ? data->y[i] : 0);
    return fabs(largest);
}

/* Returns whether mu meets the constraints. One that is correctly rounded does, even if an index is
 * above its limit, unless it underflowed. */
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

/* mu comes first. The rest serves to find it, and then holds g and the scratch of the fit. */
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
    do {
        chebport_least_squares(&reduced, &g, rest + 3 * free_terms);
        BEST_KERNEL(expand_with_factor)(constraints, mu, &g, table, rest + 3 * free_terms);
        chebport_rms_residuals(&g, points, table->rms + n);
    } while (g.is_capped && --g.terms > 0);

    const data_size size = {g.size.w, largest_ordinate(data)};
    chebport_verify_rms(data, size, g.terms < free_terms, table, n, points - 1, scratch);
    chebport_last_residuals(data, size, table, scratch, residuals);
    return finite;
}
