/* Folds rows into a banded triangle, a column at a time. Vectors run along the rows, so no sum
 * depends on the number of lanes.
 *
 * An empty row of the triangle takes a whole new row as it is. So k rows never fill more than k,
 * and what the data leave undetermined stays exactly 0. */
#include "banded/rotate.h"

/* Between these, a sum of squares has neither overflowed nor lost terms that matter. */
static inline bool is_safe(double squares) { return 0x1p-900 < squares && squares < 0x1p900; }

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
