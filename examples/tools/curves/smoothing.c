/* Fits the smoothest cubic spline that stays within the noise. With weights of 1 over the noise,
 * the squared residuals of a good fit to m points sum to about m, so that is the sum asked for. */
#include "fits.h"

#include <math.h>

/* Replaces rows that share an x by their weighted mean. Its squared weight is the sum of theirs. */
static void merge_repeats(points *data) {
    size_t last = 0;
    for (size_t i = 1; i < data->m; i++) {
        if (data->x[i] == data->x[last]) {
            data->w[last] = hypot(data->w[last], data->w[i]);
            data->y[last] += pow(data->w[i] / data->w[last], 2) * (data->y[i] - data->y[last]);
        } else {
            last++;
            data->x[last] = data->x[i];
            data->y[last] = data->y[i];
            data->w[last] = data->w[i];
        }
    }
    if (data->distinct < data->m)
        remark("# rows with the same x are merged into their mean\n");
    data->m = data->distinct;
}

/* Estimates the noise from how far each point lies from the cubic through its four neighbours. That
 * distance has the point's own noise, and each neighbour's times its Lagrange polynomial. */
static double estimate_noise(const points *data) {
    double norm = 0, largest = 0;
    for (size_t i = 2; i + 2 < data->m; i++) {
        double distance = 0, spread = 1 / data->w[i];
        for (size_t j = i - 2; j <= i + 2; j++) {
            if (j == i)
                continue;
            double lagrange = 1;
            for (size_t k = i - 2; k <= i + 2; k++)
                lagrange *=
                    k == i || k == j ? 1 : (data->x[i] - data->x[k]) / (data->x[j] - data->x[k]);
            distance += lagrange * (data->y[j] - data->y[i]);
            spread = hypot(spread, lagrange / data->w[j]);
        }
        norm = hypot(norm, distance / spread);
        largest = fmax(largest, fabs(data->y[i]));
    }
    const double noise = data->m > 4 ? norm / sqrt((double)data->m - 4) : 0;
    return noise > 1e-13 * largest ? noise : 0; /* less is only rounding */
}

/* Returns the noise of y at weight 1, and says where that figure came from. */
static double settle_noise(const points *data, double noise) {
    static const char *const scaled_by[] = {"", " over the weight",
                                            " times its standard deviation"};
    if (noise >= 0 || data->third_column != UNWEIGHTED) {
        noise = noise >= 0 ? noise : 1;
        remark("# the noise of y is taken as %g%s\n", noise, scaled_by[data->third_column]);
        return noise;
    }
    noise = estimate_noise(data);
    remark("# the noise of y is estimated as %.3g from neighbouring rows; --noise sets it\n",
           noise);
    return noise;
}

/* Finds the spline whose squared weighted residuals sum to s. Room for knots costs memory, so there
 * is more only when it is needed. */
static Nag_Spline smooth(const points *data, double s) {
    const Integer m = (Integer)data->m;
    Nag_Spline spline = {0, NULL, NULL};
    NagError fail;
    INIT_FAIL(fail);
    double fp = 0;
    for (Integer nest = s > 0 ? 4096 : m + 4;; nest *= 8) {
        Nag_Comm warm_start = {0};
        e02bec(Nag_Cold, m, data->x, data->y, data->w, s, nest < m + 4 ? nest : m + 4, &fp,
               &warm_start, &spline, &fail);
        NAG_FREE(warm_start.nag_w);
        NAG_FREE(warm_start.nag_iw);
        if (fail.code != NE_NUM_KNOTS_1D_GT || nest >= m + 4)
            break;
        NAG_FREE(spline.lamda);
        NAG_FREE(spline.c);
    }
    if (spline.c == NULL)
        stop("%s", fail.message);
    if (fail.code != NE_NOERROR)
        warn("the noise is below the rounding error of the fit; raise --noise");
    remark("# %ld knots; the root mean square residual is %.3g times the noise\n", (long)spline.n,
           sqrt(fp / (double)m));
    return spline;
}

curve fit_smoothing_spline(const points *data, double noise) {
    if (data->distinct < 4)
        stop("a spline needs at least four different x; use --method polynomial");
    points merged = *data;
    merged.x = duplicate(data->x, data->m, sizeof *data->x);
    merged.y = duplicate(data->y, data->m, sizeof *data->y);
    merged.w = duplicate(data->w, data->m, sizeof *data->w);
    merge_repeats(&merged);
    noise = settle_noise(&merged, noise);
    for (size_t i = 0; i < merged.m && noise > 0; i++)
        merged.w[i] /= noise;
    curve c = curve_from_spline(smooth(&merged, noise > 0 ? (double)merged.m : 0));
    (void)snprintf(c.method, sizeof c.method, "cubic smoothing spline with %lu knots",
                   (unsigned long)c.knots);
    free_points(&merged);
    return c;
}
