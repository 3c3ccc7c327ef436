/* A C89 program written against NAG's header. */
#include <nagmk26.h>
#include <stdio.h>

int main(void) {
    static const double x[] = {2, 4, 5, 6}, y[] = {1, 2, -1, 1, 2, 4, -2};
    static const Integer ip[] = {0, 1, 0, 2}, m = 4, n = 7, zero = 0, one = 1, lwrk = 70,
                         liwrk = 10;
    double a[7], wrk[70], at_min, slope;
    Integer iwrk[10], ifail = 0;
    e01aef_(&m, &x[0], &x[3], x, y, ip, &n, &zero, &zero, a, wrk, &lwrk, iwrk, &liwrk, &ifail);
    printf("a0 %.3f\n", a[0]);
    e02ahf_(&n, &x[0], &x[3], a, &one, &n, &at_min, a, &one, &n, &ifail);
    e02akf_(&n, &x[0], &x[3], a, &one, &n, &x[3], &slope, &ifail);
    printf("slope %.3f\n", slope);
    return (int)ifail;
}
