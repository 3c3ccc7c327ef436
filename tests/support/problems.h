/* Seeded test problems. Their arrays are temporaries. */
#ifndef TESTS_PROBLEMS_H
#define TESTS_PROBLEMS_H

#include "arrays.h"

#include <stdint.h>

#define PI 3.14159265358979323846
#define UNIT 0x1p-53
#define COUNT(array) ((chebport_int)(sizeof(array) / sizeof *(array)))

static inline chebport_int larger(chebport_int a, chebport_int b) { return a > b ? a : b; }
static inline chebport_int smaller(chebport_int a, chebport_int b) { return a < b ? a : b; }

/* Each thread has its own generator. */
void seed(uint64_t value);
double uniform(double low, double high);
chebport_int whole(chebport_int low, chebport_int high);
double *uniform_array(chebport_int count, double low, double high);

/* Values and derivatives, laid out as for e01aef. */
typedef struct {
    double xmin, xmax;
    chebport_int m, n;
    const double *x, *y;
    const chebport_int *ip;
} hermite;

typedef enum { CHEBYSHEV, EQUISPACED, JITTERED } spacing;
typedef enum { SMOOTH, NOISE } data_kind;

/* Shuffled points with orders from `least` to `most`. */
hermite random_hermite(spacing nodes, chebport_int m, chebport_int least, chebport_int most,
                       data_kind kind, double xmin, double xmax);

/* Up to 13 points with up to 3 derivatives, on a random interval. */
hermite small_random_hermite(spacing nodes);

/* Makes n agree with ip. */
hermite hermite_of(double xmin, double xmax, chebport_int m, const double *x,
                   const chebport_int *ip, const double *y);
chebport_int top_order(const hermite *p);

/* The example in NAG's manual, and its exact solution. */
extern const hermite published_hermite;
extern const double published_interpolant[7];

typedef struct {
    chebport_int m;
    double *x, *y, *w;
} samples;

/* A noisy sine at sorted, roughly even points inside the interval, with weights from 0.1 to 1. */
samples noisy_samples(chebport_int m, double xmin, double xmax);

/* The same in [1, 3]. In every other size, one weight pins its point. */
samples measured_samples(chebport_int m);

/* Noise at roughly even points. The trial chooses plain numbers, Julian dates, or abscissae and
 * ordinates near 1e200 or 1e-200, in a cycle of SCALES. */
enum { SCALES = 6 };
samples scaled_samples(chebport_int m, int trial);

/* Data on lines, laid out as for e02caf. */
typedef struct {
    chebport_int n;
    chebport_int *m;
    double *y, *xmin, *xmax;
    samples points;
} lines;

lines noisy_lines(chebport_int n, chebport_int least_points);

#endif
