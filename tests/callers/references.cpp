// A C++ program that passes scalars by reference, as NAG's header has them, and one by pointer.
#include <chebport.h>
#include <cstdio>
extern "C" {
#include <nag.h>
}

int main() {
    const double x[] = {2, 4, 5, 6}, y[] = {1, 2, -1, 1, 2, 4, -2};
    const Integer ip[] = {0, 1, 0, 2}, n = 7, one = 1;
    double a[n], wrk[70], at_min, slope;
    Integer iwrk[10], ifail = 0;
    e01aef_(4, 2.0, 6.0, x, y, ip, n, 0, 0, a, wrk, 70, iwrk, 10, ifail);
    std::printf("a0 %.3f\n", a[0]);
    e02ahf_(n, 2.0, 6.0, a, 1, n, at_min, a, 1, n, ifail);
    e02akf_(&n, &x[0], &x[3], a, &one, &n, &x[3], &slope, &ifail);
    std::printf("slope %.3f\n", slope);
    return static_cast<int>(ifail);
}
