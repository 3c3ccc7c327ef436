#include "base/message.h"

void f16dnf_(const chebport_int *n, const chebport_int x[], const chebport_int *incx,
             chebport_int *k, chebport_int *i) {
    if (*incx == 0)
        chebport_send_message(
            " ** On entry to chebport routine f16dnf, incx = 0; it must not be 0.\n"
            " ** k = 0 and i = 0 are returned.\n");
    const size_t count = *n > 0 && *incx != 0 ? (size_t)*n : 0;
    /* Adding 1 first keeps the most negative integer from overflowing as it is negated. */
    const size_t step = *incx < 0 ? (size_t)(-(*incx + 1)) + 1 : (size_t)*incx;
    chebport_int position = 0, largest = 0;
    for (size_t j = 0; j < count; j++) {
        /* As in the BLAS, a negative increment starts at the far end. */
        const chebport_int element = x[(*incx < 0 ? count - 1 - j : j) * step];
        if (j == 0 || element > largest) {
            position = (chebport_int)j + 1;
            largest = element;
        }
    }
    *k = position;
    *i = largest;
}

BARE_SPELLING(f16dnf);
