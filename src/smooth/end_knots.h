/* Knots next to the ends of a curve or a grid, and the swing that they can cause.
 *
 * An end knot lies on the second point or on the last but one, and its run is the knots on that
 * point and on the consecutive points further in. Along a run, the spline has just as many
 * coefficients as points. It is therefore built outward from the interior, like the solution of an
 * initial-value problem, and on even points a disturbance grows by 2 + sqrt(3) at each knot. The
 * spline still fits the points, but may swing by any amount between them.
 *
 * The interpolant has no end knots, and is stable. Dierckx's rules allow them, and his published
 * examples have some. So they are barred only when they have done harm, or are sure to. */
#ifndef CHEBPORT_SMOOTH_END_KNOTS_H
#define CHEBPORT_SMOOTH_END_KNOTS_H

#include "smooth/knots.h"

/* The number of knots in the run at the lower and at the upper end of each direction. */
typedef struct {
    size_t length[2][2];
} end_runs;

/* Whether there is any run. */
static inline bool has_end_knots(const end_runs *runs) {
    return runs->length[0][0] + runs->length[0][1] + runs->length[1][0] + runs->length[1][1] > 0;
}

/* Measures the runs of the present knots. */
INTERNAL end_runs chebport_find_end_runs(const smoother *problem);

/* Whether a run is so long that the least-squares fit could overflow. */
INTERNAL bool chebport_has_long_end_run(const smoother *problem);

/* Removes the end knots, and keeps later rounds from adding any. */
INTERNAL void chebport_bar_end_knots(smoother *problem);

/* How far the present spline swings between the points of these runs, in units of the most that is
 * tame. It is NaN if a value is. There are three limits.
 *
 * - The spline may leave the range of the ordinates by a quarter of its width.
 * - A trend makes that range wide, and would hide a swing of many times the noise. So the spline
 *   may also leave its own chord over a step by only four times the roughness of the data, which is
 *   the furthest that any ordinate lies from the chord between its neighbours. On even points, the
 *   interpolant stays within two thirds of that roughness of its chords.
 * - A step or a peak far away makes that roughness large, and so do large values in data that decay
 *   or grow. So on the outermost step, where a swing is widest, the spline may leave its chord by
 *   only 16 times the roughness of the nearest 8 points, or 16 typical residuals if that is more.
 */
INTERNAL double chebport_swing_on_runs(const smoother *problem, const end_runs *runs);

#endif
