/* Converts a Newton form to a Chebyshev series by Horner's rule, carried out on coefficients. It
 * starts from p = c(n-1), and sets p := (s - z(k)) p + c(k) for k = n-2, ..., 0. A series counts
 * its first coefficient half, and for s = 2t the product of s and Tj is T(j+1) + T(|j-1|). So
 * coefficient j of (s - z) p is
 *
 *     p(|j-1|) + p(j+1) - z p(j),
 *
 * and adding c adds 2c to coefficient 0. */
#include "interp/newton.h"

/* A vector load that straddles two recent stores must wait for both, so a series of up to this many
 * terms is quicker one term at a time. */
enum { SHORT_PRODUCT = 16 };

/* Writes coefficient j of (s - z) a + c to a[j - 1], for j < length. The series is followed by
 * zeros, and `before` is a[1] + 2c, which takes the place of a[|j-1|] for j = 0. */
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
