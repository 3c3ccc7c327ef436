/* Updates a fit in orthonormal polynomials for one new point at a time, by plane rotations. It
 * gives the same alpha, beta and c as Forsythe's method. It is slower, but no ratio of weights
 * disturbs it.
 *
 * alpha and beta are the diagonal and the off-diagonal of a symmetric tridiagonal matrix, which is
 * orthogonally similar to the diagonal matrix of the abscissae t. A new point borders it with one
 * row and column. Rotations restore the tridiagonal form from the top down, and the same rotations
 * update c. See Gragg and Harrod, "The numerically stable reconstruction of Jacobi matrices from
 * spectral data" (1984), and Reichel, "Fast QR decomposition of Vandermonde-like matrices and
 * polynomial least squares approximation" (1991). */
#include "fit/least_squares.h"

#include "base/rotation.h"

/* Adds the point t, of weight v and weighted value r. Step j rotates row j with the new row, so as
 * to remove the new row's element in column j - 1. What is left of r at the end joins the residual.
 */
static void add_point(orthogonal_fit *fit, double t, double v, double r) {
    /* The new row has `diagonal` on the diagonal, `above` in column j - 1 and `beside` in j. */
    double diagonal = t, above = v;
    rotation g = {1, 0, 0};
    for (size_t j = 0; j < fit->terms; j++) {
        const double beside = -g.sin * fit->beta[j];
        g = rotation_onto_first(g.cos * fit->beta[j], above);
        fit->beta[j] = g.length;
        /* The rotation is applied on both sides of the block [alpha[j] beside; beside diagonal].
         * That keeps the trace, and moves sin times `turn` from one end of it to the other. */
        const double turn = g.sin * (diagonal - fit->alpha[j]) + 2 * g.cos * beside;
        fit->alpha[j] += g.sin * turn;
        diagonal -= g.sin * turn;
        above = g.cos * turn - beside;
        r = rotate(g, &fit->c[j], r);
    }
    fit->remainder = length_of(fit->remainder, r);
}

void chebport_add_by_rotations(const fit_data *data, const double *v, const double *r,
                               orthogonal_fit *fit) {
    const scaled_interval scaled = interval_scaled(data->range);
    for (size_t i = 0; i < data->count;) {
        /* Points at one x are merged first. Rounding would otherwise set them slightly apart, and
         * two heavy ones would then dictate a slope. */
        const double x = data->x[i];
        double merged_v = v[i], merged_r = r[i];
        for (i++; i < data->count && data->x[i] == x; i++) {
            const rotation g = rotation_onto_first(merged_v, v[i]);
            merged_v = g.length;
            fit->remainder = length_of(fit->remainder, rotate(g, &merged_r, r[i]));
        }
        if (merged_v != 0 || merged_r != 0)
            add_point(fit, NORMALISED(x * scaled.factor, scaled.range), merged_v, merged_r);
    }
}
