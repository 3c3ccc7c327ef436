/* Finds the cubic spline through the points (x(j), y(j)) whose third derivative is continuous at
 * the second point and the last but one. This is the not-a-knot condition of C. de Boor, "A
 * Practical Guide to Splines" (1978). Each lane has its own ordinates.
 *
 * Solving for the B-spline coefficients directly would magnify rounding errors wherever points are
 * close. So this solves a tridiagonal system for the second derivatives, whose right side is made
 * of differences, which also keeps a constant exactly. Let h(j) be the step after point j, s(j) the
 * slope of its chord, W(j) = h(j-1) + h(j), and z(j) the second derivative times W(j)/6. Continuity
 * of the slope at point j gives
 *
 *     h(j-1)/W(j-1) z(j-1) + 2 z(j) + h(j)/W(j+1) z(j+1) = s(j) - s(j-1).
 *
 * Point 1 is no knot, which makes its row
 *
 *     (1 + h(1)/W(1)) z(1) + (h(1) - h(0))/W(2) z(2) = h(1)/W(1) (s(1) - s(0)),
 *
 * and the last row mirrors that. Elimination needs no interchanges, since no pivot is below 2/3,
 * except with four points.
 *
 * A coefficient then follows from the value and two derivatives at the middle knot of its B-spline.
 * If the knots before and after that one are at the distances `behind` and `ahead`,
 *
 *     c = y + (ahead - behind) y'/3 - behind ahead y''/6.
 */
#include "spline/interpolant.h"

#include "base/double_double.h"

/* Row j of the system: h(j), 1/W(j), the reciprocal of its pivot, s(j) and its right side. All are
 * in the scaled units of find_differences. */
typedef struct {
    double step, inverse_width, inverse_pivot;
    double slope[LANES], right_side[LANES];
} spline_row;

typedef char row_fits_its_scratch[sizeof(spline_row) == (3 + 2 * LANES) * sizeof(double) ? 1 : -1];

static inline vec ordinates(const spline_lines *lines, size_t j) {
    return vec_gather(lines->y + j * lines->stride, lines->start);
}

/* Sets h(j), s(j) and s(j) - s(j-1) in every row. The slopes are in double-double, since their
 * differences cancel where the curve is smooth. The largest |y| is scaled to about 1 and the
 * largest |x| to about 2^64, which keeps the slope over a very short step in range. */
static inline void find_differences(const spline_lines *lines, spline_row *row) {
    const size_t last = lines->points - 1;
    const double *const x = lines->x, y_factor = power_of_two(-lines->y_exponent);
    const int x_exponent = exponent_of(larger_magnitude(x[0], x[last]));
    const double x_factor = power_of_two(clamp_exponent(64 - x_exponent, MAX_EXPONENT));
    vec y = ordinates(lines, 0) * y_factor;
    dd before = {vec_set(0), vec_set(0)};
    for (size_t j = 0; j < last; j++) {
        const vec next_y = ordinates(lines, j + 1) * y_factor;
        dd step = dd_difference(vec_set(x[j + 1] * x_factor), vec_set(x[j] * x_factor));
        step.hi = vec_max(step.hi, vec_set(DBL_MIN)); /* scaling could have made it 0 */
        const dd slope = dd_divide(dd_difference(next_y, y), step);
        row[j].step = vec_first(step.hi);
        vec_store(row[j].slope, slope.hi);
        vec_store(row[j].right_side, (slope.hi - before.hi) + (slope.lo - before.lo));
        before = slope;
        y = next_y;
    }
}

/* The entry of row j in column j + 1. */
static inline double upper_entry(const spline_row *row, size_t j) {
    return (j > 1 ? row[j].step : row[1].step - row[0].step) * row[j + 1].inverse_width;
}

/* Forward elimination on rows 1 to `last`. Each row has 1 + weight on its diagonal and weight
 * (s(j) - s(j-1)) on its right, where the weight is 1 except in the two end rows. If is_factored,
 * the widths and pivots are already there and only the right sides change. */
static inline void eliminate_rows(size_t last, spline_row *row, bool is_factored) {
    row[1].inverse_width = 1 / (row[0].step + row[1].step);
    const double first_weight = row[1].step * row[1].inverse_width;
    double inverse_pivot = row[1].inverse_pivot = 1 / (1 + first_weight);
    vec right_side = first_weight * vec_load(row[1].right_side);
    vec_store(row[1].right_side, right_side);
    for (size_t j = 2; j <= last; j++) {
        const double before = row[j - 1].step, after = row[j].step;
        if (!is_factored)
            row[j].inverse_width = 1 / (before + after);
        const double weight = j < last ? 1 : before * row[j].inverse_width;
        const double lower = (j < last ? before : before - after) * row[j - 1].inverse_width;
        right_side = vec_mul_add(vec_set(-lower * inverse_pivot), right_side,
                                 weight * vec_load(row[j].right_side));
        vec_store(row[j].right_side, right_side);
        if (is_factored) {
            inverse_pivot = row[j].inverse_pivot;
            continue;
        }
        double pivot = mul_add(-lower * upper_entry(row, j - 1), inverse_pivot, 1 + weight);
        if (last == 2) /* the same without cancellation */
            pivot = 3 * weight * ((row[0].step + before + after) / (row[0].step + 2 * before));
        inverse_pivot = row[j].inverse_pivot = 1 / pivot;
    }
}

