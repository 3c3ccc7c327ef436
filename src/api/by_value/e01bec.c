#include "api/rules/monotone.h"
#include "nage01.h"

void e01bec(Integer n, const double x[], const double f[], double d[], NagError *fail) {
    chebport_run_monotone_slopes(by_value("e01bec", fail), n, x, f, d);
}
