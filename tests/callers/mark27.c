/* In the style of Mark 27: nag.h alone, and the newer long names, for each family. The data
 * lie on y = 1 + 2x for x in [0, 4], whose series is 10/2 + 4 T1. */
#include <nag.h>

#include "expect.h"

static const double x[] = {0, 1, 2, 3, 4}, y[] = {1, 3, 5, 7, 9}, w[] = {1, 1, 1, 1, 1};
static const Integer no_derivatives[] = {0, 0};

static void series(void) {
    static const double falling[] = {9, 1};
    double a[3], b[3], perf[3], value;
    Integer iterations;
    nag_interp_dim1_cheb(2, 0, 4, x, y, no_derivatives, 0, 0, a, perf, &iterations, NAGERR_DEFAULT);
    nag_fit_dim1_cheb_eval(2, a, 0.5, &value, NAGERR_DEFAULT);
    expect(value, 7);
    nag_fit_dim1_cheb_glp(2, falling, a, NAGERR_DEFAULT);
    nag_fit_dim1_cheb_deriv(1, 0, 4, a, 1, &value, b, 1, NAGERR_DEFAULT);
    expect(b[0], 4);
    nag_fit_dim1_cheb_integ(1, 0, 4, a, 1, 0, b, 1, NAGERR_DEFAULT);
    nag_fit_dim1_cheb_eval2(2, 0, 4, b, 1, 4, &value, NAGERR_DEFAULT);
    expect(value, 20);
}

static void fits(void) {
    static const Integer on_line = 5;
    double a[4], s[2], resid[5], values[2];
    Integer constraints;
    nag_fit_dim1_cheb_arb(5, 2, 2, x, y, w, a, s, NAGERR_DEFAULT);
    expect(a[2], 10);
    nag_fit_dim1_cheb_con(Nag_ColMajor, 5, 1, 0, 4, x, y, w, 1, x, y, no_derivatives, a, s,
                          &constraints, resid, NAGERR_DEFAULT);
    expect(a[1], 10);
    nag_fit_dim2_cheb_lines(&on_line, 1, 1, 0, x, x, y, w, a, x, x + 4, NULL, 1, NULL, 1,
                            NAGERR_DEFAULT);
    nag_fit_dim2_cheb_eval(1, 2, 1, 0, x, 0, 4, 0, -1, 1, values, a, NAGERR_DEFAULT);
    expect(values[1], 3);
}

static void splines(void) {
    double value, s[4];
    Nag_Spline spline;
    /* A const in the prototype would break this line, so the evaluators cannot have one. */
    void (*const evaluate)(double, double *, Nag_Spline *, NagError *) = nag_fit_dim1_spline_eval;
    nag_interp_dim1_spline(5, x, y, &spline, NAGERR_DEFAULT);
    evaluate(0.5, &value, &spline, NAGERR_DEFAULT);
    expect(value, 2);
    NAG_FREE(spline.c);
    nag_fit_dim1_spline_knots(5, x, y, w, &value, &spline, NAGERR_DEFAULT);
    nag_fit_dim1_spline_deriv(Nag_RightDerivs, 0.5, s, &spline, NAGERR_DEFAULT);
    nag_fit_dim1_spline_integ(&spline, &value, NAGERR_DEFAULT);
    expect(s[1] + value, 22);
    NAG_FREE(spline.c);
    NAG_FREE(spline.lamda);
}

static void monotone(void) {
    static const double outside = 5;
    double d[5], value, slope;
    NagError fail;
    INIT_FAIL(fail);
    nag_interp_dim1_monotonic(5, x, y, d, &fail);
    nag_interp_dim1_monotonic_eval(5, x, y, d, 1, &outside, &value, &fail);
    expect(fail.code, NW_EXTRAPOLATE);
    expect(value, 11);
    nag_interp_dim1_monotonic_deriv(5, x, y, d, 1, w, &value, &slope, &fail);
    nag_interp_dim1_monotonic_intg(5, x, y, d, 0, 4, &value, &fail);
    expect(fail.code, NE_NOERROR);
    expect(slope + value, 22);
}

static void surfaces_and_tables(void) {
    double f[16], a[2], b[2], value;
    Nag_2dSpline spline;
    int i;
    for (i = 0; i < 16; i++)
        f[i] = y[i / 4] * x[i % 4];
    nag_interp_dim2_spline_grid(4, 4, x, x, f, &spline, NAGERR_DEFAULT);
    nag_fit_dim2_spline_evalv(1, x + 2, x + 3, a, &spline, NAGERR_DEFAULT);
    nag_fit_dim2_spline_evalm(1, 1, x + 3, x + 2, a + 1, &spline, NAGERR_DEFAULT);
    nag_fit_dim2_spline_derivm(1, 1, x, x, 1, 1, &value, &spline, NAGERR_DEFAULT);
    expect(a[0] + a[1] + value, 31);
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.mu);
    NAG_FREE(spline.c);
    nag_fit_dim1_minimax_polynomial(5, x, y, 1, a, &value, NAGERR_DEFAULT);
    b[0] = 3;
    b[1] = 5;
    nag_interp_dim1_aitken(1, a, b, &value, 4, NAGERR_DEFAULT);
    expect(value, 9);
}

int main(void) {
    series();
    fits();
    splines();
    monotone();
    surfaces_and_tables();
    puts("ok");
    return 0;
}
