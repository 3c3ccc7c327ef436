/* The same recurrence coefficients as Forsythe's, by plane rotations. It is slower, but no ratio of
 * weights disturbs it. alpha and beta form a tridiagonal matrix; a new point borders it with one
 * row, which rotations then chase to the bottom (Rutishauser; Gragg and Harrod; Reichel). */
#include "fit/least_squares.h"

#include "base/rotation.h"

static void add_point(orthogonal_fit *fit, double t, double v, double r) {
    /* The new row has `diagonal` on the diagonal, `above` in column j - 1 and `beside` in j. */
    double diagonal = t, above = v;
    rotation g = {1, 0, 0};
    for (size_t j = 0; j < fit->terms; j++) {
        const double beside = -g.sin * fit->beta[j];
        g = rotation_onto_first(g.cos * fit->beta[j], above);
        fit->beta[j] = g.length;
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
