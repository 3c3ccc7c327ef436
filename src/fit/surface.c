/* Fits the sum of a(i, j) Ti(x) Tj(y) to data that lie on lines of constant y.
 *
 * 1. Fit each line s by a series in x, with coefficients b(i, s).
 * 2. For each i, fit b(i, s) across the lines by a series in y, whose coefficients are a(i, j). The
 *    weight of b(i, s) is the inverse of its standard deviation.
 *
 * The source is Clenshaw and Hayes, "Curve and surface fitting" (1965).
 *
 * If the surface must contain a factor in x, the b(i, s) are those of the quotient by that factor,
 * which is multiplied back in at the end. Fitting the coefficients of the product, each with its
 * own weights, would not preserve the factor. */
#include "fit/surface.h"

#include "base/rotation.h"
#include "fit/expansion.h"
#include "series/evaluate.h"
#include "series/product.h"

/* One fit of step 1 or step 2. */
typedef struct {
    fit_data data;
    const surface_axis *axis;
} curve_problem;

/* The number of coefficients of the quotient by the factor. */
static size_t free_terms(const surface_axis *axis) { return axis->terms - axis->factor_terms + 1; }

/* The fit_reduction of a curve with a factor: the factor's values, and the data as they are. */
static void reduce(const void *context, double *factor, double *target) {
    const curve_problem *const curve = context;
    const fit_data *const data = &curve->data;
    BEST_KERNEL(evaluate_many)
    (curve->axis->factor, curve->axis->factor_terms, data->range, data->count, data->x, factor);
    memcpy(target, data->y, data->count * sizeof *target);
}

/* Finds the quotient of one curve as an orthogonal fit, whose arrays start `work`. Returns the
 * scratch that follows them, which has at least 3 fit->terms doubles. */
static double *fit_curve(curve_problem curve, orthogonal_fit *fit, double *work) {
    const size_t terms = free_terms(curve.axis);
    *fit = (orthogonal_fit){
        .terms = terms, .alpha = work, .beta = work + terms, .c = work + 2 * terms};
    curve.data.reduce = curve.axis->factor_terms > 1 ? reduce : NULL;
    curve.data.context = &curve;
    chebport_least_squares(&curve.data, fit, work + 3 * terms);
    return work + 3 * terms;
}

/* A weight that underflowed or overflowed becomes the nearest positive finite number. */
static double held_in_range(double weight) {
    return weight == 0 ? DBL_MIN * DBL_EPSILON : weight == HUGE_VAL ? DBL_MAX : weight;
}

/* The exponent midway between those of the least nonzero weight and the greatest. */
static int middle_exponent(const double *w, size_t count) {
    const int top = exponent_of(largest_modulus(w, count));
    int least = top;
    for (size_t i = 0; i < count; i++)
        least = w[i] != 0 && exponent_of(w[i]) < least ? exponent_of(w[i]) : least;
    return least + (top - least) / 2;
}

/* Step 1 for one line. Writes each b(i, s) and its weight, `stride` apart, with the weights in
 * units of 2^unit. The coefficients of the orthonormal p(j) have unit variance and are independent.
 * So the variance of b(i, s) is the sum over j of the square of Chebyshev coefficient i of p(j). */
static void fit_line(curve_problem line, int unit, double *coefficient, double *weight,
                     size_t stride, double *work) {
    orthogonal_fit fit;
    double *const scratch = fit_curve(line, &fit, work);
    expansion e = chebport_start_expansion(&fit, scratch);
    for (size_t j = 0; j < fit.terms; j++) {
        chebport_expand_term(&e);
        weight[j * stride] = 0;
        for (size_t i = 0; i <= j; i++)
            weight[i * stride] = length_of(weight[i * stride], e.last[i]);
    }
    for (size_t i = 0; i < fit.terms; i++) {
        const double deviation = weight[i * stride];
        const int exponent = fit.residual_exponent - fit.value_exponent - unit;
        coefficient[i * stride] = expansion_coefficient(&e, i);
        weight[i * stride] =
            deviation != 0 ? held_in_range(times_power_of_two(1 / unless_zero(deviation), exponent))
                           : 0;
    }
}

/* Step 2 for one i. Sets a[j] to a(i, j), with the factor in y multiplied in. */
static void fit_across_lines(const surface_data *data, const double *coefficient,
                             const double *weight, double *a, double *work) {
    static const double middle = 0; /* where a single line lies */
    const surface_axis *const axis = &data->in_y;
    curve_problem curve = {{{-1, 1}, data->lines, &middle, coefficient, weight, NULL, NULL}, axis};
    if (data->lines > 1) {
        curve.data.range = (interval){data->y[0], data->y[data->lines - 1]};
        curve.data.x = data->y;
    }
    orthogonal_fit fit;
    double *const scratch = fit_curve(curve, &fit, work);
    expansion e = chebport_start_expansion(&fit, scratch);
    while (e.added < fit.terms)
        chebport_expand_term(&e);
    if (axis->factor_terms > 1)
        chebport_multiply_series(e.sum, 1, fit.terms, axis->factor, axis->factor_terms, a);
    else
        memcpy(a, e.sum, fit.terms * sizeof *a);
    for (size_t j = 0; j < axis->terms; j++)
        a[j] = times_power_of_two(a[j], fit.value_exponent);
}

/* The scratch holds each b(i, s) and its weight, and then what the largest curve needs. */
extent chebport_surface_scratch(const surface_data *data) {
    extent most_points = data->lines;
    for (size_t s = 0; s < data->lines; s++)
        most_points = extent_max(most_points, (extent)data->points[s]);
    const extent most_terms = extent_max(data->in_x.terms, data->in_y.terms);
    return extent_linear(extent_product(2, data->lines), free_terms(&data->in_x),
                         extent_product(3, extent_sum(most_terms, most_points)));
}

void chebport_fit_surface(const surface_data *data, double *a, double *work) {
    const surface_axis *const in_x = &data->in_x;
    const size_t lines = data->lines, rows = free_terms(in_x), columns = data->in_y.terms;
    double *const coefficient = work, *const weight = work + rows * lines;
    double *const scratch = weight + rows * lines;

    /* All the lines share one unit of weight, chosen to keep the extremes in range. */
    size_t total = 0;
    for (size_t s = 0; s < lines; s++)
        total += (size_t)data->points[s];
    const int unit =
        middle_exponent(data->w, total) +
        (in_x->factor_terms > 1 ? exponent_of(largest_modulus(in_x->factor, in_x->factor_terms))
                                : 0);

    for (size_t s = 0, first = 0; s < lines; first += (size_t)data->points[s++]) {
        const fit_data line = {.range = {data->xmin[s], data->xmax[s]},
                               .count = (size_t)data->points[s],
                               .x = data->x + first,
                               .y = data->f + first,
                               .w = data->w + first};
        fit_line((curve_problem){line, in_x}, unit, coefficient + s, weight + s, lines, scratch);
    }
    for (size_t i = 0; i < rows; i++)
        fit_across_lines(data, coefficient + i * lines, weight + i * lines, a + i * columns,
                         scratch);

    /* Multiply each column of a by the factor in x. */
    for (size_t j = 0; j < columns && in_x->factor_terms > 1; j++) {
        chebport_multiply_series(a + j, columns, rows, in_x->factor, in_x->factor_terms, scratch);
        for (size_t i = 0; i < in_x->terms; i++)
            a[i * columns + j] = scratch[i];
    }
}
