/* y - p(x) at each point, for a series p whose terms are far larger than its values. Both the map
 * to t and Clenshaw's sum are done in double-double, so the cancellation costs no accuracy. */
#include "fit/true_residuals.h"

#include "series/interval_map.h"
#include "series/precise_values.h"

void KERNEL(precise_residuals)(const fit_data *data, double *a, size_t terms, double *spare,
                               double *residuals) {
    const scaled_interval scaled = interval_scaled(data->range);
    const int exponent = exponent_of(largest_modulus(a, terms)); /* so that no sum overflows */
    for (size_t j = 0; j < terms; j++)
        a[j] *= power_of_two(-exponent);
    fill(spare, terms, 0);
    for (size_t first = 0; first < data->count; first += LANES) {
        const size_t count = min_size(LANES, data->count - first);
        double two_t[2][LANES], value[2][LANES];
        const dd t = precisely_normalised(
            vec_load_repeating(data->x + first, count) * scaled.factor, scaled.range);
        vec_store(two_t[0], 2.0 * t.hi);
        vec_store(two_t[1], 2.0 * t.lo);
        KERNEL(precise_values)
        ((dd_array){a, spare}, terms, (dd_array){two_t[0], two_t[1]}, count,
         &(dd_array){value[0], value[1]});
        for (size_t i = 0; i < count; i++) {
            const double fit = (value[0][i] + value[1][i]) * power_of_two(exponent);
            residuals[first + i] = data->w[first + i] != 0 ? data->y[first + i] - fit : 0;
        }
    }
}
