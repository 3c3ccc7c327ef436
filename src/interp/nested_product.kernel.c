/* Nested multiplication of the Newton form, carried out on Chebyshev coefficients: coefficient j of
 * (s - z) a is a[|j-1|] + a[j+1] - z a[j]. */
#include "interp/newton.h"

/* A vector that straddles two recent stores must wait for both, so short series go faster without.
 */
enum { SHORT_PRODUCT = 16 };

/* Coefficient j goes to a[j - 1]. The series is followed by zeros, and `before` stands for a[-1].
 */
static inline void multiply(double *a, size_t length, double z, double before) {
    if (length <= SHORT_PRODUCT) {
        for (double here = a[0], *const end = a + length; a < end; a++) {
            const double after = a[1];
            a[-1] = (before + after) - z * here;
            before = here;
            here = after;
        }
        return;
    }
    a[-1] = before;
    for (size_t j = 0; j < length; j += LANES)
        vec_store(a + j - 1, vec_mul_add(vec_set(-z), vec_load(a + j),
                                         vec_load(a + j - 1) + vec_load(a + j + 1)));
}

void KERNEL(nested_product)(const newton_form *form, double *scratch, double *a) {
    const size_t terms = form->terms;
    /* Each step moves the series down one place, so it can work in place and its top stays put. */
    double *series = scratch + terms - 1;
    series[0] = 2 * form->c[terms - 1];
    fill(series + 1, LANES + 1, 0);
    for (size_t k = terms - 1; k-- > 0; series--)
        multiply(series, terms - k, form->z[k], series[1] + 2 * form->c[k]);
    memcpy(a, series, terms * sizeof *a);
}
