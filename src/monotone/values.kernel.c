/* The values and slopes of a Hermite curve at many places. For each block of places it finds the
 * pieces (base/locate.h), and then evaluates one place in each lane (piece.h). The block is a copy,
 * so the results may overwrite the places. */
#include "base/locate.h"
#include "monotone/piece.h"

static inline void evaluate_block(const monotone_curve *curve, const locator *l, double factor,
                                  double *values, double *slopes) {
    const size_t count = l->count;
    for (size_t i = 0; i < count; i += LANES) {
        const vec place = vec_load(l->place + i);
        const monotone_piece p = pieces_near(curve, l->piece + i, place, factor);
        const vec s = local_coordinate(&p, place);
        vec_store_up_to(values + i, count - i, piece_value(&p, s));
        if (slopes != NULL)
            vec_store_up_to(slopes + i, count - i, piece_slope(&p, s));
    }
}

size_t KERNEL(monotone_values)(const monotone_curve *curve, size_t count, const double *at,
                               double *values, double *slopes, double *outside) {
    const monotone_curve local = *curve; /* stores to the results cannot alias a copy */
    const interval range = monotone_range(&local);
    const double factor = headroom(range.min, range.max);
    size_t first_outside = count;
    locator l;
    start_locator(&l, local.x, (window){0, local.points - 2});
    for (size_t first = 0; first < count; first += BLOCK) {
        take_places(&l, at + first, count - first);
        KERNEL(locate_places)(&l);
        if (first_outside == count && !all_within(l.place, l.padded, range.min, range.max)) {
            for (first_outside = first; interval_contains(range, at[first_outside]);)
                first_outside++;
            *outside = at[first_outside];
        }
        evaluate_block(&local, &l, factor, values + first, slopes != NULL ? slopes + first : NULL);
    }
    return first_outside;
}
