/* Weighted least squares in polynomials that are orthonormal on the data. */
#ifndef CHEBPORT_FIT_LEAST_SQUARES_H
#define CHEBPORT_FIT_LEAST_SQUARES_H

#include "base/backend.h"
#include "base/interval.h"

/* Writes, for each point, the value of a polynomial that the fit must contain as a factor, and the
 * value to be fitted. */
typedef void fit_reduction(const void *context, double *factor, double *target);

/* The points x do not decrease and lie in a valid interval. The weights are finite; their signs are
 * ignored, and 0 drops a point. The fit is the g that minimises the sum of
 * (w (target - factor g))^2, where factor = 1 and target = y unless `reduce` is given. */
typedef struct {
    interval range;
    size_t count;
    const double *x, *y, *w;
    fit_reduction *reduce;
    const void *context;
} fit_data;

/* The greatest moduli among the points whose weight is not 0. */
typedef struct {
    double w, y;
} data_size;

/* g = 2^value_exponent (c[0] p0 + c[1] p1 + ...), where p0 = 1/beta[0] and
 * beta[j+1] p(j+1) = (t - alpha[j]) p(j) - beta[j] p(j-1). A beta of 0 means that the data do not
 * determine that term or any after it. */
typedef struct {
    size_t terms;
    double *alpha, *beta, *c;
    double remainder; /* the norm of the weighted residual of the whole sum */
    data_size size;   /* of the weights and targets */
    bool is_capped;   /* if so, partial sums are not fits: see heavy_weights.h */
    int value_exponent;
    int residual_exponent; /* as weighted residuals, c and remainder are in units of 2^this */
} orthogonal_fit;

/* Finds the fit to the data. The caller sets fit->terms and provides its three arrays. It takes
 * O(count terms) time and 3 count doubles of scratch. A target that is not finite makes c and the
 * remainder NaN. */
INTERNAL void chebport_least_squares(const fit_data *data, orthogonal_fit *fit, double *scratch);

/* Sets rms[j] to the root mean square residual of the fit of j + 1 terms to `points` points, or to
 * 0 where points = j + 1. rms may be fit->c. */
INTERNAL void chebport_rms_residuals(const orthogonal_fit *fit, size_t points, double *rms);

/* The two methods. Both take weights v = w factor and values r = w target, scaled near 1. */

/* Finds the fit by Forsythe's method, and overwrites v, r and spare. Returns false if cancellation
 * may have spoilt the result. */
typedef bool forsythe_kernel(const fit_data *data, double *v, double *r, double *spare,
                             orthogonal_fit *fit);
DECLARE_KERNEL(forsythe);

/* Updates a fit for the points whose v or r is not 0. On entry it is the fit of the other points,
 * or all 0 if there are none. */
INTERNAL void chebport_add_by_rotations(const fit_data *data, const double *v, const double *r,
                                        orthogonal_fit *fit);

#endif
