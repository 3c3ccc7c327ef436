/* The residuals of an interpolant after a small correction, without double-double arithmetic.
 *
 * Iterative refinement replaces a series q by q + d. The new residuals are the old ones minus the
 * values of d, and of its derivatives, at the nodes. If d is small, double is enough for those
 * values, at a fifth of the cost. For each order k of derivative in turn, this file differentiates
 * d, sums it at the nodes (series/clenshaw.h), subtracts, and finds the new performance index: the
 * root mean square of the residuals of that order, over a measure of the size of q (quality.h).
 *
 * Let u = 2^-53, and let D(k) be the sum of the moduli of the n coefficients of derivative k of d.
 * Differentiation can magnify an error by n^2, so the errors of those coefficients sum to at most
 *
 *     E(0) = u D(0),    E(k) = n^2 (E(k-1) + 2u D(k-1)) + n u D(k),
 *
 * and summing the series adds at most 8n u D(k). The update is abandoned if that bound exceeds
 * ALLOWED_ERROR times the new residuals, or if an index is so near its tolerance that such an error
 * could carry it across. So the same polynomials count as accurate as would in double-double. */
#include "interp/residuals.h"

#include "series/calculus.h"
#include "series/clenshaw.h"

#define ALLOWED_ERROR 0x1p-10

/* The sizes that the indices are measured against are kept from q, so d must hardly change them. */
#define ALLOWED_CHANGE 0x1p-28

/* Sets residual = old - series at `vectors` vectors of nodes, from `first` up to at most `end`.
 * Returns `squares` plus the sum of (residual inverse_size)^2 over those nodes. */
static inline double subtract_values(const node_set *nodes, size_t first, size_t end,
                                     size_t vectors, const clenshaw_series *series,
                                     const double *old, double *residuals, double inverse_size,
                                     double squares) {
    clenshaw_point at[IN_FLIGHT];
    clenshaw_parts sum[IN_FLIGHT];
    double values[GROUP];
    for (size_t v = 0; v < vectors; v++) {
        const size_t i = min_size(first + v * LANES, end - 1);
        at[v] = clenshaw_at_precise((dd){0.5 * vec_load_repeating(nodes->two_t.hi + i, end - i),
                                         0.5 * vec_load_repeating(nodes->two_t.lo + i, end - i)});
    }
    clenshaw(series, vectors, at, sum);
    for (size_t v = 0; v < vectors; v++)
        vec_store(values + v * LANES, clenshaw_value(at[v].t, sum[v]));
    for (size_t i = 0; i < min_size(vectors * LANES, end - first); i++) {
        const chebport_int j = nodes->first[first + i];
        residuals[j] = old[j] - values[i];
        squares += (residuals[j] * inverse_size) * (residuals[j] * inverse_size);
    }
    return squares;
}

/* Updates the residuals of one order at the first `count` nodes, where d is that derivative of the
 * correction, and returns their performance index. The arrays of residuals are offset by the order,
 * so that nodes->first indexes them. */
static double update_order(const node_set *nodes, size_t count, const double *d, size_t terms,
                           const double *old, double *residuals, double size) {
    const clenshaw_series series = clenshaw_of(d, 1, terms);
    double squares = 0;
    size_t first = 0;
    for (; first + LANES < count; first += GROUP)
        squares = subtract_values(nodes, first, count, IN_FLIGHT, &series, old, residuals, 1 / size,
                                  squares);
    if (first < count)
        squares =
            subtract_values(nodes, first, count, 1, &series, old, residuals, 1 / size, squares);
    return sqrt(squares / as_double(count));
}

bool KERNEL(update_residuals)(const working_problem *work, double *change,
                              const double *old_residuals, const quality *old, double *residuals,
                              const quality *result) {
    const size_t terms = work->problem->conditions;
    const double n = as_double(terms);
    double error = 0, moduli = 0, unused; /* E(k), D(k), and the value at t = -1 */
    for (size_t k = 0, count = work->nodes.count; k < old->orders; k++) {
        /* The size of q is recovered as rms/index, which needs an index between 0 and 1. */
        if (!isgreater(old->index[k], 0) || !isless(old->index[k], 1))
            return false;
        if (k > 0) {
            KERNEL(differentiate)(change, 1, terms - k + 1, 2, change, 1, &unused);
            error = n * n * (error + 2 * UNIT_ROUNDOFF * moduli);
        }
        const double size = old->rms[k] / old->index[k];
        moduli = sum_of_moduli(change, terms - k);
        error += (k > 0 ? n : 1) * UNIT_ROUNDOFF * moduli;
        if (!(moduli <= ALLOWED_CHANGE * size))
            return false;
        count = nodes_with_order(&work->nodes, k, count);
        const double index = update_order(&work->nodes, count, change, terms - k, old_residuals + k,
                                          residuals + k, size);
        result->index[k] = index;
        result->rms[k] = index * size;
        if (!(error + 8 * n * UNIT_ROUNDOFF * moduli <= ALLOWED_ERROR * result->rms[k]) ||
            fabs(index - INDEX_TOLERANCE) <= 2 * ALLOWED_ERROR * INDEX_TOLERANCE)
            return false;
    }
    return true;
}
