/* The fit is mu + nu g: mu, of degree n - 1, meets the n constraints; nu, of degree n, vanishes at
 * them to the same orders; and g is the least-squares fit to y - mu with nu as its factor. */
#include "fit/curve.h"

#include "fit/expansion.h"
#include "series/cosine_transform.h"
#include "series/evaluate.h"
#include "series/interval_map.h"

typedef struct {
    const fit_data *data;
    const hermite_problem *constraints;
    const double *mu;
} reduction;

/* Replaces each t by nu(t), as a product of gaps: that is accurate near the roots, and exactly 0 on
 * them. */
static void evaluate_nu(const hermite_problem *constraints, double *t, size_t count) {
    const scaled_interval scaled = interval_scaled(constraints->range);
    for (size_t i = 0; i < count; i++) {
        double product = 1;
        for (size_t f = 0; f < constraints->points; f++) {
            const double gap = t[i] - normalised(constraints->x[f] * scaled.factor, scaled.range);
            for (chebport_int k = 0; k <= constraints->order[f]; k++)
                product *= 2 * gap;
        }
        t[i] = product;
    }
}

static void subtract_from_y(const fit_data *data, const double *a, size_t terms, double *result) {
    BEST_KERNEL(evaluate_many)(a, terms, data->range, data->count, data->x, result);
    for (size_t i = 0; i < data->count; i++)
        result[i] = data->w[i] != 0 ? data->y[i] - result[i] : 0;
}

static void reduce(const void *context, double *factor, double *target) {
    const reduction *const by = context;
    const fit_data *const data = by->data;
    const scaled_interval scaled = interval_scaled(data->range);
    for (size_t i = 0; i < data->count; i++)
        factor[i] = normalised(data->x[i] * scaled.factor, scaled.range);
    evaluate_nu(by->constraints, factor, data->count);
    subtract_from_y(data, by->mu, by->constraints->conditions, target);
}

static bool find_mu_and_nu(const hermite_problem *constraints, double *mu, double *nu,
                           double *scratch, chebport_int *iwork) {
    const size_t n = constraints->conditions;
    const iteration_limits limits = {DEFAULT_EXTRA_ITERATIONS, DEFAULT_TOTAL_ITERATIONS};
    if (!chebport_interpolate(constraints, limits, mu, scratch, iwork).accurate)
        return false;
    BEST_KERNEL(extrema)(n, scratch);
    evaluate_nu(constraints, scratch, n + 1);
    BEST_KERNEL(cosine_sum)(n, scratch, nu);
    return first_not_finite(nu, n + 1) > n;
}

static size_t count_nonzero(const double *w, size_t count) {
    size_t nonzero = 0;
    for (size_t i = 0; i < count; i++)
        nonzero += w[i] != 0 ? 1 : 0;
    return nonzero;
}

bool chebport_fit_constrained_curves(const fit_data *data, const hermite_problem *constraints,
                                     const curve_table *table, double *work, chebport_int *iwork) {
    const size_t n = constraints->conditions, free_terms = table->terms - n;
    double *const mu = work, *const nu = mu + n + 1, *const recurrence = nu + n + 1;
    double *const scratch = recurrence + 2 * free_terms;
    double *const residuals = recurrence + 3 * (data->count + table->terms);

    const bool finite = first_not_finite(constraints->y, n) == n;
    if (!finite)
        fill(work, 2 * n + 2, QUIET_NAN);
    else if (!find_mu_and_nu(constraints, mu, nu, recurrence, iwork))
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

    expansion e = chebport_start_expansion(&fit, nu, n + 1, scratch);
    for (size_t degree = n; degree < table->terms; degree++) {
        chebport_add_term(&e);
        for (size_t j = 0; j <= degree; j++)
            table->a[degree + j * table->lda] = expansion_coefficient(&e, j) + (j < n ? mu[j] : 0);
    }
    chebport_replace_by_rms_residuals(&fit, count_nonzero(data->w, data->count));

    for (size_t j = 0; j < table->terms; j++)
        recurrence[j] = table->a[table->terms - 1 + j * table->lda];
    subtract_from_y(data, recurrence, table->terms, residuals);
    for (size_t i = 0; i < data->count; i++)
        residuals[i] *= fabs(data->w[i]);
    return finite;
}
