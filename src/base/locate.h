/* Finds which piece of a piecewise polynomial holds each of many evaluation points, here called
 * places. A caller loops over blocks of them: take_places, then locate_places, and then it
 * evaluates l->place[i] in l->piece[i]. Only kernels with vectors of full width may include
 * this. */
#ifndef CHEBPORT_BASE_LOCATE_H
#define CHEBPORT_BASE_LOCATE_H

#include "base/interval.h"
#include "base/pieces.h"
#include "base/vector.h"

enum { BLOCK = 32 };

/* The pieces from first to last. */
typedef struct {
    size_t first, last;
} window;

/* A block of `count` places, padded to whole vectors, and their pieces. */
typedef struct {
    const double *x;
    window all;
    size_t recent; /* the piece of the last place */
    size_t count, padded;
    double place[BLOCK];
    size_t piece[BLOCK];
} locator;

/* Prepares to search the pieces `all`, where piece i starts at x[i]. */
static inline void start_locator(locator *l, const double *x, window all) {
    l->x = x;
    l->all = all;
    l->recent = all.first;
}

/* Copies up to BLOCK of the `left` places at `at`, and pads them to whole vectors with the last. */
static inline void take_places(locator *l, const double *at, size_t left) {
    l->count = min_size(BLOCK, left);
    l->padded = whole_vectors(l->count);
    for (size_t i = 0; i < l->count; i += LANES)
        vec_store(l->place + i, vec_load_repeating(at + i, l->count - i));
}

/* Sets l->piece[i], for i < l->padded, to the last piece that starts at or below l->place[i]. A
 * place below them all gets the first. */
INTERNAL void KERNEL(locate_places)(locator *l);

#endif
