#include "api/rules/splines.h"
#include "nage02.h"

void e02bdc(Nag_Spline *spline, double *integral, NagError *fail) {
    chebport_run_spline_integral(by_value("e02bdc", fail), spline->n, spline->lamda, spline->c,
                                 integral);
}
