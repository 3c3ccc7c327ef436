/* The polynomials p of each degree up to a limit that minimise the sum of (w (y - p(x)))^2.
 *
 * In polynomials that are orthonormal on the data, the fit of each degree is a partial sum of the
 * highest. So one fit is found, each partial sum is written as a Chebyshev series, and the
 * residuals are checked against those series. This is Forsythe's method in the form given by
 * Clenshaw, "Curve fitting with a digital computer" (1960).
 *
 * If weights had to be capped, as heavy_weights.h explains, only the whole sum is right. The
 * shorter fits are then found afresh. */
#include "fit/curve.h"

#include "fit/expansion.h"
#include "fit/true_residuals.h"

void chebport_fit_curves(const fit_data *data, const curve_table *table,
                         const curve_scratch *scratch) {
    orthogonal_fit fit = {
        .terms = table->terms, .alpha = scratch->alpha, .beta = scratch->beta, .c = scratch->c};
    do {
        chebport_least_squares(data, &fit, scratch->at_points);
        expansion e = chebport_start_expansion(&fit, scratch->at_points);
        for (size_t degree = 0; degree < fit.terms; degree++) {
            chebport_expand_term(&e);
            for (size_t j = 0; j <= degree; j++)
                *coefficient_of(table, degree, j) = expansion_coefficient(&e, j);
        }
        chebport_rms_residuals(&fit, data->count, table->rms);
    } while (fit.is_capped && --fit.terms > 0);
    chebport_verify_fits(data, fit.size, fit.terms < table->terms, table, 0, data->count - 1,
                         scratch->at_points);
}
