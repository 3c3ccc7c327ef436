/* Finds the pieces of a block of places, in two steps.
 *
 * The first step narrows the range of pieces. If every place lies between the block's first and its
 * last, as sorted places do, an exponential search outward from the piece of the previous place
 * finds a window that holds them all. Otherwise the window is the whole table.
 *
 * The second step searches that window for all the places side by side, with no branch that depends
 * on them, so that the processor can overlap the searches. */
#include "base/locate.h"

/* Up to this many pieces, a scan by vectors is quicker than bisection. */
enum { FEW_PIECES = LANES > 1 ? 21 : 0 };

/* Widens w within `all`, by steps that double, until x[w.first] <= span.min and
 * span.max < x[w.last + 1]. */
static inline window widened(window w, window all, const double *x, interval span) {
    for (size_t step = 1; w.first > all.first && span.min < x[w.first]; step *= 2)
        w.first -= min_size(step, w.first - all.first);
    for (size_t step = 1; w.last < all.last && span.max >= x[w.last + 1]; step *= 2)
        w.last += min_size(step, all.last - w.last);
    return w;
}

/* A linear search for a whole block. Each lane keeps, as a double, the last k for which its place
 * is not below x[w.first + k]. */
static inline void scan(const double *x, window w, const double *at, size_t *piece) {
    double passed[BLOCK]; /* Unrolling keeps `found` in registers on its way here. */
    vec found[BLOCK / LANES];
    UNROLLED
    for (size_t v = 0; v < BLOCK / LANES; v++)
        found[v] = vec_set(0);
    for (size_t k = 1; k <= w.last - w.first; k++)
        for (size_t v = 0; v < BLOCK / LANES; v++)
            found[v] = vec_select(vec_less(vec_load(at + v * LANES), vec_set(x[w.first + k])),
                                  found[v], vec_set(as_double(k)));
    UNROLLED
    for (size_t v = 0; v < BLOCK / LANES; v++)
        vec_store(passed + v * LANES, found[v]);
    for (size_t i = 0; i < BLOCK; i++)
        piece[i] = w.first + (size_t)(int)passed[i];
}

/* A binary search for a whole block. The piece of place i is always among the `left` pieces from
 * low[i] on. */
static inline void bisect(const double *x, window w, const double *at, size_t *piece) {
    enum { ABREAST = 8 }; /* few enough to stay in registers */
    for (size_t first = 0; first < BLOCK; first += ABREAST) {
        size_t low[ABREAST];
        for (size_t i = 0; i < ABREAST; i++)
            low[i] = w.first;
        for (size_t left = w.last - w.first + 1; left > 1; left -= left / 2)
            for (size_t i = 0; i < ABREAST; i++) {
                const size_t middle = low[i] + left / 2;
                low[i] = islessequal(x[middle], at[first + i]) ? middle : low[i];
            }
        UNROLLED
        for (size_t i = 0; i < ABREAST; i++)
            piece[first + i] = low[i];
    }
}

void KERNEL(locate_places)(locator *l) {
    const double head = l->place[0], tail = l->place[l->count - 1];
    const interval span = isless(head, tail) ? (interval){head, tail} : (interval){tail, head};
    const window w = all_within(l->place, l->padded, span.min, span.max)
                         ? widened((window){l->recent, l->recent}, l->all, l->x, span)
                         : l->all;
    const size_t pieces = w.last - w.first + 1;
    if (pieces == 1)
        for (size_t i = 0; i < BLOCK; i++)
            l->piece[i] = w.first;
    else if (l->count < BLOCK)
        for (size_t i = 0; i < l->padded; i++)
            l->piece[i] = i < l->count ? piece_at(l->x, w.first, pieces, l->place[i], false)
                                       : l->piece[i - 1];
    else if (pieces <= FEW_PIECES)
        scan(l->x, w, l->place, l->piece);
    else
        bisect(l->x, w, l->place, l->piece);
    l->recent = l->piece[l->count - 1];
}
