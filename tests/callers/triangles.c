/* Interpolation on triangles, by value from C89, with long names of both kinds. The data come from
 * the plane 1 + 2x + 3y. */
#include "expect.h"

#include <nag.h>

int main(void) {
    static const double x[] = {0, 4, 4, 0, 1}, y[] = {0, 0, 4, 4, 2}, f[] = {1, 9, 21, 13, 9};
    static const double px[] = {3, 5}, py[] = {1, 5};
    Integer triang[35];
    double grads[10], pf[2];
    NagError fail;
    INIT_FAIL(fail);
    nag_2d_triang_interp(5, x, y, f, triang, grads, NAGERR_DEFAULT);
    expect(grads[8], 2);
    expect(grads[9], 3);
    nag_interp_dim2_triang_eval(5, x, y, f, triang, grads, 3, 1, pf, NAGERR_DEFAULT);
    expect(pf[0], 10);
    e01skc(5, x, y, f, triang, grads, 5, 5, pf, &fail);
    expect(fail.code, NW_VALUE_EXTRAPOLATED);
    expect(pf[0], 26);
    nag_interp_dim2_triangulate(5, x, y, triang, NAGERR_DEFAULT);
    nag_2d_triang_bary_eval(2, 5, x, y, f, triang, px, py, pf, &fail);
    expect(fail.code, NW_VALUE_EXTRAPOLATED);
    expect(pf[0], 10);
    expect(pf[1], 21);
    e01eac(3, x, x, triang, &fail);
    expect(fail.code, NE_ALL_DATA_COLLINEAR);
    puts("ok");
    return 0;
}
