/* Floating point with over 600 bits and a wide exponent, for the oracle. It truncates. */
#ifndef TESTS_BIG_H
#define TESTS_BIG_H

#include <stdint.h>

enum { LIMBS = 20 };

/* sign * (limb[0] + limb[1]/B + ...) * B^exponent with B = 2^32; limb[0] is 0 only in zero. */
typedef struct {
    int sign, exponent;
    uint32_t limb[LIMBS];
} big;

big big_of(double finite);
double big_to_double(big a);
big big_add(big a, big b);
big big_sub(big a, big b);
big big_mul(big a, big b);
big big_div(big a, big b);
big big_abs(big a);

static inline big big_times(big a, double b) { return big_mul(a, big_of(b)); }
static inline big big_max(big a, big b) { return big_sub(a, b).sign > 0 ? a : b; }

/* a/b to double precision, wherever a and b themselves lie; 0 if a is 0. */
double big_ratio(big a, big b);

#endif
