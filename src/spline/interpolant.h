/* The not-a-knot spline through given points, for one line of ordinates in each lane. For kernels
 * only.
 *
 * Solving for the coefficients directly would magnify rounding errors wherever points are close, so
 * this works on differences, which also keeps a constant exactly. Let h(j) be the step after point
 * j, s(j) the slope of its chord, W(j) = h(j-1) + h(j), and z(j) the second derivative times
 * W(j)/6.
 *
 *     h(j-1)/W(j-1) z(j-1) + 2 z(j) + h(j)/W(j+1) z(j+1) = s(j) - s(j-1).
 *
 * Point 1 is no knot, which makes its row
 *
 *     (1 + h(1)/W(1)) z(1) + (h(1) - h(0))/W(2) z(2) = h(1)/W(1) (s(1) - s(0)),
 *
 * and the last row mirrors that. No pivot is below 2/3, except with four points. A coefficient then
 * follows from the value and two derivatives at the middle knot of its B-spline. */
#ifndef CHEBPORT_SPLINE_INTERPOLANT_H
#define CHEBPORT_SPLINE_INTERPOLANT_H

#include "base/double_double.h"
#include "spline/spline.h"

/* Ordinate j of lane i is y[j stride + start[i]], and so is its coefficient in c, which may be y.
 */
typedef struct {
    size_t points, stride, start[LANES];
    const double *x, *y;
    double *c;
    int y_exponent; /* of the largest ordinate */
} spline_lines;

/* What elimination keeps of each row. Steps and slopes are scaled. */
typedef struct {
    double step, inverse_width, inverse_pivot;
    double slope[LANES], right_side[LANES];
} spline_row;

typedef char row_fits_its_scratch[sizeof(spline_row) == (3 + 2 * LANES) * sizeof(double) ? 1 : -1];

static inline vec ordinates(const spline_lines *lines, size_t j) {
    return vec_gather(lines->y + j * lines->stride, lines->start);
}

/* The slopes are in double-double, since their differences cancel where the curve is smooth. */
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

static inline void eliminate_rows(size_t last, spline_row *row, bool is_factored) {
    row[1].inverse_width = 1 / (row[0].step + row[1].step);
    const double first_share = row[1].step * row[1].inverse_width;
    double inverse_pivot = row[1].inverse_pivot = 1 / (1 + first_share);
    vec right_side = first_share * vec_load(row[1].right_side);
    vec_store(row[1].right_side, right_side);
    for (size_t j = 2; j <= last; j++) {
        const double before = row[j - 1].step, after = row[j].step;
        if (!is_factored)
            row[j].inverse_width = 1 / (before + after);
        const double share = j < last ? 1 : before * row[j].inverse_width;
        const double lower = (j < last ? before : before - after) * row[j - 1].inverse_width;
        right_side = vec_mul_add(vec_set(-lower * inverse_pivot), right_side,
                                 share * vec_load(row[j].right_side));
        vec_store(row[j].right_side, right_side);
        if (is_factored) {
            inverse_pivot = row[j].inverse_pivot;
            continue;
        }
        double pivot = mul_add(-lower * upper_entry(row, j - 1), inverse_pivot, 1 + share);
        if (last == 2) /* the same without cancellation */
            pivot = 3 * share * ((row[0].step + before + after) / (row[0].step + 2 * before));
        inverse_pivot = row[j].inverse_pivot = 1 / pivot;
    }
}

static inline void set_coefficient(const spline_lines *lines, size_t j, vec y, vec change) {
    vec_scatter(lines->c + j * lines->stride, lines->start,
                vec_mul_add(change, vec_set(power_of_two(lines->y_exponent)), y));
}

/* Three points from an end inwards, with z at the second and the third. */
typedef struct {
    vec y, difference, z[2];
} spline_end;

/* The slope at the end, less that of its chord and turned outwards. */
static inline vec end_bend(const spline_end *end, double step, const spline_row *second,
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
            /* The chord on the shorter side has the more weight. */
            const vec from_left = vec_mul_add(vec_set(before * r[-1].inverse_width), previous,
                                              vec_load(r[-1].slope)),
                      from_right = vec_mul_add(vec_set(-after * r[1].inverse_width), next,
                                               vec_load(r->slope));
            const vec slope = vec_mul_add(vec_set(after * r->inverse_width), from_left,
                                          before * r->inverse_width * from_right);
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

/* scratch has spline_interpolation_scratch(points, LANES) doubles. It `is_factored` if the last
 * call left it, for the same x. */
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
    const vec first_slope = vec_load(row[0].slope) - end_bend(&left, row[0].step, row + 1, row + 2),
              last_slope = vec_load(row[last].slope) +
                           end_bend(&right, row[last].step, row + last, row + last - 1);
    set_coefficient(lines, 0, NAN_UNLESS_FINITE(left.y), vec_set(0));
    set_coefficient(lines, 1, left.y, first_piece / 3 * first_slope);
    set_coefficient(lines, last, right.y, -last_piece / 3 * last_slope);
    set_coefficient(lines, last + 1, NAN_UNLESS_FINITE(right.y), vec_set(0));
}

#endif
