#include "api/rules/series.h"
#include "nage02.h"

void e02afc(Integer nplus1, const double f[], double a[], NagError *fail) {
    run_transform(by_value("e02afc", fail), nplus1, f, a);
}
