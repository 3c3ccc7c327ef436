/* What the rounds and the search need from each kind of problem: a curve, a grid or scattered
 * points. */
#ifndef CHEBPORT_SMOOTH_SMOOTHER_H
#define CHEBPORT_SMOOTH_SMOOTHER_H

#include "smooth/smooth.h"
#include "spline/squares.h"

/* What one fit found. The last two members matter only for a fit with a jump_weight of 0. */
typedef struct {
    sum_of_squares fp;        /* of the coefficients as they were rounded */
    double theta;             /* of the exact fit, from its factorisation */
    double first_jump_weight; /* where a search on these knots should start */
} fit_report;

/* Each kind of problem has a smoother as its first member, so its functions can cast `self` to it.
 */
typedef struct smoother smoother;
struct smoother {
    smoothing *job;
    /* Sets the coefficients on the present knots, with this weight on the jumps of jumps.h. The fp
     * that it reports is summed in double. */
    fit_report (*fit)(smoother *self, double jump_weight);
    /* Adds knots where the last fit was worst, or says why it cannot. */
    smoothing_outcome (*add_knots)(smoother *self, double theta);
    /* The data, and where their squared residuals go. fitted_now adds the spline. */
    fitted_spline data;
    /* For each direction, the points on which knots lie; or NULL if they may lie anywhere. */
    const struct knot_sites *sites;
    bool bars_end_knots; /* see end_knots.h */
};

/* Returns the data together with the job's present spline. */
INTERNAL fitted_spline chebport_fitted_now(const smoother *problem);

/* Carries out both stages, and sets the job's spline, fp and state. */
INTERNAL smoothing_outcome chebport_smooth(smoother *problem);

/* Fits on the present knots. The fp reported is accurate enough to choose the next step, and has
 * ten digits if it may meet the target. */
INTERNAL fit_report chebport_try_fit(smoother *problem, double jump_weight);

/* Searches for the p at which fp is s, given the least-squares fit on the present knots. Leaves the
 * fit that came nearest in at most `most_trials` trials, and returns its fp. */
INTERNAL sum_of_squares chebport_search_for_p(smoother *problem, fit_report unsmoothed,
                                              int most_trials);

/* Whether fp is within the tolerance of s. */
static inline bool meets_target(const smoothing *job, double fp) {
    return isless(fabs(fp - job->s), tolerance_of(job));
}

#endif
