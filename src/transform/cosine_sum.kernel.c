/* The cosine transform in O(n^2) time and no storage, as the values of a series at the extrema. */
#include "transform/cosine_transform.h"

#include "base/trig.h"
#include "series/clenshaw.h"

void KERNEL(extrema)(size_t n, double *t) {
    const angle_step step = pi_over(n);
    for (size_t r = 0; r <= n; r += LANES)
        vec_store_up_to(t + r, n + 1 - r, on_circle(vec_count_from(r), &step).cos);
}

/* cos(j r pi/n) = Tr(t) at extremum j, so the sum is the value there of the series f. The even and
 * odd parts of that value give a[n-j] as well. This does some vectors of j, from `first` on. */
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
    series.top[n % 4] *= 0.5;
    const angle_step step = pi_over(n);
    size_t first = 0;
    for (; first + LANES <= n / 2; first += GROUP)
        sum_at_extrema(n, &series, a, &step, first, IN_FLIGHT);
    if (first <= n / 2)
        sum_at_extrema(n, &series, a, &step, first, 1);
    a[n] *= 0.5;
}
