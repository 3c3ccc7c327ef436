#include "fits.h"

#include <math.h>

/* s falls steeply while terms still capture the curve, and levels off once they fit only noise.
 * This takes the first degree that comes within a quarter of the least s, or to rounding error. */
static long choose_degree(const double *s, long top) {
    double least = s[0];
    for (long degree = 1; degree <= top; degree++)
        least = fmin(least, s[degree]);
    long degree = 0;
    while (s[degree] > fmax(1.25 * least, 1e-14 * s[0]))
        degree++;
    return degree;
}

static long report_degrees(const char *measure, const double *s, long top, long degree) {
    if (degree < 0)
        degree = choose_degree(s, top);
    printf("# degree, %s\n", measure);
    for (long i = 0; i <= top; i++)
        printf("%5ld %12.3e%s\n", i, s[i], i == degree ? "  # chosen" : "");
    return degree;
}

static series fit(const points *data, long top, long degree) {
    const chebport_int terms = (chebport_int)top + 1;
    const size_t size = (size_t)terms;
    double *const a = allocate(size * size, sizeof *a), *const s = allocate(size, sizeof *s);
    double *const work = allocate(2 * size + 3 * (size_t)data->m, sizeof *work);
    chebport_int ifail = 0;
    e02adf_(&data->m, &terms, &terms, data->x, data->y, data->w, work + 2 * size, work, a, s,
            &ifail);

    degree = report_degrees("root mean square residual", s, top, degree);

    /* The fit of each degree is a row of the column-major a. */
    const series p = {data->x[0], data->x[data->m - 1], (chebport_int)degree + 1,
                      allocate(size, sizeof *a)};
    for (size_t j = 0; j < (size_t)p.terms; j++)
        p.a[j] = a[(size_t)degree + j * size];
    free(a);
    free(s);
    free(work);
    return p;
}

void print_least_squares(const points *data, long top, long degree, long grid) {
    series columns[3];
    columns[0] = fit(data, top, degree);
    columns[1] = derivative_of(columns[0]);
    columns[2] = integral_of(columns[0]);
    print_series(columns[0]);
    print_grid(GRID_HEADING, columns, grid);
    for (int c = 0; c < 3; c++)
        free(columns[c].a);
}

/* The value, the derivative and an integral, by Horner's rule. */
static void evaluate_powers(const double *a, long degree, double t, double result[3]) {
    result[0] = result[1] = result[2] = 0;
    for (long k = degree; k >= 0; k--) {
        result[1] = result[1] * t + result[0];
        result[0] = result[0] * t + a[k];
        result[2] = (result[2] + a[k] / (double)(k + 1)) * t;
    }
}

/* Powers of x itself could not hold the answer, so x is centred and scaled. */
void print_minimax(const points *data, long top, long degree, long grid) {
    const double first = data->x[0], last = data->x[data->m - 1];
    const double middle = first / 2 + last / 2, half = last / 2 - first / 2;
    const size_t terms = (size_t)top + 1;
    double *const t = allocate((size_t)data->m + terms * (terms + 1), sizeof *t);
    double *const errors = t + data->m, *const all = errors + terms;
    for (chebport_int i = 0; i < data->m; i++)
        t[i] = (data->x[i] - middle) / half;
    for (size_t k = 0; k < terms; k++) {
        e02alc(data->m, t, data->y, (Integer)k, all + k * terms, errors + k, NAGERR_DEFAULT);
        errors[k] = fabs(errors[k]);
    }
    degree = report_degrees("largest error", errors, top, degree);
    const double *const a = all + (size_t)degree * terms;
    printf("# a(0) + a(1) t + a(2) t^2 + ..., where t = (x - %s)/%s\n#%4s %24s\n", EXACTLY(middle),
           EXACTLY(half), "i", "a(i)");
    for (long k = 0; k <= degree; k++)
        printf("%5ld %24.17g\n", k, a[k]);

    double start[3], here[3];
    evaluate_powers(a, degree, t[0], start);
    printf("# %s\n", GRID_HEADING);
    for (long i = 0; i < grid; i++) {
        const double x = grid_point(first, last, i, grid);
        evaluate_powers(a, degree, (x - middle) / half, here);
        print_row(x, (double[]){here[0], here[1] / half, (here[2] - start[2]) * half}, 3);
    }
    free(t);
}
