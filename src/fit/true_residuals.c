/* Checks the residuals of a fit against its coefficients.
 *
 * The orthogonal polynomials give the residuals of the exact fit. Where the points leave much of
 * the interval empty, its Chebyshev coefficients are huge and cancel, so the rounded series is
 * another polynomial. A bound on that change costs O(terms^2) time; only where it matters are the
 * residuals measured, in O(count terms) time for each degree.
 *
 * In exact arithmetic, a higher degree never fits worse. If rounding has made it do so, it is
 * replaced by the fit of the degree below. */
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

/* sqrt(sum r^2 / freedom) times 2^exponent. The squares are scaled so that they stay in range. */
static double rms_of(const double *r, size_t count, size_t freedom, int exponent) {
    const int own = exponent_of(largest_modulus(r, count));
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        const double scaled = r[i] * power_of_two(-own);
        squares += scaled * scaled;
    }
    return times_power_of_two(sqrt(squares / (double)freedom), own + exponent);
}

/* sqrt(sum (w r)^2 / freedom). Overwrites the residuals r. */
static double weighted_rms(const fit_data *data, data_size size, double *r, size_t freedom) {
    for (size_t i = 0; i < data->count; i++)
        r[i] *= data->w[i] * power_of_two(-exponent_of(size.w));
    return rms_of(r, data->count, freedom, exponent_of(size.w));
}

/* The weighted_rms of the series of this degree, exactly as it stands in the table. */
static double measured_rms(const fit_data *data, data_size size, const curve_table *table,
                           size_t degree, size_t freedom, double *scratch) {
    double *const a = scratch, *const spare = a + table->terms,
                  *const residuals = spare + table->terms;
    copy_fit(table, degree, a);
    BEST_KERNEL(precise_residuals)(data, a, degree + 1, spare, residuals);
    return weighted_rms(data, size, residuals, freedom);
}

/* The root mean square residual that a caller finds in double, without and with the weights. */
typedef struct {
    double plain, weighted;
} misfit;

static misfit misfit_in_use(const fit_data *data, data_size size, const curve_table *table,
                            size_t degree, double *scratch) {
    double *const residuals = scratch + table->terms;
    copy_fit(table, degree, scratch);
    chebport_plain_residuals(data, scratch, degree + 1, residuals);
    const double plain = rms_of(residuals, data->count, data->count, 0);
    return (misfit){plain, weighted_rms(data, size, residuals, data->count)};
}

/* Replaces this fit by the one below if that serves a caller better. Without the weights, they
 * must differ by no more than the `error` of rounding. Otherwise the last bit at one pinned point
 * could outweigh a real change at all the others. */
static void keep_better_fit(const fit_data *data, data_size size, const curve_table *table,
                            size_t degree, double error, double *scratch) {
    const misfit own = misfit_in_use(data, size, table, degree, scratch);
    if (islessequal(own.weighted, ROUNDING_LEVEL * size.y * size.w))
        return;
    const misfit below = misfit_in_use(data, size, table, degree - 1, scratch);
    if (islessequal(own.weighted, below.weighted) ||
        isgreater(fabs(own.plain - below.plain), error) || !is_finite(below.plain))
        return;
    for (size_t j = 0; j <= degree; j++)
        *coefficient_of(table, degree, j) = j < degree ? *coefficient_of(table, degree - 1, j) : 0;
}

/* `error` bounds the change of the values, and `change` that of the root mean square. A fit is
 * checked unless the first is at the level of rounding, or the second is within a quarter of that
 * root mean square. */
void chebport_verify_fits(const fit_data *data, data_size size, bool was_capped,
                          const curve_table *table, size_t first, size_t freedom, double *scratch) {
    const double level = ROUNDING_LEVEL * size.y;
    double error = 0;
    for (size_t degree = first; degree < table->terms; degree++, freedom--) {
        error += error_of_term(table, degree, degree == first);
        if (!was_capped && islessequal(error, level))
            continue;
        const double change =
            error * size.w * sqrt((double)data->count / (double)(freedom > 0 ? freedom : 1));
        if ((!was_capped && islessequal(change, 0.25 * table->rms[degree])) ||
            is_nan(table->rms[degree]))
            continue;
        if (degree > first)
            keep_better_fit(data, size, table, degree, error, scratch);
        if (freedom == 0) /* the root mean square is then 0 by definition */
            return;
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
