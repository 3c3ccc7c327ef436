/* Integers long enough for any polynomial of degree 4 in doubles. Since they use no floating-point
 * operation, no compiler flag, rounding mode or choice of units can make them inexact. */
#ifndef CHEBPORT_TRIANGLES_LONG_INTEGER_H
#define CHEBPORT_TRIANGLES_LONG_INTEGER_H

#include "base/binary64.h"

/* In units of the least double, a difference of two doubles has 2100 bits, or 66 digits of 32. */
enum { MOST_DIGITS = 4 * 66 + 2 };

/* The sum of digit[i] 2^(32 i), or its negative. The last digit is not 0, so 0 has no digits. */
typedef struct {
    bool negative;
    size_t length;
    uint32_t digit[MOST_DIGITS];
} long_integer;

static inline int sign_of_long(const long_integer *a) {
    return a->length == 0 ? 0 : a->negative ? -1 : 1;
}

/* The exponent of the last bit of x, so that x is a whole multiple of 2 to that power. For 0 it is
 * greater than for any other number. */
INTERNAL int chebport_last_bit(double x);

/* result = x / 2^unit, where unit is at most chebport_last_bit(x). */
INTERNAL void chebport_long_from_double(long_integer *result, double x, int unit);

/* a / 2^exponent to within two roundings, for an exponent that it chooses to avoid overflow. */
INTERNAL double chebport_long_to_double(const long_integer *a, int *exponent);

/* result = a + sign b, where sign is 1 or -1. The result may be a or b. */
INTERNAL void chebport_long_add(long_integer *result, const long_integer *a, int sign,
                                const long_integer *b);

/* result = a b. The result may be neither. */
INTERNAL void chebport_long_multiply(long_integer *result, const long_integer *a,
                                     const long_integer *b);

#endif
