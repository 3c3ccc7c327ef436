/* What the rounds and the search ask of a curve, a grid or scattered points. */
#ifndef CHEBPORT_SMOOTH_SMOOTHER_H
#define CHEBPORT_SMOOTH_SMOOTHER_H

#include "smooth/smooth.h"

typedef struct {
    double fp;              /* of the coefficients that the fit left */
    double theta;           /* of the exact fit, with the weighted jumps if it is stiff */
    double first_stiffness; /* where a search starts, from a fit that is not */
} fit_report;

/* By rounding error. */
static inline bool is_spoilt(const smoothing *job, fit_report report) {
    return isgreater(report.fp, 1.001 * report.theta + tolerance_of(job));
}

/* It is the first member of each kind of problem, which its functions get back by a cast. */
typedef struct smoother smoother;
struct smoother {
    smoothing *job;
    /* Sets the coefficients on the present knots, with this weight on the jumps of jumps.h. */
    fit_report (*fit)(smoother *self, double stiffness);
    /* Adds knots where the last fit was worst, or says why it cannot. */
    smoothing_outcome (*add_knots)(smoother *self, double theta);
    /* In each direction, the points on which the knots lie; or NULL if they may lie anywhere. */
    const grid_axis *axes;
};

/* Adds knots in rounds, and then searches. Sets the job's fp. */
INTERNAL smoothing_outcome chebport_smooth(smoother *problem);

/* Searches for a stiffness at which fp is s, given the fit without any. Leaves the fit that came
 * nearest, and returns its fp. */
INTERNAL double chebport_search_stiffness(smoother *problem, fit_report unstiffened);

static inline bool meets_target(const smoothing *job, double fp) {
    return isless(fabs(fp - job->s), tolerance_of(job));
}

#endif
