/* The fit is mu + nu g: mu, of degree n - 1, meets the n constraints; nu, of degree n, vanishes at
 * them to the same orders; and g is the least-squares fit to y - mu with nu as its factor. */
#include "fit/curve.h"

#include "fit/nu.h"
#include "fit/true_residuals.h"

typedef struct {
    const fit_data *data;
    const hermite_problem *constraints;
    const double *mu;
} reduction;

static void reduce(const void *context, double *factor, double *target) {
    const reduction *const by = context;
    chebport_evaluate_nu(by->constraints, by->data->x, by->data->count, factor);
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

/* A correctly rounded mu serves even if an index is above its limit, unless mu underflowed. */
static bool is_met(refinement_outcome outcome, const double *indices,
                   const hermite_problem *constraints) {
    return outcome.accurate || (outcome.converged && !outcome.diverged &&
                                is_finite(largest_modulus(indices, constraints->top_order + 1)));
}

bool chebport_fit_constrained_curves(const fit_data *data, const hermite_problem *constraints,
                                     const curve_table *table, double *work, chebport_int *iwork) {
    const size_t n = constraints->conditions, free_terms = table->terms - n;
    double *const mu = work, *const recurrence = mu + n;
    double *const scratch = recurrence + 2 * free_terms;
    double *const residuals = work + 2 * n + 2 + 3 * (data->count + table->terms);

    const iteration_limits limits = {DEFAULT_EXTRA_ITERATIONS, DEFAULT_TOTAL_ITERATIONS};
    const bool finite = first_not_finite(constraints->y, n) == n;
    if (!finite)
        fill(mu, n, QUIET_NAN);
    else if (!is_met(chebport_interpolate(constraints, limits, mu, mu + n, iwork), mu + n,
                     constraints))
        return false;

    const reduction by = {data, constraints, mu};
    fit_data reduced = *data;
    reduced.reduce = reduce;
    reduced.context = &by;
    orthogonal_fit fit = {.terms = free_terms,
                          .alpha = recurrence,
                          .beta = recurrence + free_terms,
                          .c = table->rms + n};
    chebport_least_squares(&reduced, &fit, scratch);
    chebport_expand_with_nu(constraints, mu, &fit, table, scratch);
    const size_t points = count_nonzero(data->w, data->count);
    chebport_replace_by_rms_residuals(&fit, points);

    const data_size size = {fit.size.w, largest_ordinate(data)};
    chebport_verify_rms(data, size, table, n, points - 1, work);
    chebport_last_residuals(data, size, table, work, residuals);
    return finite;
}
