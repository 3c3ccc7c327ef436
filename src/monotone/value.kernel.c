/* The value and slope of a Hermite curve at one place, which programs ask for in inner loops. It
 * guesses the piece as if the points were evenly spaced, searches only if the guess is wrong, and
 * evaluates as in piece.h. Every unusual case is left to values.kernel.c. */
#define VEC_MAX_LANES 4 /* In this file vec holds at most four doubles. */

#include "base/in_order.h"
#include "monotone/piece.h"

/* Evaluates the piece from x[0] to x[1]. Returns false if the result needs a safeguard. */
static inline bool in_piece(const double *x, const double *f, const double *d, double at,
                            double *value, double *slope) {
    const monotone_piece p = piece_near(&(monotone_curve){2, x, f, d}, 0, at, 1);
    const vec s = local_coordinate(&p, vec_set(at)), found = taylor_value(&p, s, 1);
    if (!USUALLY(vec_all(is_between_ends(&p, found))))
        return false;
    if (slope != NULL && !is_finite(*slope = vec_first(taylor_slope(&p, s, 1))))
        return false;
    *value = vec_first(found);
    return true;
}

/* The same after a search for the piece. It is out of line to keep the usual path short. */
static OUT_OF_LINE bool after_search(size_t pieces, const double *x, const double *f,
                                     const double *d, double at, double *value, double *slope) {
    const size_t i = piece_at(x, 0, pieces, at, false);
    return in_piece(x + i, f + i, d + i, at, value, slope);
}

bool KERNEL(monotone_value)(size_t points, const double *x, const double *f, const double *d,
                            double at, double *value, double *slope) {
    const size_t pieces = points - 1;
    if (!interval_is_ordinary((interval){x[0], x[pieces]}) || !islessequal(x[0], at) ||
        !isless(at, x[pieces]))
        return false;
    const size_t i =
        guessed_piece(x, min_size((size_t)(int64_t)even_position(x, pieces, at), pieces - 1), at);
    if (!USUALLY(in_order(x, points, true)))
        return false;
    if (!USUALLY(piece_holds(x, i, at)))
        return after_search(pieces, x, f, d, at, value, slope);
    return in_piece(x + i, f + i, d + i, at, value, slope);
}
