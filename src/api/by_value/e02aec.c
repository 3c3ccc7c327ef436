#include "api/rules/series.h"
#include "nage02.h"

void e02aec(Integer nplus1, const double a[], double xcap, double *p, NagError *fail) {
    run_normalised_value(by_value("e02aec", fail), nplus1, a, xcap, p);
}
