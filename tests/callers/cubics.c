/* The piecewise cubics, from C89. The splines are of x^3, and the monotone cubic is of a
 * step. */
#include "expect.h"

#include <nagmk24.h>

int main(void) {
    static const double x[] = {0, 1, 2, 3, 4}, y[] = {0, 1, 8, 27, 64}, step[] = {0, 0, 1, 1, 1},
                        w[] = {1, 1, 1, 1, 1}, at = 1.5;
    static const Integer m = 5, nine = 9, eight = 8, one = 1, lwrk = 46;
    double t[9], c[9], wrk[46], d[5], s[4], value;
    Integer ifail = 0;
    e01baf_(&m, x, y, t, c, &nine, wrk, &lwrk, &ifail);
    e02bbf_(&nine, t, c, &at, &value, &ifail);
    expect(value, 3.375);
    e02baf_(&m, &eight, x, y, w, t, d, wrk, c, &value, &ifail);
    expect(value, 0);
    e02bcf_(&eight, t, c, &at, &one, s, &ifail);
    expect(s[2], 9);
    e02bdf_(&eight, t, c, &value, &ifail);
    expect(value, 64);
    e01bef_(&m, x, step, d, &ifail);
    e01bff_(&m, x, step, d, &one, &at, &value, &ifail);
    expect(value, 0.5);
    e01bgf_(&m, x, step, d, &one, &at, s, &value, &ifail);
    expect(value, 1.5);
    puts("ok");
    return 0;
}
