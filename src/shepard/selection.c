/* Hoare's selection: split the keys about a pivot, and go on in the part that holds the wanted
 * rank. The pivots follow a fixed pseudo-random sequence, so the time is O(count) for sorted and
 * periodic keys too, and the same keys always give the same permutation.
 *
 * C. A. R. Hoare, "Algorithm 65: Find", Communications of the ACM 4 (1961). */
#include "shepard/selection.h"

#include <stdbool.h>
#include <stdint.h>

/* Among first <= i < end, moves the keys below the pivot, or else those not above it, to the front.
 * Returns where the others start. Every key is exchanged, because a branch would be mispredicted
 * half the time. */
static inline size_t partition(double *key, chebport_int *item, size_t first, size_t end,
                               double pivot, bool or_equal) {
    size_t others = first;
    for (size_t i = first; i < end; i++) {
        const double this_key = key[i];
        const chebport_int this_item = item[i];
        key[i] = key[others];
        item[i] = item[others];
        key[others] = this_key;
        item[others] = this_item;
        others += (size_t)(or_equal ? this_key <= pivot : this_key < pivot);
    }
    return others;
}

static inline double median_of_three(double a, double b, double c) {
    const double low = a < b ? a : b, high = a > b ? a : b, capped = c < high ? c : high;
    return capped > low ? capped : low;
}

/* One of the keys, drawn by a linear congruential generator. */
static inline double random_key(const double *key, size_t count, uint32_t *state) {
    *state = *state * 1664525U + 1013904223U;
    return key[(uint64_t)*state * (uint32_t)count >> 32];
}

void chebport_select(double *key, chebport_int *item, size_t count, size_t rank) {
    uint32_t state = 1;
    for (size_t first = 0, end = count; end - first > 1;) {
        const double a = random_key(key + first, end - first, &state);
        const double b = random_key(key + first, end - first, &state);
        const double pivot = median_of_three(a, b, random_key(key + first, end - first, &state));
        size_t split = partition(key, item, first, end, pivot, false);
        if (split == first) { /* the pivot is the least key, so split off all that equal it */
            split = partition(key, item, first, end, pivot, true);
            if (rank < split)
                return;
        }
        if (rank < split)
            end = split;
        else
            first = split;
    }
}
