#include "api/rules/splines.h"
#include "nage02.h"

void e02bbc(double x, double *s, Nag_Spline *spline, NagError *fail) {
    run_spline_value(by_value("e02bbc", fail), spline->n, spline->lamda, spline->c, x, s);
}
