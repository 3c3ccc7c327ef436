/* Least-squares bicubic splines through scattered points. */
#ifndef CHEBPORT_BICUBIC_FIT_H
#define CHEBPORT_BICUBIC_FIT_H

#include "banded/band.h"
#include "banded/weights.h"
#include "bicubic/panels.h"
#include "bicubic/squares.h"

/* What the data alone say about the size of a fit. */
typedef struct {
    size_t weighted;       /* the number of points whose weight is not 0 */
    double typical_weight; /* near their geometric mean, which a few extreme ones hardly move */
    double rms_weight;     /* over all the points; both weights are scaled by the fit's units */
    double centre, radius; /* of the range of the ordinates */
} data_scale;

/* A problem whose knots are all set. If jump_weight is not 0, the jumps of spline/jumps.h along
 * every row and column of coefficients are also fitted to 0, with that weight. `unit` and eps set
 * the threshold of find_rank in banded/band.h. */
typedef struct {
    panel_lists lists;
    fit_units units;
    data_scale scale;
    double jump_weight, unit, eps;
    bool always_ridge; /* so that the fit is a continuous function of jump_weight */
} panel_fit;

/* Sets the units and the scale of a fit, from its points. */
INTERNAL void chebport_measure_points(panel_fit *fit);

/* The width of the triangle. A point involves four rows of four coefficients, and a jump in x five
 * coefficients of one column. */
static inline size_t band_width(size_t y_terms, bool has_jumps) {
    return has_jumps ? 4 * y_terms + 1 : 3 * y_terms + 4;
}

/* Finds the QR factorisation, as a triangle of that width with one side. If `ridge` is not 0, each
 * coefficient is also fitted to the centre of the ordinates, with that weight. The scratch holds at
 * least two row_lengths. */
typedef void factor_panels_kernel(const panel_fit *fit, double ridge, band *triangle,
                                  double *scratch, size_t room);
DECLARE_KERNEL(factor_panels);

/* The scratch of chebport_fit_panels: the triangle, and enough to find its solution of least norm.
 */
static inline extent panel_fit_scratch(extent terms, extent width) {
    return extent_linear(terms, width, least_norm_scratch(terms, width));
}

typedef struct {
    size_t rank;          /* by find_rank's rule, even if the ridge was used */
    sum_of_squares found; /* for the coefficients returned, in double */
    /* The sum of squares of the exact fit, with its jumps. It is `found` if the rank is in doubt.
     */
    double exact;
    double mean_diagonal; /* of the triangle, in the units of jump_weight */
} panel_outcome;

/* The arrays that a fit writes. */
typedef struct {
    double *c;
    double *sizes;   /* find_rank's, or NULL */
    double *squares; /* of the weighted residual at each point, or NULL */
    double *spare;   /* room for a second set of coefficients; not touched if the rank is 0 */
} panel_results;

/* Finds the least-squares spline. With less room than panel_fit_scratch, the coefficients that the
 * data leave free are 0, not those of least norm. */
INTERNAL panel_outcome chebport_fit_panels(const panel_fit *fit, panel_results results,
                                           double *scratch, size_t room);

/* The points of a fit with the spline that has coefficients c, for spline/squares.h. */
INTERNAL fitted_spline chebport_fitted_points(const panel_fit *fit, const double *c,
                                              double *squares);

#endif
