/* Residuals that are true of the coefficients as they were rounded and returned. */
#ifndef CHEBPORT_FIT_TRUE_RESIDUALS_H
#define CHEBPORT_FIT_TRUE_RESIDUALS_H

#include "fit/curve_table.h"
#include "fit/least_squares.h"

/* Checks each fit from degree `first` up that rounding or capped weights may have spoilt. If it is
 * worse than the fit below, it takes that one's coefficients. Its root mean square residual is
 * then measured. Fit `first` has `freedom` degrees of
 * freedom, and each later one has one fewer. scratch has 2 table->terms + data->count doubles. */
INTERNAL void chebport_verify_fits(const fit_data *data, data_size size, bool was_capped,
                                   const curve_table *table, size_t first, size_t freedom,
                                   double *scratch);

/* Sets `residuals` to |w| (y - fit) for the fit of the highest degree. It needs 2 table->terms
 * doubles of scratch. */
INTERNAL void chebport_last_residuals(const fit_data *data, data_size size,
                                      const curve_table *table, double *scratch, double *residuals);

/* Sets `residuals` to y minus the series a at each point, or to 0 where the weight is 0. */
INTERNAL void chebport_plain_residuals(const fit_data *data, const double *a, size_t terms,
                                       double *residuals);

/* The same in double-double. Overwrites a and as many doubles of spare. */
typedef void precise_residuals_kernel(const fit_data *data, double *a, size_t terms, double *spare,
                                      double *residuals);
DECLARE_KERNEL(precise_residuals);

#endif
