/* The cosine transform is the real part of a Fourier transform of length 2n of f, with its ends
 * halved, padded by zeros. Where the FFT lacks that length, Bluestein's identity
 * 2jr = j^2 + r^2 - (j - r)^2 turns it into a convolution of any length from 2n up. */
#include "transform/cosine_transform.h"

#include "transform/fft.h"

#include <stdlib.h>

static complex_array take_array(double **next, size_t length) {
    const complex_array z = {*next, *next + length};
    *next += 2 * length;
    return z;
}

/* The FFT between swapped parts is the inverse transform, times the length. */
static complex_array swapped(complex_array z) { return (complex_array){z.im, z.re}; }

static void multiply_by(complex_array z, complex_array factor, size_t count) {
    for (size_t i = 0; i < count; i += LANES)
        complex_store(z, i, complex_times(complex_load(z, i), complex_load(factor, i)));
}

/* chirp[r] = exp(-i pi r^2/2n) for r < count. */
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

/* Leaves the transform of data, times shape->length, in result[0..n]. */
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

bool KERNEL(fast_cosine_transform)(size_t n, const double *f, double *a) {
    if (n > SIZE_MAX / 256) /* the size in bytes below could overflow */
        return false;
    const fft_shape shape = KERNEL(fft_shape_for)(2 * n);
    const size_t length = shape.length;
    const bool convolve = length != 2 * n;
    const size_t arrays = convolve ? 3 * length + whole_vectors(n + 1) : 2 * length;
    double *const storage = malloc((LANES + shape.scratch + 2 * arrays) * sizeof *storage);
    if (storage == NULL)
        return false;
    double *const scratch = vec_align(storage), *next = scratch + shape.scratch;
    const complex_array data = take_array(&next, length), result = take_array(&next, length);

    /* Values near 1 keep the sums, which grow like n^2, far from overflow. */
    const double down = power_of_two(-exponent_of(largest_modulus(f, n + 1))), up = 1 / down;
    for (size_t r = 0; r <= n; r++)
        data.re[r] = f[r] * down;
    data.re[0] *= 0.5;
    data.re[n] *= 0.5;
    fill(data.re + n + 1, length - n - 1, 0);
    fill(data.im, length, 0);

    if (convolve)
        bluestein(n, &shape, data, result, scratch, next);
    else
        KERNEL(fft)(&shape, data, result, scratch);

    const double divisor = 0.5 * (double)n * (convolve ? (double)length : 1);
    result.re[n] *= 0.5;
    for (size_t j = 0; j <= n; j += LANES)
        vec_store_up_to(a + j, n + 1 - j, vec_load(result.re + j) / divisor * up);
    free(storage);
    return true;
}
