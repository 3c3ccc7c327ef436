/* Reference answers in 600-bit arithmetic, by other methods than the library's. Series hold a0
 * doubled, and arrays are temporaries. */
#ifndef TESTS_ORACLE_H
#define TESTS_ORACLE_H

#include "big.h"
#include "problems.h"

big *exact_copy(const double *values, chebport_int count);
big exact_normalised(double x, double xmin, double xmax);
big exact_value(const big *a, chebport_int terms, big t);

/* With respect to t; it too has `terms` coefficients. */
big *exact_derivative(const big *a, chebport_int terms);

big *exact_interpolant(const hermite *p);

/* cos(j pi/n) for j = 0..2n. */
big *exact_cosines(chebport_int n);

/* The coefficients that e02aff defines, for n + 1 values. */
big *exact_cosine_transform(const double *f, chebport_int n);

/* The residuals of a polynomial, in the caller's units, and its performance indices over 8u. */
typedef struct {
    double *residual, *scale; /* scale is the size that a residual is judged against */
    double *ratio;
} exact_report;

exact_report exact_assessment(const hermite *p, const double *a, chebport_int terms);

/* Least squares by the normal equations. Constraints and the factor may be NULL. With a factor, a
 * is the quotient. variance is the diagonal of the inverse normal matrix. */
typedef struct {
    big *a, *variance;
    double squares;
} exact_fit;

exact_fit exact_least_squares(const samples *data, double xmin, double xmax, chebport_int terms,
                              const hermite *constraints, const double *factor,
                              chebport_int factor_terms);

/* Adds weight (row . a - row[terms])^2 to a quadratic form of order terms + 1, and minimises one.
 */
void add_square(big *form, const big *row, chebport_int terms, big weight);
exact_fit exact_minimum(big *form, chebport_int terms);

/* |w| (y - p(x)) at each point, for the series a[0], a[stride], ... */
double *exact_residuals(const samples *data, double xmin, double xmax, const double *a,
                        chebport_int stride, chebport_int terms);

/* The greatest sum of |y(j) L(j)| over 4n + 1 Chebyshev extrema, which is above 0.92 of the
 * greatest on the interval. L(j) interpolates 1 for datum j and 0 for the rest. */
double exact_sensitivity(const hermite *p);

/* The largest error of got[0], got[stride], ... over 2^-53 max|truth|. Correct rounding gives at
 * most 1, and anything not finite gives infinity. */
double error_units(const double *got, chebport_int stride, const big *truth, chebport_int count);

#endif
