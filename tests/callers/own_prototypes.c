/* A program that declares the routines itself, by their bare names or, on Windows, in upper case.
 */
#include <stdio.h>

#ifdef _WIN32
#define e02akf E02AKF
#endif

void e02aff(int *nplus1, double *f, double *a, int *ifail);
void e02akf(int *np1, double *xmin, double *xmax, double *a, int *ia1, int *la, double *x,
            double *result, int *ifail);

int main(void) {
    double f[] = {3, 1}, a[2], xmin = 0, xmax = 1, at_min;
    int n = 2, one = 1, ifail = 0;
    e02aff(&n, f, a, &ifail);
    e02akf(&n, &xmin, &xmax, a, &one, &n, &xmin, &at_min, &ifail);
    printf("%s\n", a[0] == 4 && at_min == 1 ? "ok" : "wrong");
    return ifail;
}
