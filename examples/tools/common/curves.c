#include "curves.h"

#include <float.h>
#include <math.h>

static bool has_overflowed;

/* With ifail = 0 the library itself stops the program on an error. */

series derivative_of(series p) {
    const chebport_int stride = 1;
    chebport_int ifail = 0;
    double at_xmin;
    series d = {p.xmin, p.xmax, p.terms, allocate((size_t)p.terms, sizeof(double))};
    e02ahf_(&p.terms, &p.xmin, &p.xmax, p.a, &stride, &p.terms, &at_xmin, d.a, &stride, &d.terms,
            &ifail);
    return d;
}

series integral_of(series p) {
    const chebport_int stride = 1;
    const double at_xmin = 0;
    chebport_int ifail = 0;
    series q = {p.xmin, p.xmax, p.terms + 1, allocate((size_t)p.terms + 1, sizeof(double))};
    e02ajf_(&p.terms, &p.xmin, &p.xmax, p.a, &stride, &p.terms, &at_xmin, q.a, &stride, &q.terms,
            &ifail);
    return q;
}

double value_at(series p, double x) {
    const chebport_int stride = 1;
    chebport_int ifail = 0;
    double value;
    e02akf_(&p.terms, &p.xmin, &p.xmax, p.a, &stride, &p.terms, &x, &value, &ifail);
    return value;
}

void print_series(series p) {
    printf("# a(0)/2 + a(1) T1 + ... on [%.17g, %.17g]\n#%4s %24s\n", p.xmin, p.xmax, "i", "a(i)");
    for (long i = 0; i < p.terms; i++)
        printf("%5ld %24.17g\n", i, p.a[i]);
}

void print_knots(const Nag_Spline *s) {
    printf("# knot, coefficient of the B-spline that starts there\n");
    for (Integer i = 0; i < s->n; i++)
        print_row(s->lamda[i], s->c + i, i < s->n - 4 ? 1 : 0);
}

void free_spline(Nag_Spline *s) {
    NAG_FREE(s->lamda);
    NAG_FREE(s->c);
}

double grid_point(double xmin, double xmax, long i, long points) {
    const double share = (double)i / (double)(points - 1);
    return fmin(xmax, fmax(xmin, (1 - share) * xmin + share * xmax));
}

void print_row(double x, const double *values, size_t count) {
    printf("%22s", EXACTLY(x));
    for (size_t c = 0; c < count; c++) {
        printf(" %22.15g", values[c]);
        has_overflowed |= !(fabs(values[c]) < HUGE_VAL);
    }
    printf("\n");
}

void print_grid(const char *heading, const series columns[3], long points) {
    printf("# %s\n", heading);
    for (long i = 0; i < points; i++) {
        const double x = grid_point(columns->xmin, columns->xmax, i, points);
        print_row(
            x,
            (double[]){value_at(columns[0], x), value_at(columns[1], x), value_at(columns[2], x)},
            3);
    }
}

bool report_growth(const char *curve, double change, double size, const char *advice) {
    const double growth = change > 0 ? change / size : 0;
    printf("# relative errors in the data can grow by a factor of %.2g\n", growth);
    if (growth * (DBL_EPSILON / 2) <= 1e-6)
        return true;
    (void)fflush(stdout);
    (void)fprintf(
        stderr,
        "warning: the problem is ill-conditioned. Rounding of the data alone can move the\n"
        "%s by %.2g, which spoils its first six digits.\n%s\n",
        curve, change * (DBL_EPSILON / 2), advice);
    return false;
}

int end_program(bool is_sound) {
    if (fflush(stdout) != 0 || ferror(stdout))
        stop("the output cannot be written");
    if (has_overflowed)
        stop("warning: some results overflow; rescale the table");
    return is_sound ? EXIT_SUCCESS : EXIT_FAILURE;
}
