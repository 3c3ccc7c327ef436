/* The not-a-knot spline through given points, by Gaussian elimination on its collocation matrix.
 *
 * The end coefficients are the end ordinates. At a knot only three B-splines are not 0, so the
 * matrix is tridiagonal, but for one more entry in the rows of the two points that are not knots.
 * It is totally positive, so elimination without pivoting is backward stable (de Boor and Pinkus).
 */
#include "spline/spline.h"

#include "base/vector.h"
#include "spline/b_splines.h"

/* Row j has entries in columns j - 1, j and j + 1. Row 1 also has `ahead` in column 3, and the last
 * row but one has `behind` two columns before its diagonal. */
typedef struct {
    double *lower, *diagonal, *upper;
    double ahead, behind;
} collocation;

/* Rows 2 to points - 3. Point j is knot j + 2. */
static void fill_knot_rows(size_t points, const double *t, const collocation *matrix) {
    const double factor = headroom(t[0], t[points]);
    for (size_t j = 2; j + 2 < points; j += LANES) {
        const size_t count = points - 2 - j;
        vec k[5];
        for (size_t i = 0; i < 5; i++)
            k[i] = vec_load_repeating(t + j + i, count) * factor;
        const vec before = k[2] - k[1], after = k[3] - k[2];
        const vec left = after / (k[3] - k[1]), right = before / (k[3] - k[1]);
        const vec left_span = k[3] - k[0], right_span = k[4] - k[1];
        vec_store_up_to(matrix->lower + j, count, left * (after / left_span));
        vec_store_up_to(matrix->diagonal + j, count,
                        left * ((k[2] - k[0]) / left_span) + right * ((k[4] - k[2]) / right_span));
        vec_store_up_to(matrix->upper + j, count, right * (before / right_span));
    }
}

static void fill_end_rows(size_t points, const double *x, const double *t, collocation *matrix) {
    const size_t last = points - 2;
    const neighbourhood near_start = neighbourhood_of(t, 3, x[1]),
                        near_end = neighbourhood_of(t, points - 1, x[last]);
    double b[4];
    b_splines_at(&near_start, b);
    matrix->lower[1] = b[0];
    matrix->diagonal[1] = b[1];
    matrix->upper[1] = b[2];
    matrix->ahead = b[3];
    b_splines_at(&near_end, b);
    matrix->behind = b[0];
    matrix->lower[last] = b[1];
    matrix->diagonal[last] = b[2];
    matrix->upper[last] = b[3];
}

/* Leaves a unit upper triangle in `upper` and `ahead`, and its right-hand side in c. */
static void eliminate(size_t points, const double *y, collocation *matrix, double *c) {
    const size_t last = points - 2;
    double upper = matrix->upper[0] = 0, solved = c[0] = NAN_UNLESS_FINITE(y[0]);
    for (size_t j = 1; j <= last; j++) {
        double lower = matrix->lower[j], diagonal = matrix->diagonal[j],
               right_side = NAN_UNLESS_FINITE(y[j]);
        const double least_pivot = UNIT_ROUNDOFF * diagonal;
        if (j == last) {
            lower -= matrix->behind * matrix->upper[j - 2];
            diagonal -= j == 3 ? matrix->behind * matrix->ahead : 0;
            right_side -= matrix->behind * c[j - 2];
        }
        /* Every exact pivot is positive, but points an ulp apart can cancel one away. */
        double pivot = mul_add(-lower, upper, diagonal);
        pivot = pivot > least_pivot ? pivot : least_pivot;
        if (j == 1)
            matrix->ahead /= pivot;
        upper = matrix->upper[j] =
            (j == 2 ? matrix->upper[j] - lower * matrix->ahead : matrix->upper[j]) / pivot;
        solved = c[j] = mul_add(-lower, solved, right_side) / pivot;
    }
}

void KERNEL(interpolate_spline)(size_t points, const double *x, const double *y, double *t,
                                double *c, double *scratch) {
    fill(t, 4, x[0]);
    memcpy(t + 4, x + 2, (points - 4) * sizeof *t);
    fill(t + points, 4, x[points - 1]);
    collocation matrix = {scratch, scratch + points, scratch + 2 * points, 0, 0};
    fill_knot_rows(points, t, &matrix);
    fill_end_rows(points, x, t, &matrix);
    eliminate(points, y, &matrix, c);
    double above = c[points - 1] = NAN_UNLESS_FINITE(y[points - 1]);
    for (size_t j = points - 2; j > 0; j--)
        above = c[j] = mul_add(-matrix.upper[j], above, c[j]);
    c[1] -= matrix.ahead * c[3];
}
