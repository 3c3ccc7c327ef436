/* The four-step FFT. For a length N = RC, see the input as a matrix x(r, c) = in[rC + c] of R rows
 * and C columns. With w(L) = exp(-2 pi i/L),
 *
 *     out[j + Rk] = sum over c of w(C)^(ck) w(N)^(cj) (sum over r of w(R)^(rj) x(r, c)).
 *
 * So the steps are to transform each column, multiply by the twiddle factors w(N)^(cj), transpose,
 * and transform each column again. Each lane carries one column, so the butterflies need no
 * shuffles, and a strip of LANES columns stays in cache while Stockham's algorithm transforms it.
 * No plan is kept between calls.
 *
 * See C. Van Loan, "Computational Frameworks for the Fast Fourier Transform" (1992). */
#include "transform/fft.h"

enum { LARGEST_RADIX = 5, SHORT_FFT = 384 };

/* LANES neighbouring columns of the matrix. Each pass reads `data` and writes `spare`. */
typedef struct {
    size_t length;
    complex_array roots; /* exp(-2 pi i j/length) */
    complex_vec *data, *spare;
} strip;

/* For each odd factor, doubles the shorter side until the matrix is large enough. The scratch holds
 * the two arrays and the roots of a strip, and then the twiddle factors. */
fft_shape KERNEL(fft_shape_for)(size_t length) {
    fft_shape best = {SIZE_MAX, 0, 0, 0};
    for (size_t odd = 1; odd <= LARGEST_RADIX; odd += 2) {
        size_t rows = MAX_LANES, columns = MAX_LANES * odd;
        while (rows * columns < length) {
            if (rows < columns)
                rows *= 2;
            else
                columns *= 2;
        }
        const size_t longer = rows < columns ? columns : rows;
        if (rows * columns < best.length)
            best = (fft_shape){rows * columns, rows, columns,
                               (4 * LANES + 2) * longer + (2 * MAX_LANES + 2) * rows};
    }
    return best;
}

/* Lays out a strip at the start of the scratch, and tabulates its roots of unity. */
static strip prepare_strip(size_t length, double *scratch) {
    complex_vec *const vectors = (complex_vec *)(void *)scratch;
    double *const roots = scratch + length * 4 * LANES;
    const strip s = {length, {roots, roots + length}, vectors, vectors + length};
    const angle_step step = pi_over(length / 2);
    for (size_t j = 0; j < length; j += LANES)
        complex_store(s.roots, j, root_of_unity(vec_count_from(j), &step));
    return s;
}

/* z w(L)^power, where L is the strip's length. */
static inline complex_vec times_root(const strip *s, complex_vec z, size_t power) {
    return complex_times(z, complex_set(s->roots, power));
}

static inline complex_vec plus(complex_vec a, complex_vec b) {
    return (complex_vec){a.re + b.re, a.im + b.im};
}

static inline complex_vec minus(complex_vec a, complex_vec b) {
    return (complex_vec){a.re - b.re, a.im - b.im};
}

/* One pass of Stockham's algorithm, by decimation in frequency. After passes whose radices multiply
 * to D = `done`, the strip holds D interleaved sequences, and term k of the transform of sequence q
 * is term q + Dk of the result. A pass of radix p splits each sequence into p. For each multiple m
 * of D below L/p, which is `power` here, and with w = w(L),
 *
 *     y[pm + kD + q] = w^(km) (sum over j < p of w^(jkL/p) x[m + q + jL/p]).
 *
 * When D = L the result is in order. For p = 4, w^(L/4) = -i and the sum needs no product. */
static void radix_four_pass(const strip *s, size_t done) {
    const size_t quarter = s->length / 4;
    for (size_t power = 0; power < quarter; power += done) {
        const complex_vec *x = s->data + power;
        complex_vec *y = s->spare + 4 * power;
        for (size_t q = 0; q < done; q++, x++, y++) {
            const complex_vec a = plus(x[0], x[2 * quarter]), b = minus(x[0], x[2 * quarter]);
            const complex_vec c = plus(x[quarter], x[3 * quarter]);
            const complex_vec d = minus(x[quarter], x[3 * quarter]), i_d = {-d.im, d.re};
            y[0] = plus(a, c);
            y[done] = times_root(s, minus(b, i_d), power);
            y[2 * done] = times_root(s, minus(a, c), 2 * power);
            y[3 * done] = times_root(s, plus(b, i_d), 3 * power);
        }
    }
}

/* The same for any radix, straight from that formula. */
static inline void any_radix_pass(const strip *s, size_t done, size_t radix) {
    const size_t part = s->length / radix;
    for (size_t power = 0; power < part; power += done) {
        for (size_t q = 0; q < done; q++) {
            complex_vec x[LARGEST_RADIX];
            for (size_t j = 0; j < radix; j++)
                x[j] = s->data[power + q + j * part];
            for (size_t k = 0; k < radix; k++) {
                complex_vec sum = x[0];
                for (size_t j = 1; j < radix; j++)
                    sum = plus(sum, k > 0 ? times_root(s, x[j], j * k % radix * part) : x[j]);
                s->spare[radix * power + k * done + q] =
                    k > 0 ? times_root(s, sum, k * power) : sum;
            }
        }
    }
}

