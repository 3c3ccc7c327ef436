/* The rotation of a new row with one row of a banded triangle. For kernels only. */
#ifndef CHEBPORT_BANDED_ROTATE_H
#define CHEBPORT_BANDED_ROTATE_H

#include "banded/band.h"
#include "base/rotation.h"
#include "base/vector.h"

/* Row j of the triangle is stored in three parts. Each faces a part of a new row, in which column
 * j is element `lead`. */
typedef struct {
    double *stored;
    size_t offset, count;
} part;

enum { PARTS = 3 };

static inline void find_parts(const band *b, size_t j, size_t lead, part parts[PARTS]) {
    const bool has_probe = b->probe != NULL;
    parts[0] = (part){row_of(b, j), lead, b->width - lead};
    parts[1] = (part){sides_of(b, j), b->width, b->sides};
    parts[2] = (part){has_probe ? b->probe + j : NULL, b->width + b->sides, has_probe};
}

static inline void exchange(const part parts[PARTS], double *row) {
    UNROLLED
    for (size_t p = 0; p < PARTS; p++)
        for (size_t i = 0; i < parts[p].count; i++) {
            const double stored = parts[p].stored[i];
            parts[p].stored[i] = row[parts[p].offset + i];
            row[parts[p].offset + i] = stored;
        }
}

/* What a rotation comes to when its cosine or sine would underflow: the heavier row stays as it is,
 * and a multiple of it leaves the other. */
static COLD void eliminate(const band *b, size_t j, size_t lead, double *row) {
    part parts[PARTS];
    find_parts(b, j, lead, parts);
    if (fabs(row[lead]) > fabs(*parts[0].stored))
        exchange(parts, row);
    const double pivot = *parts[0].stored, entry = row[lead];
    for (size_t p = 0; p < PARTS; p++)
        for (size_t i = 0; i < parts[p].count; i++)
            row[parts[p].offset + i] -= entry * (parts[p].stored[i] / pivot);
}

static inline void turn(rotation g, double *kept, double *left, size_t count) {
    size_t i = 0;
    for (; i + LANES <= count; i += LANES) {
        const vec a = vec_load(kept + i), b = vec_load(left + i);
        vec_store(kept + i, vec_mul_add(vec_set(g.cos), a, g.sin * b));
        vec_store(left + i, vec_mul_add(vec_set(g.cos), b, -g.sin * a));
    }
    for (; i < count; i++) {
        const double a = kept[i], b = left[i];
        kept[i] = mul_add(g.cos, a, g.sin * b);
        left[i] = mul_add(g.cos, b, -g.sin * a);
    }
}

/* Removes element `lead` of the row, with row j of the triangle. */
static inline void rotate_into(const band *b, size_t j, size_t lead, double *row) {
    part parts[PARTS];
    find_parts(b, j, lead, parts);
    double *const diagonal = parts[0].stored;
    if (row[lead] == 0)
        return;
    if (*diagonal == 0) {
        exchange(parts, row);
        return;
    }
    const rotation g = rotation_onto_first(*diagonal, row[lead]);
    if (USUALLY(fabs(g.cos * g.sin) > 0x1p-900)) {
        *diagonal = g.length;
        turn(g, diagonal + 1, row + lead + 1, parts[0].count - 1);
        turn(g, parts[1].stored, row + parts[1].offset, parts[1].count);
        turn(g, parts[2].stored, row + parts[2].offset, parts[2].count);
    } else {
        eliminate(b, j, lead, row);
    }
    row[lead] = 0;
}

static inline void add_to_remainder(band *b, const double *residuals) {
    for (size_t k = 0; k < b->sides; k++)
        if (residuals[k] != 0)
            b->remainder = length_of(b->remainder, residuals[k]);
}

#endif
