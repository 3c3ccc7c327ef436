/* In the style of Mark 25: an Integer is a long, and the program has macros of its own. */
#include <nag.h>
#include <nag_stdlib.h>
#include <nage02.h>
#include <nagx01.h>
#include <stdio.h>

#include "expect.h"

#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define TRUE 1
#define A(i, j) a[(i)*tda + (j)]
typedef struct {
    double re, im;
} Complex;

int main(void) {
    static const double x[] = {0, 1, 2}, y[] = {1, 3, 5}, w[] = {1, 1, 1}, pi = X01AAC;
    static NagError fail; /* never set up */
    Integer m = 3, tda = MAX(2, TRUE), order = 1;
    double *a = NAG_ALLOC(2 * tda, double), s[2];
    char text[32];
    Complex value;
    if (a == NULL)
        return 1;
    nag_1d_cheb_fit(m, order + 1, tda, x, y, w, a, s, &fail);
    nag_1d_cheb_eval(order + 1, &A(order, 0), pi / 4, &value.re, &fail);
    expect(fail.code, NE_NOERROR);
    expect(value.re, 3 + pi / 2);
    NAG_FREE(a);
    expect(sprintf(text, "%ld %ld", m, -order), 4);
    puts("ok");
    return 0;
}
