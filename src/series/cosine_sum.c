#include "series/cosine_transform.h"

#include "base/trig.h"
#include "series/clenshaw.h"

enum { GROUP = IN_FLIGHT * LANES };

void KERNEL(extrema)(size_t n, double *t) {
    const angle_step step = pi_over(n);
    for (size_t r = 0; r <= n; r += LANES)
        vec_store_up_to(t + r, n + 1 - r, on_circle(vec_count_from(r), &step).cos);
}

/* cos(j r pi/n) = Tr(t) at extremum j, so the sum is the value there of the series f. The even and
 * odd parts of that value give a[n-j] as well. */
void KERNEL(cosine_sum)(size_t n, const double *f, double *a) {
    if (n == 1) {
        a[0] = f[0] + f[1];
        a[1] = 0.5 * (f[0] - f[1]);
        return;
    }
    const angle_step step = pi_over(n);
    const double half_n = 0.5 * (double)(int64_t)n;
    for (size_t first = 0; first <= n / 2; first += GROUP) {
        const size_t count = min_size(GROUP, n / 2 + 1 - first);
        clenshaw_point at[IN_FLIGHT];
        clenshaw_parts sum[IN_FLIGHT];
        double low[GROUP], high[GROUP];
        for (size_t v = 0; v < IN_FLIGHT; v++) {
            const circle_point node = on_circle(vec_count_from(first + v * LANES), &step);
            at[v] = clenshaw_at(node.cos, node.sin * node.sin);
        }
        clenshaw(f, 1, n + 1, 0.5 * f[n], at, sum);
        for (size_t v = 0; v < IN_FLIGHT; v++) {
            vec_store(low + v * LANES, vec_mul_add(at[v].t, sum[v].odd, sum[v].even) / half_n);
            vec_store(high + v * LANES, vec_mul_add(-at[v].t, sum[v].odd, sum[v].even) / half_n);
        }
        for (size_t i = 0; i < count; i++) {
            a[first + i] = low[i];
            a[n - first - i] = high[i];
        }
    }
    a[n] *= 0.5;
}
