/* How good a polynomial is, and the rule that picks the best one. A NaN fails every comparison. */
#ifndef CHEBPORT_INTERP_QUALITY_H
#define CHEBPORT_INTERP_QUALITY_H

#include "interp/interpolate.h"

/* For each order k of derivative, taken with respect to t: the root mean square r(k) of the
 * residuals, and the performance index r(k)/max(A(0), ..., A(k)), where A(j) is the sum of the
 * moduli of the coefficients of derivative j. */
typedef struct {
    size_t orders;
    double *rms, *index;
} quality;

static inline size_t indices_in_tolerance(const quality *q) {
    size_t count = 0;
    for (size_t k = 0; k < q->orders; k++)
        count += isless(q->index[k], INDEX_TOLERANCE) ? 1 : 0;
    return count;
}

static inline bool is_accurate(const quality *q) { return indices_in_tolerance(q) == q->orders; }

static inline double largest_index(const quality *q) {
    return largest_modulus(q->index, q->orders);
}

static inline bool replaces_best(const quality *candidate, const quality *best) {
    bool some_rms_is_smaller = false;
    for (size_t k = 0; k < best->orders; k++)
        some_rms_is_smaller |= isless(candidate->rms[k], best->rms[k]);
    if (!some_rms_is_smaller)
        return false;
    if (is_accurate(best))
        return isless(largest_index(candidate), largest_index(best));
    return indices_in_tolerance(candidate) >= indices_in_tolerance(best);
}

#endif
