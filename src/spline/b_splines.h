/* The four B-splines that are not 0 on one piece, by the recurrence of Cox and de Boor. Every step
 * is a mean whose two weights are ratios of distances, so nothing cancels or leaves the range of
 * double. */
#ifndef CHEBPORT_SPLINE_B_SPLINES_H
#define CHEBPORT_SPLINE_B_SPLINES_H

#include "base/pieces.h"

/* A point of the piece from t[2] to t[3], and the six knots that matter there, all times their
 * headroom. */
typedef struct {
    double t[6], x;
} neighbourhood;

static inline neighbourhood neighbourhood_of(const double *knots, size_t piece, double x) {
    const double *const t = knots + piece - 2, f = headroom(t[0], t[5]);
    return (neighbourhood){{f * t[0], f * t[1], f * t[2], f * t[3], f * t[4], f * t[5]}, f * x};
}

/* The weights of knots `low` and `high` that make x their mean. */
typedef struct {
    double low, high;
} shares;

static inline shares shares_between(const neighbourhood *near, size_t low, size_t high) {
    const double span = near->t[high] - near->t[low];
    return (shares){(near->t[high] - near->x) / span, (near->x - near->t[low]) / span};
}

static inline void b_splines_at(const neighbourhood *near, double b[4]) {
    b[0] = 1;
    for (size_t degree = 1; degree <= 3; degree++) {
        double carried = 0;
        for (size_t i = 0; i < degree; i++) {
            const shares share = shares_between(near, 3 + i - degree, 3 + i);
            const double lower = b[i];
            b[i] = carried + share.low * lower;
            carried = share.high * lower;
        }
        b[degree] = carried;
    }
}

#endif
