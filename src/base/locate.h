/* Finds the pieces of a block of places. For kernels only.
 *
 * The places are located side by side, so their searches overlap. Sorted places are not searched
 * for in the whole table, but among the few pieces next to those of the block before. */
#ifndef CHEBPORT_BASE_LOCATE_H
#define CHEBPORT_BASE_LOCATE_H

#include "base/interval.h"
#include "base/pieces.h"
#include "base/vector.h"

/* Among FEW_PIECES, a scan by vectors is quicker than a search. */
enum { BLOCK = 32, FEW_PIECES = LANES > 1 ? 21 : 0 };

/* The pieces from first to last. */
typedef struct {
    size_t first, last;
} window;

/* Widens a window, by steps that double, until it holds the pieces of all the span. */
static inline window widened(window w, window all, const double *x, interval span) {
    for (size_t step = 1; w.first > all.first && span.min < x[w.first]; step *= 2)
        w.first -= min_size(step, w.first - all.first);
    for (size_t step = 1; w.last < all.last && span.max >= x[w.last + 1]; step *= 2)
        w.last += min_size(step, all.last - w.last);
    return w;
}

/* Compares a whole block of places with the start of every piece. */
static inline void scan(const double *x, window w, const double *at, size_t *piece) {
    double passed[BLOCK];
    vec found[BLOCK / LANES];
    for (size_t v = 0; v < BLOCK / LANES; v++)
        found[v] = vec_set(0);
    for (size_t k = 1; k <= w.last - w.first; k++)
        for (size_t v = 0; v < BLOCK / LANES; v++)
            found[v] = vec_select(vec_less(vec_load(at + v * LANES), vec_set(x[w.first + k])),
                                  found[v], vec_set(as_double(k)));
    for (size_t v = 0; v < BLOCK / LANES; v++)
        vec_store(passed + v * LANES, found[v]);
    for (size_t i = 0; i < BLOCK; i++)
        piece[i] = w.first + (size_t)(int)passed[i];
}

/* Bisects for a whole block of places, one step of them all at a time. */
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
        memcpy(piece + first, low, sizeof low);
    }
}

/* Piece i starts at x[i]. A place beyond all the pieces gets the nearest. */
typedef struct {
    const double *x;
    window all;
    size_t recent; /* the piece of the last place */
    size_t count, padded;
    double place[BLOCK];
    size_t piece[BLOCK];
} locator;

static inline void start_locator(locator *l, const double *x, window all) {
    l->x = x;
    l->all = all;
    l->recent = all.first;
}

/* Takes up to BLOCK of the places that are left, and pads them to whole vectors with the last. */
static inline void take_places(locator *l, const double *at, size_t left) {
    l->count = min_size(BLOCK, left);
    l->padded = whole_vectors(l->count);
    for (size_t i = 0; i < l->count; i += LANES)
        vec_store(l->place + i, vec_load_repeating(at + i, l->count - i));
}

static inline void locate_places(locator *l) {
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

#endif
