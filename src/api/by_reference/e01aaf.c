#include "chebport.h"
#include "interp/aitken.h"

void e01aaf_(double a[], double b[], double c[], const chebport_int *n1, const chebport_int *n2,
             const chebport_int *n, const double *x) {
    (void)n1, (void)n2;
    if (*n >= 1)
        aitken_table((size_t)*n, a, b, c, *x);
}

BARE_SPELLING(e01aaf);
