/* Least-squares bicubic splines through scattered points. */
#ifndef CHEBPORT_BICUBIC_FIT_H
#define CHEBPORT_BICUBIC_FIT_H

#include "banded/band.h"
#include "banded/weights.h"
#include "bicubic/panels.h"

/* All the knots are set. If the stiffness is not 0, the jumps of every row and column of
 * coefficients are also fitted to 0, with that weight. `unit` and eps are find_rank's. */
typedef struct {
    panel_lists lists;
    fit_units units;
    double stiffness, unit, eps;
} panel_fit;

static inline size_t band_width(size_t y_terms, bool is_stiff) {
    return is_stiff ? 4 * y_terms + 1 : 3 * y_terms + 4;
}

/* Fills a triangle of that width, with one side. The scratch holds at least two row_lengths. */
typedef void fold_panels_kernel(const panel_fit *fit, band *triangle, double *scratch, size_t room);
DECLARE_KERNEL(fold_panels);

/* The triangle, and then enough for its solution of least norm. */
static inline extent panel_fit_scratch(extent terms, extent width) {
    return extent_linear(terms, width, least_norm_scratch(terms, width));
}

typedef struct {
    size_t rank;
    double squares;       /* of the exact fit, with its jumps */
    double mean_diagonal; /* of the triangle, scaled as the stiffness is */
} panel_outcome;

/* Sets the coefficients, and find_rank's sizes unless that array is NULL. With less room than
 * panel_fit_scratch, the coefficients that the data leave free are 0, not those of least norm. */
INTERNAL panel_outcome chebport_fit_panels(const panel_fit *fit, double *c, double *sizes,
                                           double *scratch, size_t room);

/* The sum of the squared weighted residuals, which also go to `each` unless that is NULL. */
INTERNAL double chebport_scattered_squares(const bicubic *s, const scattered_points *points,
                                           const fit_units *units, double *each);

#endif
