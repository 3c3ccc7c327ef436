#include "problems.h"

#include <math.h>
#include <string.h>

static __thread uint64_t state;

void seed(uint64_t value) { state = value; }

/* SplitMix64 */
double uniform(double low, double high) {
    uint64_t z = state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
    return low + (high - low) * ((double)((z ^ (z >> 31)) >> 11) * 0x1p-53);
}

chebport_int whole(chebport_int low, chebport_int high) {
    return low + (chebport_int)uniform(0, (double)(high - low + 1));
}

double *uniform_array(chebport_int count, double low, double high) {
    double *const values = temporary(count, sizeof *values);
    for (chebport_int i = 0; i < count; i++)
        values[i] = uniform(low, high);
    return values;
}

hermite hermite_of(double xmin, double xmax, chebport_int m, const double *x,
                   const chebport_int *ip, const double *y) {
    hermite p = {xmin, xmax, m, m, x, y, ip};
    for (chebport_int i = 0; i < m; i++)
        p.n += ip[i];
    return p;
}

chebport_int top_order(const hermite *p) {
    chebport_int top = 0;
    for (chebport_int i = 0; i < p->m; i++)
        top = p->ip[i] > top ? p->ip[i] : top;
    return top;
}

static double position(spacing nodes, double i, double m) {
    if (nodes == CHEBYSHEV)
        return (1 - cos(PI * (i + 0.5) / m)) / 2;
    return nodes == EQUISPACED ? i / fmax(1, m - 1) : (i + uniform(0.2, 0.8)) / m;
}

hermite random_hermite(spacing nodes, chebport_int m, chebport_int least, chebport_int most,
                       data_kind kind, double xmin, double xmax) {
    double *const x = temporary(m, sizeof *x), *const y = temporary(m * (most + 1), sizeof *y);
    chebport_int *const ip = temporary(m, sizeof *ip);
    for (chebport_int i = 0; i < m; i++) {
        const chebport_int other = whole(0, i);
        x[i] = x[other];
        x[other] = fmin(xmax, xmin + (xmax - xmin) * position(nodes, (double)i, (double)m));
        ip[i] = whole(least, most);
    }
    const double phase = uniform(0, 1);
    for (chebport_int i = 0, j = 0; i < m; i++)
        for (int k = 0; k <= ip[i]; k++)
            y[j++] =
                kind == SMOOTH ? pow(3, k) * sin(3 * x[i] + phase + k * PI / 2) : uniform(-2, 2);
    return hermite_of(xmin, xmax, m, x, ip, y);
}

hermite small_random_hermite(spacing nodes) {
    const double xmin = uniform(-8, 8), width = pow(10, uniform(-1, 0.7));
    const chebport_int m = whole(1, 13), most = whole(0, 3);
    return random_hermite(nodes, m, 0, most, whole(0, 1) ? SMOOTH : NOISE, xmin, xmin + width);
}

const hermite published_hermite = {2,
                                   6,
                                   4,
                                   7,
                                   (const double[]){2, 4, 5, 6},
                                   (const double[]){1, 2, -1, 1, 2, 4, -2},
                                   (const chebport_int[]){0, 1, 0, 2}};
const double published_interpolant[7] = {73 / 8.0,   -293 / 64.0, 59 / 128.0, 365 / 128.0,
                                         -45 / 16.0, 285 / 128.0, -91 / 128.0};

samples noisy_samples(chebport_int m, double xmin, double xmax) {
    const samples s = {m, temporary(m, sizeof(double)), temporary(m, sizeof(double)),
                       uniform_array(m, 0.1, 1)};
    for (chebport_int i = 0; i < m; i++) {
        const double share = position(JITTERED, (double)i, (double)m);
        s.x[i] = xmin + (xmax - xmin) * share;
        s.y[i] = sin(5 * share) + uniform(-0.1, 0.1);
    }
    return s;
}

samples measured_samples(chebport_int m) {
    const samples s = noisy_samples(m, 1, 3);
    s.w[m / 3] = m % 2 ? 1e10 : 1;
    return s;
}

samples scaled_samples(chebport_int m, int trial) {
    static const double scales[SCALES][3] = {{0, 1, 1},
                                             {2451545, 2451546, 1},
                                             {-3, 5, 1e200},
                                             {2451545, 2451910, 1e-200},
                                             {-1e200, 1e200, 1e200},
                                             {0, 1e-200, 1e-200}};
    const double *const scale = scales[trial % SCALES];
    samples s = noisy_samples(m, scale[0], scale[1]);
    s.y = uniform_array(m, -scale[2], scale[2]);
    return s;
}

lines noisy_lines(chebport_int n, chebport_int least_points) {
    lines data = {.n = n, .m = temporary(n, sizeof(chebport_int)), .y = noisy_samples(n, -1, 4).x};
    data.xmin = uniform_array(n, 0, 1);
    data.xmax = uniform_array(n, 2, 3);
    data.points = noisy_samples(n * (least_points + 5), 0, 1);
    data.points.m = 0;
    for (chebport_int s = 0; s < n; s++) {
        data.m[s] = whole(least_points, least_points + 5);
        const samples line = noisy_samples(data.m[s], data.xmin[s], data.xmax[s]);
        memcpy(data.points.x + data.points.m, line.x, (size_t)line.m * sizeof *line.x);
        data.points.m += line.m;
    }
    return data;
}
