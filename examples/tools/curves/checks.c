#include "checks.h"

#include <float.h>

void report_growth(const char *kind, double change, double size, const char *advice) {
    const double growth = change > 0 ? change / size : 0;
    remark("# relative errors in the data can grow by a factor of %.2g\n", growth);
    if (!(growth * (DBL_EPSILON / 2) <= 1e-6))
        warn("the problem is ill-conditioned. Rounding of the data alone can move the\n"
             "%s by %.2g, which spoils its first six digits.\n%s",
             kind, change * (DBL_EPSILON / 2), advice);
}

typedef struct {
    double x, y;
} point;

/* The index of the x at which the curve is farthest from a level, and the point there. */
static size_t farthest_of(const curve *c, double level, size_t count, const double *x, point *at) {
    double *const y = evaluate(c, VALUE, count, x);
    size_t worst = 0;
    for (size_t i = 1; i < count && !is_nan(y[worst]); i++)
        worst = fabs(y[i] - level) <= fabs(y[worst] - level) ? worst : i;
    *at = (point){x[worst], y[worst]};
    free(y);
    return worst;
}

/* The point of the curve that is farthest from a level: the best of a sample of the whole curve,
 * and then of a finer sample between the neighbours of that one. */
static point farthest_from(const curve *c, double level) {
    enum { FINE = 65 };
    size_t count;
    point coarse, fine;
    double *const x = sample_points(c, &count), near[FINE];
    const size_t i = farthest_of(c, level, count, x, &coarse);
    for (size_t j = 0; j < FINE; j++)
        near[j] = grid_point(x[i > 0 ? i - 1 : i], x[i + 1 < count ? i + 1 : i], j, FINE);
    farthest_of(c, level, FINE, near, &fine);
    free(x);
    return fabs(fine.y - level) > fabs(coarse.y - level) ? fine : coarse;
}

enum { MOST_NEIGHBOURS = 12 };

/* Collects up to `most` rows with distinct x around a place, half on each side if there are enough,
 * in order of x. Returns how many it found. */
static size_t rows_around(const points *data, double x, size_t most, point *near) {
    size_t first = 0, count = 0;
    while (first + 1 < data->m && data->x[first] < x)
        first++;
    for (size_t taken = 0; first > 0 && taken < most / 2; first--)
        taken += data->x[first - 1] != data->x[first];
    for (size_t i = first; i < data->m && count < most; i++)
        if (i == first || data->x[i] != data->x[i - 1])
            near[count++] = (point){data->x[i], data->y[i]};
    return count;
}

/* The value at x of the polynomial through some points, by Neville's scheme. */
static double neville(const point *near, size_t count, double x) {
    double p[MOST_NEIGHBOURS] = {0};
    for (size_t i = 0; i < count; i++) {
        p[i] = near[i].y;
        for (size_t j = i; j-- > 0;)
            p[j] = p[j + 1] + (p[j + 1] - p[j]) * (x - near[i].x) / (near[i].x - near[j].x);
    }
    return p[0];
}

/* Exact data may have a true peak in a gap between rows. The polynomial through the nearest rows
 * then has the peak too, and hardly changes when the first row, the last or both are left out.
 * Noise would change it wildly, since a gap magnifies noise. */
static bool rows_confirm(const points *data, point peak, double width) {
    for (size_t most = 4; most <= MOST_NEIGHBOURS; most++) {
        point near[MOST_NEIGHBOURS];
        const size_t n = rows_around(data, peak.x, most, near);
        if (n < 4)
            continue;
        const double value = neville(near, n, peak.x), tolerance = width / 50;
        if (fabs(value - peak.y) <= width / 2 &&
            fabs(neville(near, n - 1, peak.x) - value) <= tolerance &&
            fabs(neville(near + 1, n - 1, peak.x) - value) <= tolerance &&
            fabs(neville(near + 1, n - 2, peak.x) - value) <= tolerance)
            return true;
    }
    return false;
}

void check_swing(const curve *c, const points *data, x_notation notation, const char *advice) {
    double least = data->y[0], greatest = data->y[0];
    for (size_t i = 1; i < data->m; i++) {
        least = fmin(least, data->y[i]);
        greatest = fmax(greatest, data->y[i]);
    }
    /* Constant data have no width, and must be allowed their rounding errors. */
    const double level = least / 2 + greatest / 2;
    const double width = fmax(greatest - least, 1e-13 * fabs(level));
    const point peak = farthest_from(c, level);
    if (fabs(peak.y - level) <= 1.5 * width || rows_confirm(data, peak, width))
        return;
    decimal place;
    if (notation.is_date)
        format_date(place.text, sizeof place.text, peak.x, 0, notation.is_utc);
    else /* with enough digits to place it within a ten-thousandth of the range */
        (void)snprintf(place.text, sizeof place.text, "%.*g",
                       5 + (int)fmin(12, log10(1 + fabs(peak.x) / half_width_of(c))), peak.x);
    decimal height = {"an overflow"};
    if (fabs(peak.y) < HUGE_VAL) /* with enough digits to tell it from the values */
        (void)snprintf(height.text, sizeof height.text, "%.*g",
                       6 + (int)fmin(11, log10(1 + fabs(level / (peak.y - level)))), peak.y);
    warn("the curve swings far outside the data between the rows. It reaches %s\n"
         "near x = %s, but the values run only from %s to %s.\n%s",
         height.text, place.text, EXACTLY(least), EXACTLY(greatest), advice);
}

void report_chi_squared(const curve *c, const points *data) {
    double *const fitted = evaluate(c, VALUE, data->m, data->x), sum = 0;
    for (size_t i = 0; i < data->m; i++)
        sum += pow(data->w[i] * (data->y[i] - fitted[i]), 2);
    free(fitted);
    const unsigned long freedom = (unsigned long)(data->m - c->terms);
    remark("# chi-squared is %.6g with %lu degree%s of freedom\n", sum, freedom,
           freedom == 1 ? "" : "s");
    /* With n degrees of freedom, chi-squared exceeds n + 2 sqrt(nt) + 2t with a probability below
     * exp(-t), by Laurent and Massart's bound. t = 7 makes that less than 0.001. */
    const double n = (double)freedom, t = 7;
    if (c->form != CUBIC_SPLINE && sum > n + 2 * sqrt(n * t) + 2 * t)
        remark("# that is too large for chance: the curve misses the data, or the standard\n"
               "# deviations are too small\n");
}
