#include "big.h"

#include <math.h>

/* From signed digits, the first of which is worth B^exponent. Their value is not negative. */
static big packed(int sign, int exponent, int64_t *digit, int count) {
    int64_t carry = 0;
    for (int i = count - 1; i >= 0; i--) {
        const int64_t sum = digit[i] + carry;
        digit[i] = (int64_t)(uint32_t)sum;
        carry = sum >> 32; /* GCC and Clang round this down. */
    }
    int lead = 0;
    while (lead < count && digit[lead] == 0)
        lead++;
    if (lead == count)
        return (big){0, 0, {0}};
    big result = {sign, exponent - lead, {0}};
    const int kept = count - lead < LIMBS ? count - lead : LIMBS;
    for (int i = 0; i < kept; i++)
        result.limb[i] = (uint32_t)digit[lead + i];
    return result;
}

big big_of(double finite) {
    int bits;
    (void)frexp(finite, &bits);
    const int exponent = (bits + 3200) / 32 - 100;
    double rest = ldexp(fabs(finite), -32 * exponent);
    int64_t digit[4];
    for (int i = 0; i < 4; i++) {
        digit[i] = (int64_t)rest;
        rest = (rest - (double)digit[i]) * 0x1p32;
    }
    return packed(finite < 0 ? -1 : 1, exponent, digit, 4);
}

static double leading(big a) {
    return a.sign * (a.limb[0] + (a.limb[1] * 0x1p-32 + a.limb[2] * 0x1p-64));
}

double big_to_double(big a) { return ldexp(leading(a), 32 * a.exponent); }

double big_ratio(big a, big b) {
    return a.sign == 0 ? 0 : ldexp(leading(a) / leading(b), 32 * (a.exponent - b.exponent));
}

big big_abs(big a) {
    a.sign *= a.sign;
    return a;
}

static int is_smaller(const big *a, const big *b) {
    if (a->exponent != b->exponent)
        return a->exponent < b->exponent;
    int i = 0;
    while (i < LIMBS - 1 && a->limb[i] == b->limb[i])
        i++;
    return a->limb[i] < b->limb[i];
}

big big_add(big a, big b) {
    if (a.sign == 0 || b.sign == 0)
        return a.sign == 0 ? b : a;
    const big *const large = is_smaller(&a, &b) ? &b : &a, *const small = large == &a ? &b : &a;
    const int shift = large->exponent - small->exponent;
    int64_t digit[LIMBS + 2] = {0};
    for (int i = 0; i < LIMBS; i++) {
        digit[i + 1] += large->limb[i];
        if (i + shift <= LIMBS)
            digit[i + shift + 1] += (int64_t)small->limb[i] * a.sign * b.sign;
    }
    return packed(large->sign, large->exponent + 1, digit, LIMBS + 2);
}

big big_sub(big a, big b) {
    b.sign = -b.sign;
    return big_add(a, b);
}

/* The number of limbs up to the last that is not 0. A double has at most three. */
static int length_of(const big *a) {
    int length = LIMBS;
    while (length > 0 && a->limb[length - 1] == 0)
        length--;
    return length;
}

/* Column k sums the products of limbs i and k - i. Their high halves carry into the digit before.
 */
big big_mul(big a, big b) {
    if (a.sign == 0 || b.sign == 0)
        return (big){0, 0, {0}};
    const int a_length = length_of(&a), b_length = length_of(&b);
    int64_t digit[LIMBS + 2] = {0};
    for (int k = 0; k <= LIMBS && k < a_length + b_length - 1; k++) {
        const int end = k < a_length ? k + 1 : a_length;
        uint64_t high = 0, whole = 0; /* The second is modulo 2^64. */
        for (int i = k < b_length ? 0 : k - b_length + 1; i < end; i++) {
            const uint64_t product = (uint64_t)a.limb[i] * b.limb[k - i];
            high += product >> 32;
            whole += product;
        }
        digit[k] += (int64_t)high;
        digit[k + 1] = (int64_t)(whole - (high << 32));
    }
    return packed(a.sign * b.sign, a.exponent + b.exponent + 1, digit, LIMBS + 2);
}

/* Newton's iteration for 1/b doubles the 50 bits that double gives. */
big big_div(big a, big b) {
    if (a.sign == 0)
        return a;
    big inverse = big_of(1 / leading(b));
    inverse.exponent -= b.exponent;
    for (int bits = 50; bits < 32 * LIMBS; bits *= 2)
        inverse = big_mul(inverse, big_sub(big_of(2), big_mul(b, inverse)));
    return big_mul(a, inverse);
}
