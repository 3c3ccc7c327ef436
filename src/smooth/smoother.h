/* What the rounds and the search ask of a curve, a grid or scattered points. */
#ifndef CHEBPORT_SMOOTH_SMOOTHER_H
#define CHEBPORT_SMOOTH_SMOOTHER_H

#include "smooth/smooth.h"
#include "spline/squares.h"

typedef struct {
    sum_of_squares fp;      /* of the coefficients that the fit left */
    double theta;           /* of the exact fit, with the weighted jumps if it is stiff */
    double first_stiffness; /* where a search starts, from a fit that is not */
} fit_report;

/* It is the first member of each kind of problem, which its functions get back by a cast. */
typedef struct smoother smoother;
struct smoother {
    smoothing *job;
    /* Sets the coefficients on the present knots, with this weight on the jumps of jumps.h. The fp
     * that it reports is summed in double. */
    fit_report (*fit)(smoother *self, double stiffness);
    /* Adds knots where the last fit was worst, or says why it cannot. */
    smoothing_outcome (*add_knots)(smoother *self, double theta);
    /* The data, and where their squared residuals go. fitted_now adds the spline. */
    fitted_spline data;
    /* For each direction, the points on which knots lie; or NULL if they may lie anywhere. */
    const struct knot_sites *sites;
    bool bars_end_knots; /* see end_knots.h */
};

/* The data with the job's present spline. */
static inline fitted_spline fitted_now(const smoother *problem) {
    fitted_spline fitted = problem->data;
    fitted.in_x = knots_of(problem->job->in);
    fitted.in_y = knots_of(problem->job->in + 1);
    fitted.c = problem->job->c;
    return fitted;
}

/* Adds knots in rounds, and then searches. Sets the job's fp. */
INTERNAL smoothing_outcome chebport_smooth(smoother *problem);

/* Fits on the present knots. The fp reported is accurate enough to choose the next step, and has
 * ten digits if it may meet the target. */
INTERNAL fit_report chebport_try_fit(smoother *problem, double stiffness);

/* Searches for a stiffness at which fp is s, given the fit without any. Leaves the fit that came
 * nearest in at most `most_trials` trials, and returns its fp. */
INTERNAL sum_of_squares chebport_search_stiffness(smoother *problem, fit_report unstiffened,
                                                  int most_trials);

static inline bool meets_target(const smoothing *job, double fp) {
    return isless(fabs(fp - job->s), tolerance_of(job));
}

#endif
