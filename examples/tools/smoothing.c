/* With weights of 1 over the noise, the squared residuals of a good fit sum to about m. */
#include "fits.h"

#include <math.h>

/* Into their weighted mean, which is as much more certain as it should be. */
static void merge_repeats(points *data) {
    chebport_int last = 0;
    for (chebport_int i = 1; i < data->m; i++) {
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
        printf("# rows with the same x are merged into their mean\n");
    data->m = data->distinct;
}

/* From how far each point lies from the cubic through its four neighbours. That distance has the
 * point's own noise, and each neighbour's times its Lagrange polynomial. */
static double estimate_noise(const points *data) {
    double norm = 0, largest = 0;
    for (chebport_int i = 2; i + 2 < data->m; i++) {
        double distance = 0, spread = 1 / data->w[i];
        for (chebport_int j = i - 2; j <= i + 2; j++) {
            if (j == i)
                continue;
            double share = 1;
            for (chebport_int k = i - 2; k <= i + 2; k++)
                share *=
                    k == i || k == j ? 1 : (data->x[i] - data->x[k]) / (data->x[j] - data->x[k]);
            distance += share * (data->y[j] - data->y[i]);
            spread = hypot(spread, share / data->w[j]);
        }
        norm = hypot(norm, distance / spread);
        largest = fmax(largest, fabs(data->y[i]));
    }
    const double noise = data->m > 4 ? norm / sqrt((double)data->m - 4) : 0;
    return noise > 1e-13 * largest ? noise : 0; /* less is only rounding */
}

static double settle_noise(const points *data, double noise) {
    if (noise >= 0) {
        printf("# the noise of y is taken as %g%s\n", noise,
               data->has_weights ? " over the weight" : "");
        return noise;
    }
    if (data->has_weights) {
        printf("# the noise of y is taken as 1 over the weight\n");
        return 1;
    }
    noise = estimate_noise(data);
    printf("# the noise of y is estimated as %.3g from neighbouring rows; --noise sets it\n",
           noise);
    return noise;
}

/* Room for knots costs memory, so there is more only when it is needed. */
static bool smooth(const points *data, double s, Nag_Spline *spline) {
    NagError fail;
    INIT_FAIL(fail);
    double fp = 0;
    for (Integer nest = s > 0 ? 4096 : data->m + 4;; nest *= 8) {
        Nag_Comm warm_start = {NULL, NULL};
        e02bec(Nag_Cold, data->m, data->x, data->y, data->w, s,
               nest < data->m + 4 ? nest : data->m + 4, &fp, &warm_start, spline, &fail);
        NAG_FREE(warm_start.nag_w);
        NAG_FREE(warm_start.nag_iw);
        if (fail.code != NE_NUM_KNOTS_1D_GT || nest >= data->m + 4)
            break;
        free_spline(spline);
    }
    if (spline->c == NULL)
        stop("%s", fail.message);
    if (fail.code != NE_NOERROR)
        (void)fprintf(stderr,
                      "warning: the noise is below the rounding error of the fit; raise --noise\n");
    printf("# %ld knots; the root mean square residual is %.3g times the noise\n", (long)spline->n,
           sqrt(fp / (double)data->m));
    return fail.code == NE_NOERROR;
}

bool print_smoothing_spline(points *data, double noise, long grid) {
    if (data->distinct < 4)
        stop("a spline needs at least four different x; use --method polynomial");
    merge_repeats(data);
    noise = settle_noise(data, noise);
    for (chebport_int i = 0; i < data->m && noise > 0; i++)
        data->w[i] /= noise;
    Nag_Spline s = {0, NULL, NULL};
    const bool is_sound = smooth(data, noise > 0 ? (double)data->m : 0, &s);
    print_knots(&s);
    printf("# %s\n", GRID_HEADING);
    double before = data->x[0], integral = 0;
    for (long i = 0; i < grid; i++) {
        const double x = grid_point(data->x[0], data->x[data->m - 1], i, grid);
        double values[4], part = 0;
        e02bcc(Nag_RightDerivs, x, values, &s, NAGERR_DEFAULT);
        chebport_spline_integral((size_t)s.n, s.lamda, s.c, before, x, &part);
        values[2] = integral += part;
        before = x;
        print_row(x, values, 3);
    }
    free_spline(&s);
    return is_sound;
}
