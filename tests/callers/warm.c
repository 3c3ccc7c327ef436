/* Cold and warm starts by value, with the long names to Mark 26 and structs that start unset. The
 * data are |y - 3| (1 + x). */
#include <nag.h>

#include "expect.h"

static double axis[8], x[64], y[64], f[64], w[64];

static void expect_target(double fp, double s) { expect(fp > 0.999 * s && fp < 1.001 * s, 1); }

static void release(Nag_2dSpline *s) {
    NAG_FREE(s->lamda);
    NAG_FREE(s->mu);
    NAG_FREE(s->c);
}

int main(void) {
    Nag_Spline curve;
    Nag_2dSpline grid, cloud;
    Nag_Comm state[2];
    double fp, cloud_state;
    Integer rank;
    int i;
    for (i = 0; i < 64; i++) {
        x[i] = i >> 3;
        y[i] = axis[i % 8] = i % 8;
        f[i] = abs(i % 8 - 3) * (1 + x[i]);
        w[i] = 1;
    }
    for (i = 1; i <= 2; i++) {
        const Nag_Start start = i == 1 ? Nag_Cold : Nag_Warm;
        const double s = 0.2 / i;
        nag_1d_spline_fit(start, 8, axis, f, w, s, 12, &fp, state, &curve, NAGERR_DEFAULT);
        expect_target(fp, s);
        nag_2d_spline_fit_grid(start, 8, axis, 8, axis, f, 200 * s, 12, 12, &fp, state + 1, &grid,
                               NAGERR_DEFAULT);
        expect_target(fp, 200 * s);
        nag_2d_spline_fit_scat(start, 64, x, y, f, w, 200 * s, 12, 12, &fp, &rank, &cloud_state,
                               &cloud, NAGERR_DEFAULT);
        expect_target(fp, 200 * s);
    }
    for (i = 0; i < 2; i++) {
        NAG_FREE(state[i].nag_w);
        NAG_FREE(state[i].nag_iw);
    }
    NAG_FREE(curve.lamda);
    NAG_FREE(curve.c);
    release(&grid);
    release(&cloud);
    puts("ok");
    return 0;
}
