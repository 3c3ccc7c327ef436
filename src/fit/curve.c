/* Fits in orthogonal polynomials, and writes each partial sum as a Chebyshev series. Under capped
 * weights only the whole sum is right, so the shorter ones are fitted again. */
#include "fit/curve.h"

#include "fit/expansion.h"
#include "fit/true_residuals.h"

void chebport_fit_curves(const fit_data *data, const curve_table *table,
                         const curve_scratch *scratch) {
    orthogonal_fit fit = {
        .terms = table->terms, .alpha = scratch->alpha, .beta = scratch->beta, .c = scratch->c};
    do {
        chebport_least_squares(data, &fit, scratch->at_points);
        expansion e = start_expansion(&fit, scratch->at_points);
        for (size_t degree = 0; degree < fit.terms; degree++) {
            add_term(&e);
            for (size_t j = 0; j <= degree; j++)
                *coefficient_of(table, degree, j) = expansion_coefficient(&e, j);
        }
        chebport_rms_residuals(&fit, data->count, table->rms);
    } while (fit.is_capped && --fit.terms > 0);
    chebport_verify_rms(data, fit.size, fit.terms < table->terms, table, 0, data->count - 1,
                        scratch->at_points);
}