/* Leaves in s->data the transforms of the LANES columns that start at column `first`. */
static void transform_strip(strip *s, complex_array matrix, size_t width, size_t first) {
    for (size_t row = 0; row < s->length; row++)
        s->data[row] = complex_load(matrix, row * width + first);
    for (size_t done = 1, radix; done < s->length; done *= radix) {
        const size_t left = s->length / done;
        radix = left % 4 == 0 ? 4 : left % 2 == 0 ? 2 : left;
        if (radix == 4)
            radix_four_pass(s, done);
        else if (radix == 2)
            any_radix_pass(s, done, 2);
        else if (radix == 3)
            any_radix_pass(s, done, 3);
        else
            any_radix_pass(s, done, 5);
        complex_vec *const result = s->spare;
        s->spare = s->data;
        s->data = result;
    }
}

/* The twiddle factors w(N)^(cj). With c = b + d, where b is a multiple of MAX_LANES and d the
 * remainder, each is coarse (1 + fine) for coarse = w(N)^(bj) and fine = w(N)^(dj) - 1. That saves
 * most of the sines and cosines, and is accurate while the second angle is small. In a short
 * transform it is not small, so every factor is found directly. */
typedef struct {
    bool is_direct;
    angle_step step;
    complex_array coarse, fine; /* one and MAX_LANES for each row */
} twiddle_factors;

/* Tabulates the fine factors w(N)^(dj) - 1, for each row j and each d < MAX_LANES. */
static twiddle_factors prepare_twiddles(const fft_shape *shape, double *scratch) {
    const size_t rows = shape->rows;
    twiddle_factors roots = {shape->length <= SHORT_FFT,
                             pi_over(shape->length / 2),
                             take_array(&scratch, rows),
                             {NULL, NULL}};
    roots.fine = take_array(&scratch, rows * MAX_LANES);
    for (size_t row = 0; row < rows && !roots.is_direct; row++)
        for (size_t column = 0; column < MAX_LANES; column += LANES)
            complex_store(roots.fine, row * MAX_LANES + column,
                          root_less_one(vec_count_from(column) * as_double(row), &roots.step));
    return roots;
}

/* Multiplies a strip by its twiddle factors. Strips must come in order, since the coarse factors
 * are found only at each multiple of MAX_LANES. */
static void twiddle_strip(const strip *s, const twiddle_factors *roots, size_t column) {
    if (roots->is_direct) {
        for (size_t row = 0; row < s->length; row++)
            s->data[row] = complex_times(
                s->data[row], root_of_unity(vec_count_from(column) * as_double(row), &roots->step));
        return;
    }
    for (size_t row = 0; column % MAX_LANES == 0 && row < s->length; row += LANES)
        complex_store(roots->coarse, row,
                      root_of_unity(vec_count_from(row) * as_double(column), &roots->step));
    for (size_t row = 0; row < s->length; row++) {
        const complex_vec fine = complex_load(roots->fine, row * MAX_LANES + column % MAX_LANES);
        s->data[row] =
            complex_times(s->data[row], times_one_plus(complex_set(roots->coarse, row), fine));
    }
}

/* Each lane of the strip becomes a row of out, from row `first` on. */
static void store_transposed(const strip *s, complex_array out, size_t first) {
    const size_t down = sizeof(complex_vec) / sizeof(double);
    for (size_t row = 0; row < s->length; row += LANES)
        for (size_t lane = 0; lane < LANES; lane++) {
            const double *const top = (const double *)&s->data[row] + lane;
            complex_store(
                out, (first + lane) * s->length + row,
                (complex_vec){vec_load_strided(top, down), vec_load_strided(top + LANES, down)});
        }
}

void KERNEL(fft)(const fft_shape *shape, complex_array in, complex_array out, double *scratch) {
    const size_t rows = shape->rows, columns = shape->columns;
    strip s = prepare_strip(rows, scratch);
    const twiddle_factors roots = prepare_twiddles(shape, s.roots.im + rows);
    for (size_t column = 0; column < columns; column += LANES) {
        transform_strip(&s, in, columns, column);
        twiddle_strip(&s, &roots, column);
        store_transposed(&s, out, column);
    }
    if (columns != rows)
        s = prepare_strip(columns, scratch);
    for (size_t row = 0; row < rows; row += LANES) {
        transform_strip(&s, out, rows, row);
        for (size_t column = 0; column < columns; column++)
            complex_store(out, column * rows + row, s.data[column]);
    }
}
