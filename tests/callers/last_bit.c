/* Fails if the library's compensated arithmetic or its tests for NaN were compiled away, or if
 * loading it has switched the process to flush-to-zero. */
#include <nag.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    /* The line through (0, 0) and (3, 1) on [0, 3] is exact; t is not, at the third point. */
    const double x[] = {0, 3, 1}, y[] = {0, 1, 1.0 / 3}, nan = strtod("nan", NULL);
    const Integer ip[] = {0, 0, 0}, n = 3, zero = 0, one = 1, lwrk = 31, liwrk = 8;
    double a[3], wrk[31], value;
    Integer iwrk[8], ifail = 0;
    e01aef_(&n, &x[0], &x[1], x, y, ip, &n, &zero, &zero, a, wrk, &lwrk, iwrk, &liwrk, &ifail);
    /* The double 1/3 is low by 2^-54/3, and T2 - 1 is -16/9 there, so a2 = 3 2^-58. */
    const double a2 = a[2] * 0x1p58;
    ifail = 1;
    e02akf_(&n, &x[0], &x[1], a, &one, &n, &nan, &value, &ifail);
    if (a2 < 2.999999 || a2 > 3.000001 || ifail != 2)
        return EXIT_FAILURE;
    volatile double tiny = 0x1p-1070;
    if (argc > 1 && tiny / 2 == 0) {
        printf("%s: subnormals are flushed\n", argv[1]);
        return EXIT_FAILURE;
    }
    printf("ok\n");
    return 0;
}
