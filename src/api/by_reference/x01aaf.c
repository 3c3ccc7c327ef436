#include "base/compiler.h"
#include "chebport.h"

double x01aaf_(const double *x) {
    (void)x;
    return 0x1.921fb54442d18p1;
}

BARE_SPELLING(x01aaf);
