/* Shepard's method by value, from C89, under short and long names. The data are quadratics on
 * lattices, which the method reproduces. */
#include "expect.h"

#include <nag.h>
#include <nage01.h>

int main(void) {
    static const double at[] = {0.5, 1.25, 1.5}, far = 40;
    double x[27], y[27], z[27], points[3 * 27], f[27], rq[10 * 27 + 7], q, gradient[3];
    Integer iq[2 * 27 + 1];
    NagError fail;
    int i;
    INIT_FAIL(fail);
    for (i = 0; i < 27; i++) {
        const int column = i % 3, row = i / 3 % 3, layer = i / 9;
        double *const point = &points[3 * (size_t)i];
        point[0] = x[i] = column;
        point[1] = y[i] = row;
        point[2] = z[i] = layer;
        f[i] = x[i] * y[i] + z[i] * z[i];
    }

    /* The first nine points are the layer z = 0. */
    e01sgc(9, x, y, f, 0, 0, iq, rq, NAGERR_DEFAULT);
    nag_2d_shep_eval(9, x, y, f, iq, rq, 1, at, at + 1, &q, gradient, gradient + 1, NAGERR_DEFAULT);
    expect(q, 0.625);
    expect(gradient[0], 1.25);
    e01shc(9, x, y, f, iq, rq, 1, &far, at, &q, gradient, gradient + 1, &fail);
    expect(fail.code, NE_BAD_POINT);
    expect(q / 20, 1);

    nag_interp_dim3_scat_shep(27, x, y, z, f, 0, 0, iq, rq, NAGERR_DEFAULT);
    e01thc(27, x, y, z, f, iq, rq, 1, at, at + 1, at + 2, &q, gradient, gradient + 1, gradient + 2,
           NAGERR_DEFAULT);
    expect(q, 2.875);
    expect(gradient[2], 3);

    nag_nd_shep_interp(3, 27, points, f, -1, -1, iq, rq, NAGERR_DEFAULT);
    nag_interp_dimn_scat_shep_eval(3, 27, points, f, iq, rq, 1, at, &q, gradient, NAGERR_DEFAULT);
    expect(q, 2.875);
    expect(gradient[1], 0.5);

    e01sgc(27, x, y, f, 0, 0, iq, rq, &fail);
    expect(fail.code, NE_DUPLICATE_NODE);
    puts("ok");
    return 0;
}
