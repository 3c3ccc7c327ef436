/* The value of a Chebyshev series at one point, by Clenshaw's recurrence in Reinsch's form.
 *
 * A short series, of up to SHORT_LENGTH terms, is split two ways (clenshaw.h) and summed in
 * scalars. A longer one is split four ways (clenshaw_four.h), with one residue in each lane of a
 * quad. That halves the steps, but takes longer to start and to finish. evaluate_many.kernel.c must
 * do the same arithmetic as this file. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "series/evaluate.h"

#include "base/vector_quad.h"
#include "series/clenshaw_four.h"
#include "series/short_lengths.h"

/* The value of a short series. */
static SPECIALISED double two_way_sum(size_t terms, const double *a, size_t stride,
                                      clenshaw_point at) {
    const clenshaw_series series = clenshaw_of(a, stride, terms);
    clenshaw_parts sum;
    clenshaw(&series, 1, &at, &sum);
    return clenshaw_value(at.t, sum);
}

/* b(j) and d(j), with residue r in lane r. */
typedef struct {
    quad b, d;
} four_states;

/* The step to j, whose coefficients times e^j are signed_a. */
static inline four_states step(four_states above, quad offset, quad signed_a) {
    const quad d = quad_mul_add(offset, above.b, quad_add(above.d, signed_a));
    return (four_states){quad_add(above.b, d), d};
}

/* The value of a series of more than four terms. Block j holds a(4j) to a(4j + 3). */
static SPECIALISED double four_way_sum(const double *a, size_t stride, size_t terms,
                                       four_way_point at) {
    const quad sign = quad_set(at.steps.sign), offset = quad_set(at.steps.offset);
    const size_t block = 4 * stride;
    size_t j = (terms - 1) / 4;
    const quad top = quad_load(a + j * block, stride, terms - 4 * j);
    four_states s = {top, top};
    if (j % 2 == 1)
        s.b = s.d = quad_multiply(sign, top);
    else
        s = step(s, offset, quad_multiply(sign, quad_load(a + --j * block, stride, 4)));
    /* s is the state at j, which is odd. */
    for (; j > 1; j -= 2) {
        s = step(s, offset, quad_load(a + (j - 1) * block, stride, 4));
        s = step(s, offset, quad_multiply(sign, quad_load(a + (j - 2) * block, stride, 4)));
    }
    clenshaw_state state[4];
    UNROLLED
    for (size_t r = 0; r < 4; r++)
        state[r] = (clenshaw_state){quad_element(s.b, r), quad_element(s.d, r)};
    return four_way_value(&at, state, a, stride);
}

/* KERNEL(evaluate) for any length and stride. */
static OUT_OF_LINE void evaluate_any(const double *a, size_t stride, size_t terms, interval range,
                                     double x, double *value) {
    if (terms <= SHORT_LENGTH) {
        *value = two_way_sum(terms, a, stride, clenshaw_in(range, x, terms));
        return;
    }
    const four_way_point at = terms <= LONGEST_WITH_PLAIN_MAP
                                  ? four_way_in(range, x)
                                  : four_way_at_precise(normalised_with_error(x, range));
    *value = stride == 1 ? four_way_sum(a, 1, terms, at) : four_way_sum(a, stride, terms, at);
}

void KERNEL(evaluate)(const double *a, size_t stride, size_t terms, interval range, double x,
                      double *value) {
    switch (stride == 1 ? terms : 0) {
        SHORT_LENGTH_CASES(*value = two_way_sum, a, 1, clenshaw_in(range, x, terms));
    default:
        evaluate_any(a, stride, terms, range, x, value);
    }
}

/* The point t itself, with 1 - t^2 rounded only once. */
static inline clenshaw_point two_way_at_exact(double t) {
    return clenshaw_at(t, t * t, -vec_exact_mul_sub(t, t, 1), 1);
}

void KERNEL(evaluate_normalised)(const double *a, size_t terms, double t, double *value) {
    switch (terms) {
        SHORT_LENGTH_CASES(*value = two_way_sum, a, 1, two_way_at_exact(t));
    default:
        *value = terms <= SHORT_LENGTH ? two_way_sum(terms, a, 1, two_way_at_exact(t))
                                       : four_way_sum(a, 1, terms, four_way_at_exact(t));
    }
}
