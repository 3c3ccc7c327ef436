/* Updates the banded QR factor R, and z = Q'b, for new rows of a least-squares problem.
 *
 * The new rows are reduced to 0 from left to right. Their entries in column j are moved onto the
 * diagonal of row j of R, either one at a time by Givens rotations or all at once by a Householder
 * reflection. What is then left of their right-hand sides is residual. Vectors run along the rows,
 * so no sum depends on the number of lanes.
 *
 * An empty row of R takes a whole new row as it is. So k equations never fill more than k rows, and
 * what the data leave undetermined stays exactly 0. */
#include "banded/band.h"

#include "base/rotation.h"
#include "base/vector.h"

/* Row j of R and z is stored in three parts: the entries, the sides and the test vector. Each
 * matches `count` elements of a new row, from `offset` on. */
typedef struct {
    double *stored;
    size_t offset, count;
} part;

enum { PARTS = 3 };

/* Finds the parts of row j, for a new row whose element `lead` lies in column j. */
static inline void find_parts(const band *b, size_t j, size_t lead, part parts[PARTS]) {
    const bool has_test = b->test_vector != NULL;
    parts[0] = (part){row_of(b, j), lead, b->width - lead};
    parts[1] = (part){sides_of(b, j), b->width, b->sides};
    parts[2] = (part){has_test ? b->test_vector + j : NULL, b->width + b->sides, has_test};
}

/* Exchanges the stored row with the matching elements of a new one. */
static inline void exchange(const part parts[PARTS], double *row) {
    UNROLLED
    for (size_t p = 0; p < PARTS; p++)
        for (size_t i = 0; i < parts[p].count; i++) {
            const double stored = parts[p].stored[i];
            parts[p].stored[i] = row[parts[p].offset + i];
            row[parts[p].offset + i] = stored;
        }
}

/* The limit of a rotation whose cosine or sine would underflow, which is a step of Gaussian
 * elimination: the row with the larger leading entry goes into R, and a multiple of it is taken
 * from the other. */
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

/* (kept, left) becomes (cos kept + sin left, cos left - sin kept). */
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

/* Makes element `lead` of a new row 0, by a rotation with row j of R. */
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

/* Adds the residuals of one equation to their norm, without forming a square that could overflow.
 */
static inline void add_to_remainder(band *b, const double *residuals) {
    for (size_t k = 0; k < b->sides; k++)
        if (residuals[k] != 0)
            b->remainder = length_of(b->remainder, residuals[k]);
}

/* Between these, a sum of squares has neither overflowed nor lost terms that matter. */
static inline bool is_safe(double squares) { return 0x1p-900 < squares && squares < 0x1p900; }

void KERNEL(rotate_with_row)(const band *b, size_t j, double *row) { rotate_into(b, j, 0, row); }

void KERNEL(update_with_row)(band *b, size_t first, double *row) {
    for (size_t lead = 0; lead < min_size(b->width, b->rows - first); lead++)
        rotate_into(b, first + lead, lead, row);
    add_to_remainder(b, row + b->width);
    fill(row + b->width, b->sides + 1, 0);
}

/* New rows, which lie `length` apart. */
typedef struct {
    double *rows;
    size_t count, length;
} block;

/* The inner products of one column of the block with a vector of its columns. Even and odd rows are
 * summed apart, so that two additions can be under way at once. */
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

/* Householder's reflection that moves column `lead` of the block onto the diagonal of row j.
 *
 * Let x be that diagonal element above that column, and norm = -sign(x1) |x|. Then v = x - norm e1
 * has no cancellation, and v.v = -2 norm v1. So x becomes norm e1, and each later column y becomes
 * y + v (v.y)/(norm v1). Below its first element, which is `head`, v is the column itself.
 *
 * Row j is copied to `top`, in the layout of a new row, so that one loop serves all its parts.
 * Returns false, having done nothing, if a square would be out of range. */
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

/* Moves the row of the block with the largest element `lead`, unless that is 0, into the empty row
 * j of R. */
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

/* Adds the residuals of a reduced block to their norm. `squares` is scratch for each side. */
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

void KERNEL(update_with_block)(band *b, size_t first, double *rows, size_t count) {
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
