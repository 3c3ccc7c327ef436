/* Values and slopes of a Hermite curve, a block of places at a time.
 *
 * The places of a block are located side by side, so their searches overlap. Sorted places are not
 * searched for in the whole table, but among the few pieces next to those of the block before. */
#include "monotone/piece.h"

/* Among FEW_PIECES, a scan by vectors is quicker than a search. */
enum { BLOCK = 32, FEW_PIECES = 7 * (LANES - 1) };

/* The pieces from first to last. */
typedef struct {
    size_t first, last;
} window;

/* Widens a window, by steps that double, until it holds the pieces of all the span. */
static window widened(window w, const monotone_curve *curve, interval span) {
    const size_t last_piece = curve->points - 2;
    for (size_t step = 1; w.first > 0 && span.min < curve->x[w.first]; step *= 2)
        w.first -= min_size(step, w.first);
    for (size_t step = 1; w.last < last_piece && span.max >= curve->x[w.last + 1]; step *= 2)
        w.last += min_size(step, last_piece - w.last);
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

static inline void locate(const double *x, window w, const double *at, size_t count,
                          size_t *piece) {
    const size_t pieces = w.last - w.first + 1;
    if (count < BLOCK)
        for (size_t i = 0; i < count; i++)
            piece[i] = piece_at(x, w.first, pieces, at[i], false);
    else if (pieces <= FEW_PIECES)
        scan(x, w, at, piece);
    else
        bisect(x, w, at, piece);
}

size_t KERNEL(monotone_values)(const monotone_curve *curve, size_t count, const double *at,
                               double *values, double *slopes, double *outside) {
    const monotone_curve local = *curve; /* stores to the results cannot alias a copy */
    const interval range = monotone_range(&local);
    const double factor = headroom(range.min, range.max);
    size_t first_outside = count, last_piece = 0;
    for (size_t first = 0; first < count; first += BLOCK) {
        const size_t size = min_size(BLOCK, count - first), padded = whole_vectors(size);
        double place[BLOCK];
        size_t piece[BLOCK];
        for (size_t i = 0; i < size; i += LANES)
            vec_store(place + i, vec_load_repeating(at + first + i, size - i));

        const double head = at[first], tail = at[first + size - 1];
        const interval span = isless(head, tail) ? (interval){head, tail} : (interval){tail, head};
        const bool is_between_its_ends = first > 0 && all_within(place, padded, span.min, span.max);
        locate(local.x,
               is_between_its_ends ? widened((window){last_piece, last_piece}, &local, span)
                                   : (window){0, local.points - 2},
               place, padded, piece);
        last_piece = piece[size - 1];

        if (first_outside == count && !all_within(place, padded, range.min, range.max)) {
            for (first_outside = first; interval_contains(range, at[first_outside]);)
                first_outside++;
            *outside = at[first_outside];
        }
        for (size_t i = 0; i < size; i += LANES) {
            const monotone_piece p = pieces_near(&local, piece + i, vec_load(place + i), factor);
            const vec s = share_of_piece(&p, vec_load(place + i));
            vec_store_up_to(values + first + i, size - i, piece_value(&p, s));
            if (slopes != NULL)
                vec_store_up_to(slopes + first + i, size - i, piece_slope(&p, s));
        }
    }
    return first_outside;
}
