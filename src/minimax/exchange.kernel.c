/* Finds the polynomial p of n terms that minimises max |y[i] - p(x[i])|, by Remez's exchange.
 *
 * A reference is a set of n + 1 of the points. Exactly one polynomial has errors h, -h, h, ... on
 * it, and h is called the level. No polynomial has a smaller largest error there, so |h| is a lower
 * bound for the whole problem, by de la Vallee Poussin's theorem. Each iteration does this:
 *
 * 1. Find the level of the reference, and its polynomial.
 * 2. Stop if no point has a larger error than |h|.
 * 3. Move the reference to points of larger error whose signs still alternate, among them the point
 *    of largest error. That raises |h|, so no reference can recur.
 *
 * See Powell, "Approximation Theory and Methods" (1981), chapter 8. The polynomial is a Chebyshev
 * series in double-double, since h may be as small as the rounding of y. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "base/trig.h"
#include "minimax/precise.h"
#include "series/interval_map.h"
#include "series/precise_values.h"

enum { MOST_POINTS = MOST_MINIMAX_TERMS + 1, AT_ONCE = 128 };

/* The indices of its points in the table, increasing. */
typedef struct {
    size_t count, point[MOST_POINTS];
} reference;

/* (-1)^k */
static double alternating(size_t k) { return k % 2 == 0 ? 1 : -1; }

/* The abscissa of point i, mapped onto [-1, 1]. */
static dd t_of(const minimax_table *table, size_t i) {
    return precisely_normalised(scaled_x(table, i), table->range);
}

/* Takes the first free point at or after each extremum of a Chebyshev polynomial, but leaves enough
 * points for the rest. For smooth data the final reference lies near there. */
static void first_reference(const minimax_table *table, reference *r) {
    const angle_step step = pi_over(r->count - 1);
    for (size_t k = 0, i = 0; k < r->count; k++) {
        const double t = -on_circle(as_double(k), &step).cos;
        while (i + r->count - k < table->points && NORMALISED(scaled_x(table, i), table->range) < t)
            i++;
        r->point[k] = i++;
    }
}

/* t[later] - t[earlier], kept positive even if double-double cannot tell the two apart. */
static dd gap(const dd *t, size_t earlier, size_t later) {
    const dd difference = dd_subtract(t[later], t[earlier]);
    return difference.hi > 0x1p-110 ? difference : dd_of(0x1p-110);
}

/* The level of the points (t, y). The divided difference of p over all of them is 0, which gives
 *
 *     h = sum (-1)^k w[k] y[k] / sum w[k],   where w[k] = 1 / prod_(j != k) |t[k] - t[j]|.
 *
 * Each w[k] is held as weight[k] 2^exponent[k], since it could overflow. `heaviest` is set to the k
 * of the largest exponent. */
static dd find_level(const dd *t, const dd *y, size_t count, size_t *heaviest) {
    dd weight[MOST_POINTS], sum = dd_of(0), total = dd_of(0);
    int exponent[MOST_POINTS];
    *heaviest = 0;
    for (size_t k = 0; k < count; k++) {
        weight[k] = dd_of(1);
        exponent[k] = 0;
        for (size_t j = 0; j < count; j++) {
            if (j != k)
                weight[k] = dd_quotient(weight[k], j < k ? gap(t, j, k) : gap(t, k, j));
            exponent[k] += exponent_of(weight[k].hi);
            weight[k] = dd_scaled(weight[k], power_of_two(-exponent_of(weight[k].hi)));
        }
        *heaviest = exponent[k] > exponent[*heaviest] ? k : *heaviest;
    }
    for (size_t k = 0; k < count; k++) {
        const dd w = dd_scaled(weight[k], times_power_of_two(1, exponent[k] - exponent[*heaviest]));
        sum = dd_add_product(w, dd_scaled(y[k], alternating(k)), sum);
        total = dd_add(total, w);
    }
    return dd_quotient(sum, total);
}

