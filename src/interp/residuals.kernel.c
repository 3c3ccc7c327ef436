/* Finds the residuals y - q^(k)(t) of a Chebyshev series q at the nodes, and converts to and from
 * the working units of residuals.h. For each order k in turn it sums the series at the nodes that
 * have a k-th derivative, subtracts the sums from the data, and differentiates the series.
 *
 * Refinement converges to the exact interpolant of the caller's data only if all that feeds a
 * residual is in double-double: t, the scaled data, the differentiated series and its sum. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "interp/residuals.h"

#include "series/precise_values.h"

/* Steps through the orders k of derivative. to_working_units is h^k 2^-exponent. */
typedef struct {
    size_t k, nodes; /* the first `nodes` nodes have a k-th derivative */
    wide_factor to_working_units;
} order_cursor;

/* value 2^exponent, with the leading part brought into [1, 2). */
static inline wide_factor renormalised(dd value, int64_t exponent) {
    const int excess = exponent_of(value.hi);
    const double down = power_of_two(-excess);
    return (wide_factor){value.hi * down, value.lo * down, exponent + excess};
}

static inline dd fraction_of(wide_factor factor) { return (dd){factor.hi, factor.lo}; }

static inline order_cursor first_order(const working_problem *work) {
    return (order_cursor){0, work->nodes.count, {1, 0, -work->exponent}};
}

/* Moves on to order k + 1, whose factor has one more power of the half width. Returns false if
 * there is no such order. */
static inline bool next_order(const working_problem *work, order_cursor *at) {
    if (at->k == work->problem->top_order)
        return false;
    at->nodes = nodes_with_order(&work->nodes, ++at->k, at->nodes);
    at->to_working_units =
        renormalised(dd_multiply(fraction_of(at->to_working_units), fraction_of(work->half_width)),
                     at->to_working_units.exponent + work->half_width.exponent);
    return true;
}

/* The index in y of the cursor's derivative at a node. */
static inline size_t position(const working_problem *work, const order_cursor *at, size_t node) {
    return (size_t)work->nodes.first[node] + at->k;
}

void KERNEL(enter_working_units)(working_problem *work, double *data) {
    const double *const y = work->problem->y;
    int64_t top = INT64_MIN;
    const interval range = work->problem->range, scaled = interval_scaled(range).range;
    work->half_width =
        renormalised(dd_difference(scaled.max, scaled.min), interval_exponent(range) - 1);
    work->exponent = 0;
    /* The first pass finds the greatest binary exponent of y h^k, and the second scales by it. */
    order_cursor at = first_order(work);
    do {
        double largest = 0;
        for (size_t i = 0; i < at.nodes; i++)
            largest = larger_magnitude(largest, y[position(work, &at, i)]);
        if (largest != 0 && exponent_of(largest) + at.to_working_units.exponent > top)
            top = exponent_of(largest) + at.to_working_units.exponent;
    } while (next_order(work, &at));
    work->all_zero = top == INT64_MIN;
    work->exponent = clamp_exponent(top, MAX_EXPONENT);

    at = first_order(work);
    do {
        const wide_factor factor = at.to_working_units;
        for (size_t i = 0; i < at.nodes; i++) {
            const size_t j = position(work, &at, i);
            data[j] = times_power_of_two(y[j], factor.exponent) * factor.hi;
        }
    } while (next_order(work, &at));
}

/* Divides each residual of a k-th derivative by h^k 2^-exponent. The factor's low part is below the
 * rounding of the result, and is left out. */
void KERNEL(leave_working_units)(const working_problem *work, double *residuals) {
    order_cursor at = first_order(work);
    do {
        const wide_factor factor = at.to_working_units;
        for (size_t i = 0; i < at.nodes; i++) {
            double *const residual = residuals + position(work, &at, i);
            *residual = times_power_of_two(*residual / factor.hi, -factor.exponent);
        }
    } while (next_order(work, &at));
}

/* Replaces the series a by its derivative d with respect to t, by d(j-1) = d(j+1) + 2j a(j) in
 * double-double. Returns the sum of the moduli of d. */
static double differentiate_precisely(dd_array a, size_t terms) {
    dd current = {0, 0}, above = {0, 0};
    double size = 0, factor = 2 * as_double(terms - 1);
    for (size_t j = terms - 1; j > 0; j--) {
        dd below = dd_mul_add(factor, a.hi[j], above.hi);
        below.lo = vec_mul_add(factor, a.lo[j], below.lo) + above.lo;
        size += fabs(below.hi + below.lo);
        a.hi[j] = current.hi;
        a.lo[j] = current.lo;
        above = current;
        current = below;
        factor -= 2;
    }
    a.hi[0] = current.hi;
    a.lo[0] = current.lo;
    return size;
}

/* Stores the residuals of one order and returns their root mean square. They are squared relative
 * to `size`, since the squares themselves could overflow or vanish. */
static double residuals_of_order(const working_problem *work, const order_cursor *at,
                                 dd_array derivative, double size, double *residuals) {
    enum { BATCH = 8 * MAX_LANES };
    const wide_factor factor = at->to_working_units;
    const size_t terms = work->problem->conditions - at->k;
    const int size_exponent = size > 0 ? exponent_of(size) : 0;
    const double down = power_of_two(-size_exponent);
    double hi[BATCH], lo[BATCH], squares = 0;
    const dd_array values = {hi, lo};
    for (size_t first = 0; first < at->nodes; first += BATCH) {
        const size_t count = min_size(BATCH, at->nodes - first);
        const dd_array two_t = {work->nodes.two_t.hi + first, work->nodes.two_t.lo + first};
        KERNEL(precise_values)(derivative, terms, two_t, count, &values);
        for (size_t i = 0; i < count; i++) {
            const size_t j = position(work, at, first + i);
            const double y = times_power_of_two(work->problem->y[j], factor.exponent);
            const double residual =
                vec_exact_mul_sub(y, factor.hi, hi[i]) + vec_mul_add(y, factor.lo, -lo[i]);
            residuals[j] = residual;
            squares += (residual * down) * (residual * down);
        }
    }
    return sqrt(squares / as_double(at->nodes)) * power_of_two(size_exponent);
}

/* rms/size, where size is the largest sum of moduli so far. If that has overflowed, or is so small
 * that residuals underflow, the index is one that cannot pass as accurate. */
static double performance_index(const working_problem *work, double rms, double size) {
    if (work->all_zero)
        return 0;
    if (!is_finite(size))
        return QUIET_NAN;
    return size < 0x1p-900 ? HUGE_VAL : rms / unless_zero(size);
}

void KERNEL(find_residuals)(const working_problem *work, const double *q, dd_array scratch,
                            double *residuals, const quality *result) {
    const size_t terms = work->problem->conditions;
    double size = 0;
    for (size_t j = 0; j < terms; j++) {
        scratch.hi[j] = q[j];
        scratch.lo[j] = 0;
        size += fabs(q[j]);
    }
    order_cursor at = first_order(work);
    do {
        if (at.k > 0)
            size = larger_magnitude(size, differentiate_precisely(scratch, terms - at.k + 1));
        result->rms[at.k] = residuals_of_order(work, &at, scratch, size, residuals);
        result->index[at.k] = performance_index(work, result->rms[at.k], size);
    } while (next_order(work, &at));
}
