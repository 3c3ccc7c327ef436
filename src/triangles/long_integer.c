/* Schoolbook arithmetic on a sign and a magnitude in base 2^32, as in Knuth, The Art of Computer
 * Programming, volume 2, section 4.3.1. */
#include "triangles/long_integer.h"

#define HIDDEN_BIT (UINT64_C(1) << 52)

static void drop_leading_zeros(long_integer *a) {
    while (a->length > 0 && a->digit[a->length - 1] == 0)
        a->length--;
}

static uint64_t digit_or_zero(const long_integer *a, size_t i) {
    return i < a->length ? a->digit[i] : 0;
}

int chebport_last_bit(double x) {
    const int biased = (int)(magnitude_bits(x) >> 52);
    return magnitude_bits(x) == 0 ? DBL_MAX_EXP : (biased > 0 ? biased : 1) - 1075;
}

void chebport_long_from_double(long_integer *result, double x, int unit) {
    const uint64_t bits = magnitude_bits(x);
    result->negative = isless(x, 0); /* not the sign bit, which for a NaN depends on the CPU */
    result->length = 0;
    if (x == 0) /* as a subnormal x is, if the processor flushes it */
        return;
    const uint64_t significand = bits < HIDDEN_BIT ? bits : bits % HIDDEN_BIT + HIDDEN_BIT;
    const unsigned shift = (unsigned)(chebport_last_bit(x) - unit);
    while (result->length < shift / 32)
        result->digit[result->length++] = 0;
    const uint64_t upper = significand >> (32 - shift % 32);
    result->digit[result->length++] = (uint32_t)(significand << shift % 32);
    result->digit[result->length++] = (uint32_t)upper;
    result->digit[result->length++] = (uint32_t)(upper >> 32);
    drop_leading_zeros(result);
}

double chebport_long_to_double(const long_integer *a, int *exponent) {
    /* The three leading digits hold at least 65 bits. */
    const size_t ignored = a->length > 3 ? a->length - 3 : 0;
    double value = 0;
    for (size_t i = a->length; i > ignored; i--)
        value = value * 0x1p32 + a->digit[i - 1];
    *exponent = 32 * (int)ignored;
    return a->negative ? -value : value;
}

static bool has_smaller_modulus(const long_integer *a, const long_integer *b) {
    if (a->length != b->length)
        return a->length < b->length;
    size_t i = a->length;
    while (i > 0 && a->digit[i - 1] == b->digit[i - 1])
        i--;
    return i > 0 && a->digit[i - 1] < b->digit[i - 1];
}

void chebport_long_add(long_integer *result, const long_integer *a, int sign,
                       const long_integer *b) {
    const bool term_is_negative = b->negative != (sign < 0), b_leads = has_smaller_modulus(a, b);
    const bool subtracts = a->negative != term_is_negative;
    const long_integer *const large = b_leads ? b : a, *const small = b_leads ? a : b;

    /* To subtract the smaller modulus, add its complement and 1, and drop the last carry. */
    const uint64_t complement = subtracts ? UINT32_MAX : 0;
    const size_t length = large->length;
    uint64_t carry = subtracts;
    for (size_t i = 0; i < length; i++) {
        carry += large->digit[i] + (digit_or_zero(small, i) ^ complement);
        result->digit[i] = (uint32_t)carry;
        carry >>= 32;
    }
    result->digit[length] = subtracts ? 0 : (uint32_t)carry;
    result->length = length + 1;
    result->negative = b_leads ? term_is_negative : a->negative;
    drop_leading_zeros(result);
}

void chebport_long_multiply(long_integer *result, const long_integer *a, const long_integer *b) {
    for (size_t i = 0; i < a->length; i++) {
        uint64_t carry = 0;
        for (size_t j = 0; j < b->length; j++) {
            carry += (uint64_t)a->digit[i] * b->digit[j] + (i > 0 ? result->digit[i + j] : 0);
            result->digit[i + j] = (uint32_t)carry;
            carry >>= 32;
        }
        result->digit[i + b->length] = (uint32_t)carry;
    }
    result->length = a->length > 0 ? a->length + b->length : 0;
    result->negative = a->negative != b->negative;
    drop_leading_zeros(result);
}
