/* Interpolation through the by-value interface. Each function has three names.
 * Not affiliated with NAG. */
#ifndef CHEBPORT_NAGE01_H
#define CHEBPORT_NAGE01_H

#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The series a that takes the value and first p[i] derivatives given in y at each x[i]. With n
 * values in y, a has n elements and perf has max(p) + 1 + n. */
void e01aec(Integer m, double xmin, double xmax, const double x[], const double y[],
            const Integer p[], Integer itmin, Integer itmax, double a[], double perf[],
            Integer *num_iter, NagError *fail);
#define nag_1d_cheb_interp e01aec
#define nag_interp_dim1_cheb e01aec

/* The not-a-knot cubic spline through m >= 4 points. Free its two arrays with NAG_FREE. */
void e01bac(Integer m, const double x[], const double y[], Nag_Spline *spline, NagError *fail);
#define nag_1d_spline_interpolant e01bac
#define nag_interp_dim1_spline e01bac

/* Slopes d that make the piecewise cubic through (x, f) monotone wherever the data are. */
void e01bec(Integer n, const double x[], const double f[], double d[], NagError *fail);
#define nag_monotonic_interpolant e01bec
#define nag_interp_dim1_monotonic e01bec

/* The values at m points px of the piecewise cubic with values f and slopes d. */
void e01bfc(Integer n, const double x[], const double f[], const double d[], Integer m,
            const double px[], double pf[], NagError *fail);
#define nag_monotonic_evaluate e01bfc
#define nag_interp_dim1_monotonic_eval e01bfc

/* The same, and its first derivatives pd. */
void e01bgc(Integer n, const double x[], const double f[], const double d[], Integer m,
            const double px[], double pf[], double pd[], NagError *fail);
#define nag_monotonic_deriv e01bgc
#define nag_interp_dim1_monotonic_deriv e01bgc

/* Its integral from a to b. */
void e01bhc(Integer n, const double x[], const double f[], const double d[], double a, double b,
            double *integral, NagError *fail);
#define nag_monotonic_intg e01bhc
#define nag_interp_dim1_monotonic_intg e01bhc

/* The bicubic spline through a grid, with f[my i + j] at (x[i], y[j]). Free its three arrays
 * with NAG_FREE. */
void e01dac(Integer mx, Integer my, const double x[], const double y[], const double f[],
            Nag_2dSpline *spline, NagError *fail);
#define nag_2d_spline_interpolant e01dac
#define nag_interp_dim2_spline_grid e01dac

/* Aitken's table c, of n(n + 1)/2 values at x. The last is that of the polynomial through all n + 1
 * points (a, b). It overwrites a and b. */
void e01aac(Integer n, double a[], double b[], double c[], double x, NagError *fail);
#define nag_1d_aitken_interp e01aac
#define nag_interp_dim1_aitken e01aac

#ifdef __cplusplus
}
#endif

#endif
