/* Crowded knots among scattered points, and the swing that they can cause.
 *
 * Dierckx's rule puts each knot where the residuals are, without counting the points between the
 * knots. It can leave a few strips with as many coefficients as lines of points, or more. The fit
 * there is then nearly singular. If theta is only just below s, the weight on the jumps is too
 * slight to steady it, and the spline swings between the points although it meets s.
 *
 * More knots, evenly spaced, bring theta further below s and so allow more smoothing. */
#ifndef CHEBPORT_SMOOTH_CROWDED_KNOTS_H
#define CHEBPORT_SMOOTH_CROWDED_KNOTS_H

#include "smooth/smooth.h"

/* How far the job's spline goes from the centre of the ordinates, or `tame` if that is more. Only
 * places with a point in each of their four quadrants count, since the rest are extrapolations. */
INTERNAL double chebport_excursion_among_points(const smoothing *job,
                                                const scattered_points *points, double centre,
                                                double tame);

/* Replaces the knots by evenly spaced ones. They have half as many B-splines again each way, as far
 * as the job's limits and `most_terms` coefficients allow. */
INTERNAL void chebport_spread_knots(smoothing *job, extent most_terms);

#endif
