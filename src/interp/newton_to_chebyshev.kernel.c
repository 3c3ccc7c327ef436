/* Converts a Newton form of degree d to a Chebyshev series. It evaluates the form by Horner's rule
 * at the d + 1 extrema t = cos(r pi/d) of Td, and takes the cosine transform of those values. The
 * transform is well conditioned, so the series is about as accurate as the values are. */
#include "interp/newton.h"

#include "transform/cosine_transform.h"

/* Each step of Horner's rule waits for the last, so this many vectors are carried side by side. */
enum { CHAINS = 2 * IN_FLIGHT };

/* Replaces `chains` vectors of points t by the values there. */
static inline void horner(const newton_form *form, double *t, size_t chains) {
    vec s[CHAINS], value[CHAINS];
    for (size_t v = 0; v < chains; v++) {
        s[v] = 2.0 * vec_load(t + v * LANES);
        value[v] = vec_set(form->c[form->terms - 1]);
    }
    for (size_t k = form->terms - 1; k-- > 0;)
        for (size_t v = 0; v < chains; v++)
            value[v] = vec_mul_add(value[v], s[v] - form->z[k], vec_set(form->c[k]));
    for (size_t v = 0; v < chains; v++)
        vec_store(t + v * LANES, value[v]);
}

void KERNEL(newton_to_chebyshev)(const newton_form *form, double *values, double *a) {
    const size_t degree = form->terms - 1, padded = whole_vectors(form->terms);
    if (degree == 0) {
        a[0] = 2 * form->c[0];
        return;
    }
    vec_store(values + padded - LANES, vec_set(0));
    KERNEL(extrema)(degree, values);
    size_t r = 0;
    for (; r + (size_t)CHAINS * LANES <= padded; r += (size_t)CHAINS * LANES)
        horner(form, values + r, CHAINS);
    for (; r < padded; r += LANES)
        horner(form, values + r, 1);
    KERNEL(cosine_sum)(degree, values, a);
}
