/* Folds rows into a banded triangle, a column at a time. Vectors run along the rows, so no sum
 * depends on the number of lanes.
 *
 * An empty row of the triangle takes a whole new row as it is. So k rows never fill more than k,
 * and what the data leave undetermined stays exactly 0. */
#include "banded/band.h"

#include "base/rotation.h"
#include "base/vector.h"

/* Between these, a sum of squares has neither overflowed nor lost terms that matter. */
static inline bool is_safe(double squares) { return 0x1p-900 < squares && squares < 0x1p900; }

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

void KERNEL(fold_row)(band *b, size_t first, double *row) {
    for (size_t lead = 0; lead < min_size(b->width, b->rows - first); lead++)
        rotate_into(b, first + lead, lead, row);
    add_to_remainder(b, row + b->width);
    fill(row + b->width, b->sides + 1, 0);
}

typedef struct {
    double *rows;
    size_t count, length;
} block;

/* The products of a column with a vector of columns. Two sums hide the latency. */
static inline vec products(block k, const double *column, const double *columns) {
    vec even = vec_set(0), odd = even;
    size_t at = 0;
    for (size_t left = k.count; left >= 2; left -= 2, at += 2 * k.length) {
        even = vec_mul_add(vec_set(column[at]), vec_load(columns + at), even);
        odd = vec_mul_add(vec_set(column[at + k.length]), vec_load(columns + at + k.length), odd);
    }
    if (k.count % 2 == 1)
        even = vec_mul_add(vec_set(column[at]), vec_load(columns + at), even);
    return even + odd;
}

/* Householder's reflection that moves a column of the block onto the diagonal of row j. Returns
 * false, having done nothing, if the squares are out of range. */
static inline bool reflect_into(const band *b, size_t j, size_t lead, block k, double *top) {
    const double *const column = k.rows + lead;
    const double diagonal = *row_of(b, j);
    if (!is_safe(fabs(diagonal)) || !isless(fabs(diagonal), 0x1p400))
        return false;
    const double below = vec_first(products(k, column, column));
    if (!is_safe(below))
        return false;
    const double norm = -copysign(sqrt(mul_add(diagonal, diagonal, below)), diagonal);
    const double head = diagonal - norm, scale = 1 / (norm * head);
    part parts[PARTS];
    find_parts(b, j, lead, parts);
    exchange(parts, top);
    for (size_t c = lead + 1; c < parts[2].offset + parts[2].count; c += LANES) {
        const vec old = vec_load(top + c);
        const vec step = vec_mul_add(old, vec_set(head), products(k, column, k.rows + c)) * scale;
        vec_store(top + c, vec_mul_add(step, vec_set(head), old));
        for (size_t at = 0; at < k.count * k.length; at += k.length)
            vec_store(k.rows + at + c,
                      vec_mul_add(step, vec_set(column[at]), vec_load(k.rows + at + c)));
    }
    top[lead] = norm;
    exchange(parts, top);
    return true;
}

/* Moves the row with the largest element `lead`, unless that is 0, into the empty row j. */
static inline void give_up_a_row(const band *b, size_t j, size_t lead, block *k) {
    double *best = k->rows;
    for (size_t i = 1; i < k->count; i++)
        if (fabs(k->rows[i * k->length + lead]) > fabs(best[lead]))
            best = k->rows + i * k->length;
    if (best[lead] == 0)
        return;
    rotate_into(b, j, lead, best);
    memmove(best, k->rows + --k->count * k->length, k->length * sizeof *best);
}

static void add_block_to_remainder(band *b, block k, double *squares) {
    const double *const residuals = k.rows + b->width;
    double sum = 0;
    for (size_t c = 0; c < b->sides; c += LANES) {
        vec down = vec_set(0);
        for (size_t at = c; at < k.count * k.length; at += k.length)
            down = vec_mul_add(vec_load(residuals + at), vec_load(residuals + at), down);
        vec_store(squares + c, down);
    }
    for (size_t c = 0; c < b->sides; c++)
        sum += squares[c];
    if (is_safe(sum))
        b->remainder = length_of(b->remainder, sqrt(sum));
    else
        for (size_t i = 0; i < k.count; i++)
            add_to_remainder(b, residuals + i * k.length);
}

void KERNEL(fold_block)(band *b, size_t first, double *rows, size_t count) {
    block k = {rows, count, row_length(b->width, b->sides)};
    double *const spare = rows + count * k.length;
    fill(spare, k.length, 0);
    for (size_t lead = 0; lead < min_size(b->width, b->rows - first) && k.count > 0; lead++) {
        const size_t j = first + lead;
        if (*row_of(b, j) == 0)
            give_up_a_row(b, j, lead, &k);
        if (k.count < 2 || !reflect_into(b, j, lead, k, spare))
            for (size_t i = 0; i < k.count; i++)
                rotate_into(b, j, lead, rows + i * k.length);
    }
    add_block_to_remainder(b, k, spare);
}