/* Sets p to the polynomial through the points (t[k], y[k]) for the `count` indices k in `order`. It
 * overwrites those y with the divided differences d, and then multiplies out Newton's form
 * d0 + (t - t0) (d1 + (t - t1) (...)). */
static void interpolate(const dd *t, dd *y, const size_t *order, size_t count, precise_series *p) {
    for (size_t span = 1; span < count; span++) {
        for (size_t i = count - 1; i >= span; i--) {
            const size_t k = order[i], j = order[i - span];
            const dd run = j < k ? gap(t, j, k) : dd_scaled(gap(t, k, j), -1);
            y[k] = dd_quotient(dd_subtract(y[k], y[order[i - 1]]), run);
        }
    }
    p->terms = 1;
    p->c[0] = y[order[count - 1]];
    for (size_t i = count - 1; i-- > 0;) {
        KERNEL(multiply_by_line)(p, dd_of(1), dd_scaled(t[order[i]], -1));
        p->c[0] = dd_add(p->c[0], y[order[i]]);
    }
}

/* Lists the indices below `count`, but for `omitted`, in bit-reversed order: 0, 4, 2, 6, 1, 5, ...
 * Every leading part of that is well spread, which keeps Newton's form stable. In increasing order
 * it would lose all the digits of double-double before degree 99. */
static void spread_out(size_t count, size_t omitted, size_t *order) {
    size_t listed = 1;
    order[0] = 0;
    for (size_t step = 64 /* the highest bit of any index */; step > 0; step /= 2)
        for (size_t i = 0, before = listed; i < before; i++)
            if (order[i] + step < count)
                order[listed++] = order[i] + step;
    for (size_t i = 0, kept = 0; i < listed; i++)
        if (order[i] != omitted)
            order[kept++] = order[i];
}

/* Step 1. Returns the level h, and sets p to pass through y[k] - (-1)^k h on the reference. That is
 * one condition more than p needs. The one left out has the largest weight in find_level, which
 * marks the most crowded point. */
static dd solve_on_reference(const minimax_table *table, const reference *r, precise_series *p) {
    dd t[MOST_POINTS] = {{0}}, y[MOST_POINTS] = {{0}};
    for (size_t k = 0; k < r->count; k++) {
        t[k] = t_of(table, r->point[k]);
        y[k] = dd_of(scaled_y(table, r->point[k]));
    }
    size_t heaviest, order[MOST_POINTS] = {0};
    const dd level = find_level(t, y, r->count, &heaviest);
    for (size_t k = 0; k < r->count; k++)
        y[k] = dd_subtract(y[k], dd_scaled(level, alternating(k)));
    spread_out(r->count, heaviest, order);
    interpolate(t, y, order, r->count - 1, p);
    return level;
}

/* Sets `error` to y - p at up to AT_ONCE points from `first` on. precise_values takes the high and
 * low parts in separate arrays, with the constant term doubled. */
static void find_errors(const minimax_table *table, const precise_series *p, size_t first,
                        double *error) {
    const size_t count = min_size(AT_ONCE, table->points - first);
    double c[2][MOST_MINIMAX_TERMS], two_t[2][AT_ONCE] = {{0}}, value[2][AT_ONCE];
    for (size_t j = 0; j < p->terms; j++) {
        c[0][j] = p->c[j].hi * (j == 0 ? 2 : 1);
        c[1][j] = p->c[j].lo * (j == 0 ? 2 : 1);
    }
    for (size_t i = 0; i < count; i++) {
        const dd t = t_of(table, first + i);
        two_t[0][i] = 2 * t.hi;
        two_t[1][i] = 2 * t.lo;
    }
    KERNEL(precise_values)
    ((dd_array){c[0], c[1]}, p->terms, (dd_array){two_t[0], two_t[1]}, count,
     &(dd_array){value[0], value[1]});
    for (size_t i = 0; i < count; i++)
        error[i] = (scaled_y(table, first + i) - value[0][i]) - value[1][i];
}

/* A point and its error times the sign of the level. On point k of the reference, that product is
 * (-1)^k |h|. */
