/* Evaluates a polynomial in powers of x twice at each point: as a caller would, by Horner's rule in
 * double, and precisely, by the compensated rule of Graillat, Langlois and Louvet, "Compensated
 * Horner scheme" (2005). The error of the second is about 2^-53 times that of the first. */
#include "minimax/deviation.h"

#include "base/double_double.h"

static double infinite_if_nan(double x) { return is_nan(x) ? HUGE_VAL : x; }

deviation KERNEL(measure_deviation)(const minimax_table *table, const double *a, size_t terms) {
    const double x_scale = power_of_two(-table->x_exponent),
                 y_scale = power_of_two(-table->y_exponent);
    double scaled[MOST_MINIMAX_TERMS], exact = 0, horner = 0;
    for (size_t k = 0; k < terms; k++)
        scaled[k] = times_power_of_two(a[k], -coefficient_exponent(table, k));
    for (size_t i = 0; i < table->points; i += LANES) {
        const vec x = vec_load_repeating(table->x + i, table->points - i), scaled_x = x * x_scale;
        const vec y = vec_load_repeating(table->y + i, table->points - i) * y_scale;
        /* `plain` is not scaled, so that it overflows or underflows where the caller's would.
         * value.lo follows Horner's recurrence, driven by the rounding errors of value.hi. */
        vec plain = vec_set(0);
        dd value = {plain, plain};
        for (size_t k = terms; k-- > 0;) {
            plain = rounded(plain * x) + a[k];
            const dd step = dd_mul_add(value.hi, scaled_x, vec_set(scaled[k]));
            value = (dd){step.hi, vec_mul_add(value.lo, scaled_x, step.lo)};
        }
        double errors[2][LANES];
        vec_store(errors[0], (value.hi - y) + value.lo);
        vec_store(errors[1], plain * y_scale - y);
        for (size_t lane = 0; lane < LANES; lane++) {
            exact = larger_magnitude(exact, errors[0][lane]);
            horner = larger_magnitude(horner, errors[1][lane]);
        }
    }
    return (deviation){infinite_if_nan(fabs(exact)), copysign(1, exact),
                       infinite_if_nan(fabs(horner))};
}
