/* Interpolates values and derivatives through the Fortran-style interface.
 *
 *     cc e01aef.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     a[0] =  9.1250000
 *     a[1] = -4.5781250
 *     a[2] =  0.4609375
 *     a[3] =  2.8515625
 *     a[4] = -2.8125000
 *     a[5] =  2.2265625
 *     a[6] = -0.7109375
 */
#include <chebport.h>
#include <stdio.h>

/* The points, the values and derivatives in all, and the highest derivative. */
enum { M = 4, N = 7, TOP = 2, LWRK = 7 * N + 5 * TOP + M + 7, LIWRK = 2 * M + 2 };

int main(void) {
    /* y holds q(2); q(4) and q'(4); q(5); and q(6), q'(6) and q''(6). */
    const double xmin = 2, xmax = 6, x[M] = {2, 4, 5, 6}, y[N] = {1, 2, -1, 1, 2, 4, -2};
    const chebport_int derivatives[M] = {0, 1, 0, 2};
    const chebport_int m = M, n = N, lwrk = LWRK, liwrk = LIWRK, usual = 0;
    double a[N], wrk[LWRK];
    chebport_int iwrk[LIWRK], ifail = -1; /* on an error, print a message and return */

    e01aef_(&m, &xmin, &xmax, x, y, derivatives, &n, &usual, &usual, a, wrk, &lwrk, iwrk, &liwrk,
            &ifail);
    if (ifail != 0)
        return 1;

    for (int i = 0; i < N; i++)
        printf("a[%d] = %10.7f\n", i, a[i]);
    return 0;
}
