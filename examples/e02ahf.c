/* Differentiates, integrates and evaluates a series through the Fortran-style interface.
 *
 *     cc e02ahf.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     at x = 2: value 8, derivative 12, integral from 0 is 4
 */
#include <chebport.h>
#include <stdio.h>

enum { TERMS = 4 };

int main(void) {
    /* x^3 on [0, 4]. The first coefficient counts half. */
    const double xmin = 0, xmax = 4, a[TERMS] = {40, 30, 12, 2}, x = 2, zero = 0;
    const chebport_int n = TERMS, longer = TERMS + 1, stride = 1;
    double derivative[TERMS], integral[TERMS + 1], at_xmin, value, slope, area;
    chebport_int ifail = 0; /* on an error, print a message and stop; success leaves it 0 */

    e02ahf_(&n, &xmin, &xmax, a, &stride, &n, &at_xmin, derivative, &stride, &n, &ifail);
    e02ajf_(&n, &xmin, &xmax, a, &stride, &n, &zero, integral, &stride, &longer, &ifail);

    e02akf_(&n, &xmin, &xmax, a, &stride, &n, &x, &value, &ifail);
    e02akf_(&n, &xmin, &xmax, derivative, &stride, &n, &x, &slope, &ifail);
    e02akf_(&longer, &xmin, &xmax, integral, &stride, &longer, &x, &area, &ifail);
    printf("at x = %g: value %g, derivative %g, integral from 0 is %g\n", x, value, slope, area);
    return 0;
}
