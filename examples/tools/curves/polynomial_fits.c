/* Fits a polynomial of each degree up to a limit, by least squares or by minimax, and chooses one
 * of them by how the error falls with the degree. */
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

/* Lists the error s of each degree, and returns the degree given, or else the one chosen. */
static long report_degrees(const char *measure, const double *s, long top, long degree) {
    if (degree < 0)
        degree = choose_degree(s, top);
    remark("# degree, %s\n", measure);
    for (long i = 0; i <= top; i++)
        remark("%5ld %12.3e%s\n", i, s[i], i == degree ? "  # chosen" : "");
    return degree;
}

curve fit_least_squares(const points *data, long top, long degree) {
    const chebport_int m = (chebport_int)data->m, terms = (chebport_int)top + 1;
    const size_t size = (size_t)terms;
    double *const a = allocate(size * size, sizeof *a), *const s = allocate(size, sizeof *s);
    double *const work = allocate(2 * size + 3 * data->m, sizeof *work);
    chebport_int ifail = 0;
    e02adf_(&m, &terms, &terms, data->x, data->y, data->w, work + 2 * size, work, a, s, &ifail);

    degree = report_degrees("root mean square residual", s, top, degree);

    /* The fit of each degree is a row of the column-major a. */
    const series p = {data->x[0], data->x[data->m - 1], (chebport_int)degree + 1,
                      allocate(size, sizeof *a)};
    for (size_t j = 0; j < (size_t)p.terms; j++)
        p.a[j] = a[(size_t)degree + j * size];
    free(a);
    free(s);
    free(work);
    curve c = curve_from_series(p);
    (void)snprintf(c.method, sizeof c.method, "%sleast-squares polynomial of degree %ld",
                   data->third_column == UNWEIGHTED ? "" : "weighted ", degree);
    return c;
}

/* Powers of x itself could not hold the answer, so x is centred and scaled. */
curve fit_minimax(const points *data, long top, long degree) {
    curve c = {.form = POWER_SERIES, .xmin = data->x[0], .xmax = data->x[data->m - 1]};
    const size_t terms = (size_t)top + 1;
    double *const t = allocate(data->m, sizeof *t), *const errors = allocate(terms, sizeof *errors);
    double *const all = allocate(terms * terms, sizeof *all);
    for (size_t i = 0; i < data->m; i++)
        t[i] = (data->x[i] - middle_of(&c)) / half_width_of(&c);
    for (size_t k = 0; k < terms; k++) {
        e02alc((Integer)data->m, t, data->y, (Integer)k, all + k * terms, errors + k,
               NAGERR_DEFAULT);
        errors[k] = fabs(errors[k]);
    }
    degree = report_degrees("largest error", errors, top, degree);
    c.terms = (size_t)degree + 1;
    c.a = duplicate(all + (size_t)degree * terms, c.terms, sizeof *all);
    (void)snprintf(c.method, sizeof c.method, "minimax polynomial of degree %ld", degree);
    free(t);
    free(errors);
    free(all);
    return c;
}
