/* Chooses the method of a cosine transform: the defining sum for a short one, and otherwise the
 * FFT, or Clenshaw's recurrence if there is no memory for that. */
#include "transform/cosine_transform.h"

void chebport_cosine_transform(size_t n, const double *f, double *a) {
    if (n < SHORT_TRANSFORM)
        BEST_KERNEL(short_cosine_sum)(n, f, a);
    else if (!BEST_KERNEL(fast_cosine_transform)(n, f, a))
        BEST_KERNEL(cosine_sum)(n, f, a);
}