/* Sets coefficient j to y + change, where only the change is in scaled units. */
static inline void set_coefficient(const spline_lines *lines, size_t j, vec y, vec change) {
    vec_scatter(lines->c + j * lines->stride, lines->start,
                vec_mul_add(change, vec_set(power_of_two(lines->y_exponent)), y));
}

/* What the slope at an end depends on: the ordinate there, the difference of the two nearest
 * chords' slopes, and z at the next two points inward. */
typedef struct {
    vec y, difference, z[2];
} spline_end;

/* How far the slope at the left end is below that of its chord:
 *
 *     s(0) - y'(0) = h(0)/W(1) (2 (s(1) - s(0)) - z(1)) - 2 h(0)/W(2) z(2).
 *
 * Its mirror image is how far the slope at the right end is above that of its chord. */
static inline vec end_slope_correction(const spline_end *end, double step, const spline_row *second,
                                       const spline_row *third) {
    return vec_mul_add(vec_set(step * second->inverse_width), 2.0 * end->difference - end->z[0],
                       -2 * step * third->inverse_width * end->z[1]);
}

/* Finds z from the last row back, and the coefficient of each inner knot on the way. */
static inline void substitute_back(const spline_lines *lines, const spline_row *row,
                                   spline_end *left, spline_end *right) {
    const size_t last = lines->points - 2;
    vec next = vec_set(0), here = vec_load(row[last].right_side) * row[last].inverse_pivot;
    right->z[0] = here;
    for (size_t j = last; j > 1; j--) {
        const spline_row *const r = row + j;
        const vec previous = vec_mul_add(vec_set(-upper_entry(row, j - 1) * r[-1].inverse_pivot),
                                         here, vec_load(r[-1].right_side) * r[-1].inverse_pivot);
        if (j == last) {
            right->z[1] = previous;
        } else {
            const double before = r[-1].step, after = r->step;
            /* y'(j) has a formula from the piece on each side. In the mean of the two with weights
             * h(j)/W(j) and h(j-1)/W(j), their terms in z(j) cancel, so those are left out. */
            const vec from_left = vec_mul_add(vec_set(before * r[-1].inverse_width), previous,
                                              vec_load(r[-1].slope)),
                      from_right = vec_mul_add(vec_set(-after * r[1].inverse_width), next,
                                               vec_load(r->slope));
            const vec slope = vec_mul_add(vec_set(after * r->inverse_width), from_left,
                                          before * r->inverse_width * from_right);
            /* Point 1 and the last but one are no knots, so the knot beyond them is the end. */
            const double behind = j > 2 ? before : before + row[0].step,
                         ahead = j + 1 < last ? after : after + row[last].step;
            set_coefficient(lines, j, ordinates(lines, j),
                            vec_mul_add(vec_set((ahead - behind) * (1.0 / 3)), slope,
                                        -behind * (ahead * r->inverse_width) * here));
        }
        next = here;
        here = previous;
    }
    left->z[0] = here;
    left->z[1] = next;
}

/* Solves the system, and then sets the two coefficients at each end. There the knots coincide, so
 * c(0) = y(0), and c(1) = y(0) + y'(0)/3 times the length of the first piece. */
static inline void interpolate_lines(const spline_lines *lines, double *scratch, bool is_factored) {
    spline_row *const row = (spline_row *)(void *)scratch;
    const size_t last = lines->points - 2;
    find_differences(lines, row);
    spline_end left = {.y = ordinates(lines, 0), .difference = vec_load(row[1].right_side)},
               right = {.y = ordinates(lines, last + 1),
                        .difference = vec_load(row[last].right_side)};
    eliminate_rows(last, row, is_factored);
    substitute_back(lines, row, &left, &right);
    /* With four points, the two end pieces are one. */
    const double first_piece = row[0].step + row[1].step + (last == 2 ? row[2].step : 0),
                 last_piece = row[last].step + row[last - 1].step + (last == 2 ? row[0].step : 0);
    const vec first_slope = vec_load(row[0].slope) -
                            end_slope_correction(&left, row[0].step, row + 1, row + 2),
              last_slope = vec_load(row[last].slope) +
                           end_slope_correction(&right, row[last].step, row + last, row + last - 1);
    set_coefficient(lines, 0, NAN_UNLESS_FINITE(left.y), vec_set(0));
    set_coefficient(lines, 1, left.y, first_piece / 3 * first_slope);
    set_coefficient(lines, last, right.y, -last_piece / 3 * last_slope);
    set_coefficient(lines, last + 1, NAN_UNLESS_FINITE(right.y), vec_set(0));
}

#if VEC_MAX_LANES > 1 /* single_interpolant.kernel.c compiles the above once more. */
void KERNEL(interpolate_lines)(const spline_lines *lines, double *scratch, bool is_factored) {
    interpolate_lines(lines, scratch, is_factored);
}
#endif
