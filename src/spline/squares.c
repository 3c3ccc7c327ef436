/* The one loop that sums squared residuals, for curves, grids and scattered points. */
#include "spline/squares.h"

enum { POINTS_AT_ONCE = 256 };

void chebport_evaluate_on_curve(const fitted_spline *fit, size_t first, size_t count,
                                bool precisely, double *out) {
    const b_spline s = {fit->in_x.count, fit->in_x.t, fit->c};
    if (!precisely)
        BEST_KERNEL(spline_values)(s, 0, count, fit->x + first, out);
    for (size_t i = 0; precisely && i < count; i++)
        out[i] = BEST_KERNEL(precise_residual)(s, fit->x[first + i], fit->f[first + i]);
}

/* Returns the sum over line i, given what the evaluator found there. A point of weight 0 adds
 * nothing, even if its ordinate is not finite. */
static inline double sum_line(const fitted_spline *fit, size_t i, bool precisely,
                              const double *found, double scale) {
    if (fit->w != NULL) {
        const double residual = precisely ? *found : fit->f[i] - *found;
        const double weighted = fit->w[i] != 0 ? fit->w[i] * residual * scale : 0;
        return weighted * weighted;
    }
    const double *const f = fit->f + i * fit->length;
    double sum = 0;
    for (size_t j = 0; j < fit->length; j++) {
        const double residual = (precisely ? found[j] : f[j] - found[j]) * scale;
        fit->by_column[j] += residual * residual;
        sum += residual * residual;
    }
    return sum;
}

static double sum_lines(const fitted_spline *fit, bool precisely) {
    const bool is_grid = fit->w == NULL;
    const size_t at_once = is_grid ? fit->buffer_lines : POINTS_AT_ONCE;
    const double scale = power_of_two(-fit->exponent);
    double on_stack[POINTS_AT_ONCE], *const found = is_grid ? fit->buffer : on_stack, sum = 0;
    if (is_grid)
        fill(fit->by_column, fit->length, 0);
    for (size_t first = 0; first < fit->lines; first += at_once) {
        const size_t count = min_size(at_once, fit->lines - first);
        fit->evaluate(fit, first, count, precisely, found);
        for (size_t i = 0; i < count; i++) {
            const double line = sum_line(fit, first + i, precisely, found + i * fit->length, scale);
            if (fit->by_line != NULL)
                fit->by_line[first + i] = line;
            sum += line;
        }
    }
    return sum;
}

/* A value is a mean of coefficients, so its error is about u max|c|. The norm of the weighted
 * errors at m points is then at most about u max|c| max|w| sqrt(m). */
sum_of_squares chebport_sum_squares(const fitted_spline *fit) {
    const size_t terms = (fit->in_x.count - 4) * (fit->in_y.t != NULL ? fit->in_y.count - 4 : 1);
    const double at_a_point = UNIT_ROUNDOFF * largest_modulus(fit->c, terms) * fit->largest_w;
    return (sum_of_squares){sum_lines(fit, false), at_a_point * power_of_two(-fit->exponent) *
                                                       sqrt(as_double(fit->lines * fit->length))};
}

sum_of_squares chebport_refine_squares(const fitted_spline *fit, sum_of_squares found,
                                       double accuracy) {
    if (!isgreater(found.root_error, accuracy * sqrt(found.sum)))
        return found;
    return (sum_of_squares){sum_lines(fit, true), 0};
}
