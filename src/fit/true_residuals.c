/* Checks the residuals of a fit against its coefficients.
 *
 * The orthogonal polynomials give the residuals of the exact fit. Where the points leave much of
 * the interval empty, its Chebyshev coefficients are huge and cancel, so the rounded series is
 * another polynomial. A bound on that change costs O(terms^2) time; only where it matters are the
 * residuals measured, in O(count terms) time for each degree. */
#include "fit/true_residuals.h"

#include "series/evaluate.h"

/* Residuals up to this many units of the largest ordinate are rounding error. */
#define ROUNDING_LEVEL (256 * UNIT_ROUNDOFF)

/* Copies the series of this degree from the table into consecutive elements. */
static void copy_fit(const curve_table *table, size_t degree, double *a) {
    for (size_t j = 0; j <= degree; j++)
        a[j] = *coefficient_of(table, degree, j);
}

/* An estimate of how far rounding can move the values of the difference d between this fit and the
 * one of the degree below: (8 + 2 degree) u sum |d[j]|. The first fit has none below it. */
static double error_of_term(const curve_table *table, size_t degree, bool is_first) {
    double error = 0;
    for (size_t j = 0; j <= degree; j++) {
        const double below = is_first || j == degree ? 0 : *coefficient_of(table, degree - 1, j);
        error += UNIT_ROUNDOFF * fabs(*coefficient_of(table, degree, j) - below);
    }
    return (8 + 2 * (double)degree) * error;
}

/* sqrt(sum (w (y - p))^2 / freedom) for the series p of this degree, as it stands in the table. The
 * weights and the residuals are scaled by powers of two, so that the squares stay in range. */
static double measured_rms(const fit_data *data, data_size size, const curve_table *table,
                           size_t degree, size_t freedom, double *scratch) {
    double *const a = scratch, *const spare = a + table->terms,
                  *const residuals = spare + table->terms;
    copy_fit(table, degree, a);
    BEST_KERNEL(precise_residuals)(data, a, degree + 1, spare, residuals);
    for (size_t i = 0; i < data->count; i++)
        residuals[i] *= data->w[i] * power_of_two(-exponent_of(size.w));
    const int exponent = exponent_of(largest_modulus(residuals, data->count));
    double squares = 0;
    for (size_t i = 0; i < data->count; i++) {
        const double scaled = residuals[i] * power_of_two(-exponent);
        squares += scaled * scaled;
    }
    return times_power_of_two(sqrt(squares / (double)freedom), exponent + exponent_of(size.w));
}

/* `error` bounds the change of the values, and `change` that of the root mean square. That is
 * measured unless the first is at the level of rounding, or the second is within a quarter of it.
 */
void chebport_verify_rms(const fit_data *data, data_size size, bool was_capped,
                         const curve_table *table, size_t first, size_t freedom, double *scratch) {
    const double level = ROUNDING_LEVEL * size.y;
    double error = 0;
    for (size_t degree = first; degree < table->terms && freedom > 0; degree++, freedom--) {
        error += error_of_term(table, degree, degree == first);
        if (!was_capped && islessequal(error, level))
            continue;
        const double change = error * size.w * sqrt((double)data->count / (double)freedom);
        if ((!was_capped && islessequal(change, 0.25 * table->rms[degree])) ||
            is_nan(table->rms[degree]))
            continue;
        const double measured = measured_rms(data, size, table, degree, freedom, scratch);
        if (!islessequal(measured, level * size.w))
            table->rms[degree] = measured;
    }
}

/* Clenshaw's sum in double serves, unless its error could exceed the level of rounding. */
void chebport_last_residuals(const fit_data *data, data_size size, const curve_table *table,
                             double *scratch, double *residuals) {
    const size_t terms = table->terms;
    copy_fit(table, terms - 1, scratch);
    const double error =
        (4 + 2 * sqrt((double)terms)) * UNIT_ROUNDOFF * sum_of_moduli(scratch, terms);
    if (isgreater(error, ROUNDING_LEVEL * size.y))
        BEST_KERNEL(precise_residuals)(data, scratch, terms, scratch + terms, residuals);
    else
        chebport_plain_residuals(data, scratch, terms, residuals);
    for (size_t i = 0; i < data->count; i++)
        residuals[i] *= fabs(data->w[i]);
}

void chebport_plain_residuals(const fit_data *data, const double *a, size_t terms,
                              double *residuals) {
    BEST_KERNEL(evaluate_many)(a, terms, data->range, data->count, data->x, residuals);
    for (size_t i = 0; i < data->count; i++)
        residuals[i] = data->w[i] != 0 ? data->y[i] - residuals[i] : 0;
}
