/* The cosine transform of cosine_transform.h in O(n^2) time and no storage, for when the FFT cannot
 * get memory.
 *
 * Let t(j) = cos(j pi/n), which are the extrema of Tn. Then cos(j r pi/n) = Tr(t(j)), so a[j] is
 * 2/n times the value at t(j) of the Chebyshev series whose coefficients are f, with f[n] halved.
 * That is summed by Clenshaw's recurrence (series/clenshaw.h). Since t(n-j) = -t(j), the even and
 * the odd part of one sum give both a[j] and a[n-j]. */
#include "transform/cosine_transform.h"

#include "base/trig.h"
#include "series/clenshaw.h"

void KERNEL(extrema)(size_t n, double *t) {
    const angle_step step = pi_over(n);
    for (size_t r = 0; r <= n; r += LANES)
        vec_store_up_to(t + r, n + 1 - r, on_circle(vec_count_from(r), &step).cos);
}

/* Stores a[j] and a[n-j], for `vectors` vectors of j from `first` on, but not beyond j = n/2. */
static inline void sum_at_extrema(size_t n, const clenshaw_series *f, double *a,
                                  const angle_step *step, size_t first, size_t vectors) {
    clenshaw_point at[IN_FLIGHT];
    clenshaw_parts sum[IN_FLIGHT];
    double low[GROUP], high[GROUP];
    for (size_t v = 0; v < vectors; v++) {
        const circle_point node = on_circle(vec_count_from(first + v * LANES), step);
        at[v] = clenshaw_at(node.cos, node.cos * node.cos, node.sin * node.sin, 1);
    }
    clenshaw(f, vectors, at, sum);
    const vec half_n = 0.5 * step->parts;
    for (size_t v = 0; v < vectors; v++) {
        vec_store(low + v * LANES, clenshaw_value(at[v].t, sum[v]) / half_n);
        vec_store(high + v * LANES, clenshaw_value(-at[v].t, sum[v]) / half_n);
    }
    for (size_t i = 0; i < vectors * LANES && first + i <= n / 2; i++) {
        a[first + i] = low[i];
        a[n - first - i] = high[i];
    }
}

void KERNEL(cosine_sum)(size_t n, const double *f, double *a) {
    clenshaw_series series = clenshaw_of(f, 1, n + 1);
    series.top[n % 4] *= 0.5; /* the copy of f[n] */
    const angle_step step = pi_over(n);
    size_t first = 0;
    for (; first + LANES <= n / 2; first += GROUP)
        sum_at_extrema(n, &series, a, &step, first, IN_FLIGHT);
    if (first <= n / 2)
        sum_at_extrema(n, &series, a, &step, first, 1);
    a[n] *= 0.5;
}
