#include "fit/curve.h"

#include "fit/expansion.h"
#include "fit/true_residuals.h"

void chebport_fit_curves(const fit_data *data, const curve_table *table, double *scratch,
                         double *recurrence) {
    orthogonal_fit fit = {.terms = table->terms,
                          .alpha = recurrence,
                          .beta = recurrence + table->terms,
                          .c = table->rms};
    chebport_least_squares(data, &fit, scratch);
    expansion e = chebport_start_expansion(&fit, scratch);
    for (size_t degree = 0; degree < table->terms; degree++) {
        chebport_add_term(&e);
        for (size_t j = 0; j <= degree; j++)
            table->a[degree + j * table->lda] = expansion_coefficient(&e, j);
    }
    chebport_replace_by_rms_residuals(&fit, data->count);
    chebport_verify_rms(data, fit.size, table, 0, data->count - 1, scratch);
}
