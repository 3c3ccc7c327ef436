/* The least-squares spline on given knots. Each point gives a row of four B-splines, which plane
 * rotations fold into a triangle of bandwidth four, so no ratio of weights disturbs it. */
#include "spline/spline.h"

#include "base/rotation.h"
#include "spline/b_splines.h"

/* Knot j, before the end knots are set. */
static double knot(const spline_fit *fit, size_t j) {
    return j < 4 ? fit->x[0] : j + 4 >= fit->knots ? fit->x[fit->points - 1] : fit->t[j];
}

/* Schoenberg and Whitney's condition. Each B-spline takes the first point that it can. It is not 0
 * strictly inside its support, at a fourfold first knot, and, if it is the last, at the end. */
size_t chebport_first_starved_b_spline(const spline_fit *fit) {
    const size_t b_splines = fit->knots - 4;
    double taken = -HUGE_VAL;
    for (size_t j = 0, i = 0; j < b_splines; j++) {
        const double start = knot(fit, j);
        const bool starts_with_jump = start == knot(fit, j + 3);
        while (i < fit->points &&
               (fit->x[i] == taken || (starts_with_jump ? fit->x[i] < start : fit->x[i] <= start)))
            i++;
        if (i == fit->points || (fit->x[i] >= knot(fit, j + 4) && j + 1 < b_splines))
            return j;
        taken = fit->x[i];
    }
    return b_splines;
}

typedef struct {
    double (*rows)[4]; /* row j starts on the diagonal */
    double *right_side;
    double remainder; /* the norm of the residuals */
} triangle;

/* The row has entries in the four columns from `first` on. No earlier row reached beyond them. */
static void fold_in(triangle *r, size_t first, double row[4], double right_side) {
    for (size_t k = 0; k < 4; k++) {
        if (row[k] == 0)
            continue;
        double *const target = r->rows[first + k];
        const rotation g = rotation_onto_first(target[0], row[k]);
        target[0] = g.length;
        for (size_t l = k + 1; l < 4; l++)
            row[l] = rotate(g, &target[l - k], row[l]);
        right_side = rotate(g, &r->right_side[first + k], right_side);
    }
    r->remainder = length_of(r->remainder, right_side);
}

static void triangulate(const spline_fit *fit, double w_scale, double y_scale, triangle *r) {
    for (size_t i = 0, piece = 3; i < fit->points;) {
        /* Points at one x are merged first. Rounding would otherwise set their rows slightly apart,
         * and two heavy ones would then dictate a slope. */
        const double x = fit->x[i];
        double weight = 0, right_side = 0, row[4];
        for (; i < fit->points && fit->x[i] == x; i++) {
            const double w = fit->w[i] * w_scale, y = NAN_UNLESS_FINITE(fit->y[i]) * y_scale;
            const rotation g = weight > 0 ? rotation_onto_first(weight, w) : (rotation){0, 1, w};
            weight = g.length;
            r->remainder = length_of(r->remainder, rotate(g, &right_side, w * y));
        }
        while (piece + 5 < fit->knots && fit->t[piece + 1] <= x)
            piece++;
        const neighbourhood near = neighbourhood_of(fit->t, piece, x);
        b_splines_at(&near, row);
        for (size_t k = 0; k < 4; k++)
            row[k] *= weight;
        fold_in(r, piece - 3, row, right_side);
    }
}

static int exponent_of_finite(const double *y, size_t count) {
    double largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = larger_magnitude(largest, is_finite(y[i]) ? y[i] : 0);
    return exponent_of(largest);
}

double chebport_fit_spline(const spline_fit *fit, double *c, double *scratch) {
    const size_t terms = fit->knots - 4;
    fill(fit->t, 4, fit->x[0]);
    fill(fit->t + terms, 4, fit->x[fit->points - 1]);
    fill(scratch, 4 * terms, 0);
    fill(c, terms, 0);
    triangle r = {(double(*)[4])scratch, c, 0};
    const int w_exponent = exponent_of_finite(fit->w, fit->points),
              y_exponent = exponent_of_finite(fit->y, fit->points);
    triangulate(fit, power_of_two(-w_exponent), power_of_two(-y_exponent), &r);

    for (size_t j = terms; j-- > 0;) {
        for (size_t l = 1; l < 4 && j + l < terms; l++)
            c[j] -= r.rows[j][l] * c[j + l];
        c[j] /= r.rows[j][0];
    }
    for (size_t j = 0; j < terms; j++)
        c[j] *= power_of_two(y_exponent);
    const double norm = times_power_of_two(r.remainder, w_exponent + y_exponent);
    return norm * norm;
}