typedef struct {
    size_t point;
    double error;
} extreme;

/* The first part of step 3, in one scan of the table. Each point k of the reference moves to the
 * largest error of sign (-1)^k between its neighbours, of which the left has already moved. So the
 * points stay in order and their signs alternate. Returns the largest error of all.
 *
 * While i lies between the old points next - 1 and next, it is a candidate for both:
 *
 *     `behind` is the modulus of the error at r->point[next - 1], the best so far for that point;
 *     `ahead` is the same for r->point[next].
 *
 * Both start at |h|, which is the error at the old points. */
static extreme move_to_extremes(const minimax_table *table, const precise_series *p, dd level,
                                reference *r) {
    const reference old = *r;
    const double least = fabs(level.hi);
    double errors[AT_ONCE], behind = least, ahead = least;
    extreme worst = {0, 0};
    for (size_t i = 0, next = 0; i < table->points; i++) {
        if (i % AT_ONCE == 0)
            find_errors(table, p, i, errors);
        const double error = copysign(1, level.hi) * errors[i % AT_ONCE];
        if (magnitude_bits(error) > magnitude_bits(worst.error))
            worst = (extreme){i, error};
        if (next < old.count && i == old.point[next]) {
            /* An old point is passed, so its best candidate is now the one behind. */
            behind = ahead;
            ahead = least;
            next++;
        } else if (next < old.count && isgreater(alternating(next) * error, ahead)) {
            r->point[next] = i;
            ahead = fabs(error);
        } else if (next > 0 && isgreater(-alternating(next) * error, behind)) {
            /* This overtakes any candidate for the next point, which must start again. */
            r->point[next - 1] = i;
            behind = fabs(error);
            ahead = least;
            if (next < old.count)
                r->point[next] = old.point[next];
        }
    }
    return worst;
}

/* The second part of step 3. Puts the worst point into the reference, in place of its neighbour of
 * the same sign. Beyond an end there may be no such neighbour, and then the point at the far end
 * leaves. */
static void insert_worst(reference *r, extreme worst) {
    size_t k = 0;
    while (k < r->count && r->point[k] < worst.point)
        k++;
    if (k < r->count && r->point[k] == worst.point)
        return;
    const bool has_sign_of_next = alternating(k) * worst.error > 0;
    if (k == 0 && !has_sign_of_next)
        memmove(r->point + 1, r->point, (r->count - 1) * sizeof *r->point);
    else if (k == r->count && has_sign_of_next)
        memmove(r->point, r->point + 1, --k * sizeof *r->point);
    else if (!has_sign_of_next)
        k--;
    r->point[k] = worst.point;
}

/* At a high degree, rounding can put the largest error on the reference itself, slightly above |h|.
 * The reference then does not move, and the exchange ends. Rounding can also make it cycle, so it
 * ends too after terms + 8 steps that did not raise the level. The best polynomial seen is
 * returned. */
double KERNEL(exchange)(const minimax_table *table, size_t terms, precise_series *best) {
    reference r = {.count = terms + 1};
    first_reference(table, &r);
    dd highest = dd_of(0);
    double least_worst = HUGE_VAL;
    best->terms = 0;
    for (size_t stalls = 0; stalls < terms + 8;) {
        const reference last = r;
        precise_series p;
        const dd level = solve_on_reference(table, &r, &p),
                 size = dd_scaled(level, copysign(1, level.hi));
        const extreme worst = move_to_extremes(table, &p, level, &r);
        if (isless(fabs(worst.error), least_worst)) {
            least_worst = fabs(worst.error);
            *best = p;
        }
        if (dd_subtract(size, highest).hi > 0)
            highest = size;
        else
            stalls++;
        if (!isgreater(fabs(worst.error), size.hi * (1 + 0x1p-50) + NEGLIGIBLE))
            break;
        insert_worst(&r, worst);
        if (memcmp(r.point, last.point, r.count * sizeof *r.point) == 0)
            break;
    }
    return highest.hi;
}
