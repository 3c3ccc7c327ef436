/* Interpolates temperatures that were measured at scattered places in a room, and finds the
 * temperature and its gradient at another. The true field is 20 + x y + z^3/10, which at that place
 * is 23.100 with the gradient (1.500, 2.000, 0.300).
 *
 *     cc shepard.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     temperature 23.100, gradient (1.500, 1.999, 0.311)
 */
#include <nag.h>

enum { POINTS = 500 };

int main(void) {
    static double x[POINTS], y[POINTS], z[POINTS], f[POINTS];
    for (int i = 0; i < POINTS; i++) {
        x[i] = i * 827 % 1009 / 250.0;
        y[i] = i * 677 % 1009 / 330.0;
        z[i] = i * 555 % 1009 / 400.0;
        f[i] = 20 + x[i] * y[i] + z[i] * z[i] * z[i] / 10;
    }

    /* iq and rq hold the interpolant. The two zeros ask for the usual numbers of neighbours. */
    static Integer iq[2 * POINTS + 1];
    static double rq[10 * POINTS + 7];
    NagError fail;
    INIT_FAIL(fail);
    e01tgc(POINTS, x, y, z, f, 0, 0, iq, rq, &fail);

    const double u = 2, v = 1.5, w = 1;
    double q = 0, qx = 0, qy = 0, qz = 0;
    if (fail.code == NE_NOERROR)
        e01thc(POINTS, x, y, z, f, iq, rq, 1, &u, &v, &w, &q, &qx, &qy, &qz, &fail);
    if (fail.code != NE_NOERROR) {
        (void)fprintf(stderr, "%s\n", fail.message);
        return 1;
    }
    printf("temperature %.3f, gradient (%.3f, %.3f, %.3f)\n", q, qx, qy, qz);
    return 0;
}
