/* The complex discrete Fourier transform, for lengths 2^k times 64, 192 or 320, and the complex
 * arithmetic that goes with it. Only kernels may include this. */
#ifndef CHEBPORT_TRANSFORM_FFT_H
#define CHEBPORT_TRANSFORM_FFT_H

#include "base/trig.h"

typedef struct {
    double *re, *im;
} complex_array;

typedef struct {
    vec re, im;
} complex_vec;

/* Takes an array of `length` complex numbers from the scratch at *next. */
static inline complex_array take_array(double **next, size_t length) {
    const complex_array z = {*next, *next + length};
    *next += 2 * length;
    return z;
}

/* z[i] in every lane. */
static inline complex_vec complex_set(complex_array z, size_t i) {
    return (complex_vec){vec_set(z.re[i]), vec_set(z.im[i])};
}

static inline complex_vec complex_load(complex_array z, size_t i) {
    return (complex_vec){vec_load(z.re + i), vec_load(z.im + i)};
}

static inline void complex_store(complex_array z, size_t i, complex_vec value) {
    vec_store(z.re + i, value.re);
    vec_store(z.im + i, value.im);
}

static inline complex_vec complex_times(complex_vec a, complex_vec b) {
    return (complex_vec){vec_mul_add(a.re, b.re, -(a.im * b.im)),
                         vec_mul_add(a.re, b.im, a.im * b.re)};
}

/* exp(-ih), for the angle h = power times step. */
static inline complex_vec root_of_unity(vec power, const angle_step *step) {
    const circle_point point = on_circle(power, step);
    return (complex_vec){point.cos, -point.sin};
}

/* exp(-ih) - 1 = -2 sin(h/2) (sin(h/2) + i cos(h/2)), which does not cancel for small h. */
static inline complex_vec root_less_one(vec power, const angle_step *step) {
    const circle_point half = on_circle(0.5 * power, step);
    return (complex_vec){-2.0 * half.sin * half.sin, -2.0 * half.sin * half.cos};
}

/* z (1 + small), which adds one rounding to z where a product would add three. */
static inline complex_vec times_one_plus(complex_vec z, complex_vec small) {
    const complex_vec change = complex_times(z, small);
    return (complex_vec){z.re + change.re, z.im + change.im};
}

/* The transform sees its data as a matrix; rows and columns are multiples of MAX_LANES. */
typedef struct {
    size_t length, rows, columns;
    size_t scratch; /* doubles */
} fft_shape;

/* The shape of the shortest transform of at least this length. */
INTERNAL fft_shape KERNEL(fft_shape_for)(size_t length);

/* out[k] = sum of in[j] exp(-2 pi i j k/length). The arrays differ; scratch is aligned for vec. */
INTERNAL void KERNEL(fft)(const fft_shape *shape, complex_array in, complex_array out,
                          double *scratch);

#endif
