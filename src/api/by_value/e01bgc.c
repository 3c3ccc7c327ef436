#include "api/rules/monotone.h"
#include "nage01.h"

void e01bgc(Integer n, const double x[], const double f[], const double d[], Integer m,
            const double px[], double pf[], double pd[], NagError *fail) {
    const hermite_arguments curve = {n, x, f, d};
    chebport_run_hermite_values(by_value("e01bgc", fail), &curve, m, px, pf, pd);
}
