/* In the style of Mark 26: chapter headers, and the older long names. */
#include <nag.h>
#include <nag_stdlib.h>
#include <nag_types.h>
#include <nage01.h>
#include <nage02.h>
#include <nagx02.h>
#include <string.h>

#include "expect.h"

static int codes_seen;

static void NAG_CALL handler(const char *message, int code, const char *function) {
    codes_seen += code == NE_NOT_MONOTONIC && strcmp(function, "e01bec") == 0 &&
                  strstr(message, "x[1] = 0 and x[2] = 0") != NULL;
}

int main(void) {
    static const double x[] = {0, 1, 2, 3, 4}, y[] = {0, 1, 8, 27, 64}, w[] = {1, 1, 1, 1, 1},
                        disorder[] = {-1, 0, 0};
    const Integer m = 5;
    double ss, value, d[4];
    char text[32];
    Nag_Spline spline;
    NagError fail;
    INIT_FAIL(fail);

    spline.n = 9;
    spline.lamda = NAG_ALLOC(spline.n, double);
    if (spline.lamda == NULL)
        return 1;
    spline.lamda[4] = 2;
    nag_1d_spline_fit_knots(m, x, y, w, &ss, &spline, &fail);
    nag_1d_spline_evaluate(2.5, &value, &spline, &fail);
    nag_1d_spline_deriv(Nag_LeftDerivs, 2, d, &spline, &fail);
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.c);
    expect(fail.code, NE_NOERROR);
    expect(value, 15.625);
    expect(d[1], 12);

    fail.handler = handler;
    nag_monotonic_interpolant(3, disorder, y, d, &fail);
    expect(codes_seen, 1);
    expect(1 / nag_machine_precision, 9007199254740992.0);
    expect(sprintf(text, "%3" NAG_IFMT, m), 3);
    puts("ok");
    return 0;
}
