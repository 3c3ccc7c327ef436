/* The last entry of Aitken's table on many points.
 *
 * If the points are sorted, the early rows of the table extrapolate far from a cluster of them. The
 * rounding errors of those rows then swamp the last entry, even where it is well-conditioned. So it
 * is found instead by the modified Lagrange formula,
 *
 *     p(x) = L(x) sum_j b[j] / ((x - a[j]) prod_(k != j) (a[j] - a[k])),  L(x) = prod_k (x - a[k]).
 *
 * The result is exact for ordinates that differ from b by O(n) roundings each: see Higham, "The
 * numerical stability of barycentric Lagrange interpolation" (2004). */
#include "interp/aitken.h"

#include "base/wide.h"

/* The number nearest to 0 between the least ordinate and the greatest. Subtracting it makes no
 * ordinate larger, and leaves nothing of a constant. */
static double common_level(const double *b, size_t points) {
    double level = b[0];
    for (size_t j = 1; j < points; j++) {
        if (isless(b[j], 0) != isless(level, 0))
            return 0;
        level = isless(fabs(b[j]), fabs(level)) ? b[j] : level;
    }
    return level;
}

/* The product of x - a[k] over every k but `omitted`. */
static wide product_of_gaps(double x, const double *a, size_t points, size_t omitted) {
    wide product = wide_of(1);
    for (size_t k = 0; k < points; k++)
        if (k != omitted)
            product = wide_product(product, wide_of(x - a[k]));
    return product;
}

/* p(x). At a point L(x) is 0, and so is the sum, unless equal abscissae make it NaN. */
static double lagrange_value(const double *a, const double *b, size_t points, double x) {
    const double level = common_level(b, points);
    const wide l_of_x = product_of_gaps(x, a, points, points);
    double start = level, sum = 0;
    for (size_t j = 0; j < points; j++) {
        const wide divisor =
            wide_product(wide_of(unless_zero(x - a[j])), product_of_gaps(a[j], a, points, j));
        sum += wide_to_double(wide_quotient(wide_product(l_of_x, wide_of(b[j] - level)), divisor));
        start = x == a[j] ? b[j] : start;
    }
    return start + sum;
}

void chebport_long_aitken_table(size_t n, double *a, double *b, double *c, double x) {
    const double value = lagrange_value(a, b, n + 1, x);
    aitken_recurrence(n, a, b, c, x);
    c[n * (n + 1) / 2 - 1] = value;
}
