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

/* Adds to `sum` the squares at `count` weighted points from `first` on, given what the evaluator
 * found there. A point of weight 0 adds nothing, even if its ordinate is not finite. */
static double add_points(const fitted_spline *fit, size_t first, size_t count, bool precisely,
                         double *found, double sum) {
    const double *const f = fit->f + first, *const w = fit->w + first;
    const double scale = power_of_two(-fit->exponent);
    for (size_t i = 0; !precisely && i < count; i++)
        found[i] = f[i] - found[i];
    for (size_t i = 0; i < count; i++) {
        const double weighted = magnitude_bits(w[i]) != 0 ? w[i] * found[i] * scale : 0;
        found[i] = weighted * weighted;
        sum += found[i];
    }
    if (fit->by_line != NULL)
        memcpy(fit->by_line + first, found, count * sizeof *found);
    return sum;
}

/* The same for lines of a grid, whose squares are also summed along and across the lines. */
static double add_grid_lines(const fitted_spline *fit, size_t first, size_t count, bool precisely,
                             const double *found, double sum) {
    for (size_t i = first; i < first + count; i++, found += fit->length) {
        const double *const f = fit->f + i * fit->length;
        double line = 0;
        for (size_t j = 0; j < fit->length; j++) {
            const double residual = precisely ? found[j] : f[j] - found[j];
            fit->by_column[j] += residual * residual;
            line += residual * residual;
        }
        fit->by_line[i] = line;
        sum += line;
    }
    return sum;
}

/* Evaluates the spline on a block of lines at a time, and sums the squares. */
static double sum_lines(const fitted_spline *fit, bool precisely) {
    const bool is_grid = fit->w == NULL;
    const size_t at_once = is_grid ? fit->buffer_lines : POINTS_AT_ONCE;
    double on_stack[POINTS_AT_ONCE], *const found = is_grid ? fit->buffer : on_stack, sum = 0;
    if (is_grid)
        fill(fit->by_column, fit->length, 0);
    for (size_t first = 0; first < fit->lines; first += at_once) {
        const size_t count = min_size(at_once, fit->lines - first);
        fit->evaluate(fit, first, count, precisely, found);
        sum = is_grid ? add_grid_lines(fit, first, count, precisely, found, sum)
                      : add_points(fit, first, count, precisely, found, sum);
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

/* The root mean square of the weights, over the largest. It is far below 1 if a few weights pin
 * their points, and the bound on the error may be multiplied by it. */
static double relative_rms_weight(const fitted_spline *fit) {
    if (fit->w == NULL)
        return 1;
    const double scale = power_of_two(-exponent_of(fit->largest_w));
    double squares = 0;
    for (size_t i = 0; i < fit->lines; i++)
        squares += (fit->w[i] * scale) * (fit->w[i] * scale);
    return sqrt(squares / as_double(fit->lines)) / (fit->largest_w * scale);
}

sum_of_squares chebport_refine_squares(const fitted_spline *fit, sum_of_squares found,
                                       double accuracy) {
    const double allowed = accuracy * sqrt(found.sum);
    if (!isgreater(found.root_error, allowed) ||
        !isgreater(found.root_error * relative_rms_weight(fit), allowed))
        return found;
    return (sum_of_squares){sum_lines(fit, true), 0};
}
