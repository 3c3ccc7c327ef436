/* The cosine transform of cosine_transform.h by the FFT, in one of three ways. The FFT has only the
 * lengths that fft.h lists.
 *
 * If n is such a length, continue f evenly to 2n real numbers, g[r] = g[2n - r] = f[r], whose
 * Fourier transform is n a. Pack them in pairs as n complex numbers g[2r] + i g[2r+1], transform
 * those, and unpack the result.
 *
 * Otherwise halve the ends of f, and take the real part of the sum of f[r] exp(-i pi j r/n). If 2n
 * is a length of the FFT, that sum is the transform of f padded with zeros.
 *
 * If not, the identity 2jr = j^2 + r^2 - (j - r)^2 turns the sum into a convolution. With the chirp
 * w(r) = exp(-i pi r^2/2n) it is
 *
 *     w(j) times the sum of f[r] w(r) conj(w(j - r)),
 *
 * which three FFTs of any length from 2n up can find. See L. I. Bluestein, "A linear filtering
 * approach to the computation of discrete Fourier transform" (1970). */
#include "transform/cosine_transform.h"

#include "transform/fft.h"

#include <stdlib.h>

/* Exchanges the real and imaginary parts. Doing so before and after an FFT gives the inverse
 * transform, times the length. */
static complex_array swapped(complex_array z) { return (complex_array){z.im, z.re}; }

static void multiply_by(complex_array z, complex_array factor, size_t count) {
    for (size_t i = 0; i < count; i += LANES)
        complex_store(z, i, complex_times(complex_load(z, i), complex_load(factor, i)));
}

/* Sets chirp[r] = w(r) for r < count. The period of w in r^2 is 4n, so r^2 is first reduced modulo
 * 4n in integers, and the angles lose nothing as r grows. */
static void make_chirp(size_t n, size_t count, complex_array chirp) {
    for (size_t r = 0, square = 0; r < count; r++) {
        chirp.re[r] = as_double(square);
        square += 2 * r + 1;
        while (square >= 4 * n)
            square -= 4 * n;
    }
    const angle_step step = pi_over(2 * n);
    for (size_t r = 0; r < count; r += LANES)
        complex_store(chirp, r, root_of_unity(vec_load(chirp.re + r), &step));
}

/* Leaves the sums of data[r] exp(-i pi j r/n), times shape->length, in result[0..n]. It overwrites
 * the data, and takes two more arrays from `next`. */
static void bluestein(size_t n, const fft_shape *shape, complex_array data, complex_array result,
                      double *scratch, double *next) {
    const size_t length = shape->length, count = whole_vectors(n + 1);
    const complex_array spectrum = take_array(&next, length), chirp = take_array(&next, count);
    make_chirp(n, count, chirp);
    multiply_by(data, chirp, count);
    KERNEL(fft)(shape, data, spectrum, scratch);

    /* The filter is the conjugate chirp at offsets -n..n. The data are already 0 in between. */
    for (size_t r = 0; r <= n; r++) {
        const size_t mirror = r > 0 ? length - r : 0;
        data.re[r] = data.re[mirror] = chirp.re[r];
        data.im[r] = data.im[mirror] = -chirp.im[r];
    }
    KERNEL(fft)(shape, data, result, scratch);

    multiply_by(spectrum, result, length);
    KERNEL(fft)(shape, swapped(spectrum), swapped(result), scratch);
    multiply_by(result, chirp, count);
}

/* A transform under way. Values near 1 keep the sums, which grow like n^2, far from overflow, so f
 * is multiplied by `down`. */
typedef struct {
    size_t n;
    double down;
    fft_shape shape;
    complex_array data, result;
    double *scratch, *spare;
} transform;

/* The second and third ways. */
static void transform_padded(const transform *t, const double *f, double *a) {
    const size_t n = t->n, length = t->shape.length;
    for (size_t r = 0; r <= n; r++)
        t->data.re[r] = f[r] * t->down;
    t->data.re[0] *= 0.5;
    t->data.re[n] *= 0.5;
    fill(t->data.re + n + 1, length - n - 1, 0);
    fill(t->data.im, length, 0);

    if (length == 2 * n)
        KERNEL(fft)(&t->shape, t->data, t->result, t->scratch);
    else
        bluestein(n, &t->shape, t->data, t->result, t->scratch, t->spare);

    const double divisor = 0.5 * (double)n * (length == 2 * n ? 1 : (double)length),
                 up = 1 / t->down;
    t->result.re[n] *= 0.5;
    for (size_t j = 0; j <= n; j += LANES)
        vec_store_up_to(a + j, n + 1 - j, vec_load(t->result.re + j) / divisor * up);
}

/* p[0], p[-1], ... */
static inline vec load_backwards(const double *p) {
    size_t at[LANES];
    for (size_t i = 0; i < LANES; i++)
        at[i] = LANES - 1 - i;
    return vec_gather(p - (LANES - 1), at);
}

/* Recovers a from the transform z of the pairs. With p = z[j], q = z[n-j] and h = j pi/n,
 *
 *     2n a[j] and 2n a[n-j] = Re(p + q) +- (Im(p + q) cos h - Re(p - q) sin h).
 *
 * To save sines and cosines, exp(-ih) is coarse (1 + fine), with one coarse root for each run of
 * terms and one fine root for each position in a run. */
static void unpack(const transform *t, double *a) {
    enum { RUN = 2 * MAX_LANES }; /* terms whose angles are found from one */
    const size_t n = t->n;
    const complex_array z = t->result, coarse = t->data;
    const angle_step step = pi_over(n);
    const double divisor = 2 * (double)n, up = 1 / t->down;
    complex_vec fine[RUN / LANES];
    for (size_t i = 0; i < RUN; i += LANES)
        fine[i / LANES] = root_less_one(vec_count_from(i + 1), &step);
    for (size_t run = 0; run < n / 2 / RUN; run += LANES)
        complex_store(coarse, run, root_of_unity(vec_count_from(run) * (double)RUN, &step));
    for (size_t i = 0; i < n / 2; i += LANES) {
        const size_t j = i + 1;
        const complex_vec root =
            times_one_plus(complex_set(coarse, i / RUN), fine[i % RUN / LANES]);
        const complex_vec p = complex_load(z, j),
                          q = {load_backwards(z.re + n - j), load_backwards(z.im + n - j)};
        const vec even = p.re + q.re,
                  odd = vec_mul_add(p.im + q.im, root.re, (p.re - q.re) * root.im);
        double mirrored[LANES];
        vec_store(mirrored, (even - odd) / divisor * up);
        vec_store(a + n - i - LANES, load_backwards(mirrored + LANES - 1));
        vec_store(a + j, (even + odd) / divisor * up);
    }
    a[0] = 2 * (z.re[0] + z.im[0]) / divisor * up;
    a[n] = (z.re[0] - z.im[0]) / divisor * up;
}

/* The first way. The second half of the pairs is the first half read backwards. */
static void transform_packed(const transform *t, const double *f, double *a) {
    const size_t n = t->n;
    const complex_array z = t->data;
    for (size_t r = 0; r < n / 2; r += LANES)
        complex_store(z, r,
                      (complex_vec){vec_load_strided(f + 2 * r, 2) * t->down,
                                    vec_load_strided(f + 2 * r + 1, 2) * t->down});
    z.re[n / 2] = f[n] * t->down;
    for (size_t r = n / 2; r < n; r += LANES)
        complex_store(
            z, r, (complex_vec){load_backwards(z.re + n - r), load_backwards(z.im + n - r - 1)});
    KERNEL(fft)(&t->shape, z, t->result, t->scratch);
    unpack(t, a);
}

bool KERNEL(fast_cosine_transform)(size_t n, const double *f, double *a) {
    if (n > SIZE_MAX / 256) /* the size in bytes below could overflow */
        return false;
    transform t = {.n = n, .shape = KERNEL(fft_shape_for)(n)};
    if (t.shape.length != n)
        t.shape = KERNEL(fft_shape_for)(2 * n);
    const size_t length = t.shape.length;
    const size_t arrays = length > 2 * n ? 3 * length + whole_vectors(n + 1) : 2 * length;
    double *const storage = malloc((LANES + t.shape.scratch + 2 * arrays) * sizeof *storage);
    if (storage == NULL)
        return false;
    t.scratch = vec_align(storage);
    t.spare = t.scratch + t.shape.scratch;
    t.data = take_array(&t.spare, length);
    t.result = take_array(&t.spare, length);
    t.down = power_of_two(-exponent_of(largest_modulus(f, n + 1)));
    if (length == n)
        transform_packed(&t, f, a);
    else
        transform_padded(&t, f, a);
    free(storage);
    return true;
}
