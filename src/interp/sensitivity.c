/* Estimates the maximum over the interval of sum |y(j) L(j)(x)|, a weighted Lebesgue function,
 * where the L(j) are the cardinal polynomials of Hermite interpolation. It evaluates that sum on a
 * grid of Chebyshev extrema, in arithmetic that cannot overflow.
 *
 * Let node i have order p, let h = x - x(i), and let W(x) be the product over the other nodes j of
 * (x - x(j))^(p(j) + 1). By Hermite's formula, the cardinal polynomial of derivative k at node i is
 * W h^k/k! times the Taylor series of 1/W about x(i), cut off after the term in h^(p-k).
 *
 * The greatest sum is the greatest value of one polynomial of degree d, that with the worst choice
 * of signs. N + 1 Chebyshev extrema see at least cos(d pi/2N) of such a maximum, so N = 5d/4 sees
 * 0.3 of it at worst. See H. Ehlich and K. Zeller, "Schwankung von Polynomen zwischen
 * Gitterpunkten" (1964). */
#include "interp/sensitivity.h"

#include "base/wide.h"

#include <stdlib.h>

/* What the cardinal polynomials of a node of order p need for each r = 0..p. */
typedef struct {
    wide taylor; /* coefficient r of 1/W, over the first */
    wide error;  /* |y|/(k! |W|) for derivative k = p - r, with W taken at the node */
} cardinal_term;

/* The cardinal polynomials, in units of x that make the interval about 4 long. Products of many
 * gaps then stay near 1. */
typedef struct {
    const hermite_problem *problem;
    int exponent; /* a length of 1 here is 2^exponent to the caller */
    interval range;
    cardinal_term *terms;
    wide *power_sums;
    double *x;
} cardinal_basis;

/* |W| at node i, which is 0 only if two nodes differ by less than 2^-1074 of the interval. */
static wide product_of_gaps(const cardinal_basis *basis, size_t i) {
    wide product = wide_of(1);
    for (size_t j = 0; j < basis->problem->points; j++) {
        const wide gap = wide_of(j == i ? 1 : fabs(basis->x[j] - basis->x[i]));
        for (chebport_int k = 0; k <= basis->problem->order[j]; k++)
            product = wide_product(product, gap);
    }
    return product;
}

/* Finds the Taylor coefficients of W(x(i))/W(x) about node i by Newton's identities:
 *
 *     r taylor(r) = S(1) taylor(r-1) + ... + S(r) taylor(0),
 *
 * where S(k) is the sum over the other nodes j of (p(j) + 1)/(x(j) - x(i))^k. */
static void expand_at_node(const cardinal_basis *basis, size_t i, cardinal_term *terms) {
    const size_t order = (size_t)basis->problem->order[i];
    wide *const sums = basis->power_sums;
    for (size_t k = 1; k <= order; k++)
        sums[k] = wide_of(0);
    for (size_t j = 0; j < basis->problem->points && order > 0; j++) {
        wide power = wide_of((double)basis->problem->order[j] + 1);
        for (size_t k = 1; k <= order && j != i; k++) {
            power = wide_quotient(power, wide_of(basis->x[j] - basis->x[i]));
            sums[k] = wide_sum(sums[k], power);
        }
    }
    terms[0].taylor = wide_of(1);
    for (size_t r = 1; r <= order; r++) {
        wide sum = wide_of(0);
        for (size_t k = 1; k <= r; k++)
            sum = wide_sum(sum, wide_product(sums[k], terms[r - k].taylor));
        terms[r].taylor = wide_quotient(sum, wide_of((double)r));
    }
}

/* Fills basis->terms for every node. Returns false if two nodes cannot be told apart. */
static bool find_terms(const cardinal_basis *basis) {
    const hermite_problem *const problem = basis->problem;
    /* 2^exponent, in two factors since it may not be a double. A k-th derivative gains unit^k. */
    const wide unit = wide_product(wide_of(ldexp(1, basis->exponent / 2)),
                                   wide_of(ldexp(1, basis->exponent - basis->exponent / 2)));
    for (size_t i = 0, first = 0; i < problem->points; i++) {
        const size_t order = (size_t)problem->order[i];
        const wide gaps = product_of_gaps(basis, i);
        if (gaps.value == 0)
            return false;
        expand_at_node(basis, i, basis->terms + first);
        wide factor = wide_quotient(wide_of(1), gaps);
        for (size_t k = 0; k <= order; k++) {
            basis->terms[first + order - k].error =
                wide_product(factor, wide_of(fabs(problem->y[first + k])));
            factor = wide_quotient(wide_product(factor, unit), wide_of((double)k + 1));
        }
        first += order + 1;
    }
    return true;
}

/* The weighted Lebesgue function at x = end + offset. Node i contributes |W| own, where
 *
 *     own = sum over r of error(r) |h|^(p-r) |taylor(0) + ... + taylor(r) h^r|.
 *
 * Each node multiplies the sum so far by its factor |h|^(p+1), which belongs to every other node's
 * W, and adds own times the factors so far. So nothing is divided, and x may be a node. */
static double sum_at(const cardinal_basis *basis, double end, double offset) {
    const cardinal_term *term = basis->terms;
    wide sum = wide_of(0), factors = wide_of(1);
    for (size_t i = 0; i < basis->problem->points; i++) {
        const wide h = wide_of((end - basis->x[i]) + offset);
        wide own = term++->error, series = wide_of(1), power = h;
        for (chebport_int r = 1; r <= basis->problem->order[i]; r++, term++) {
            series = wide_sum(series, wide_product(term->taylor, power));
            own = wide_sum(wide_product(own, wide_abs(h)),
                           wide_product(term->error, wide_abs(series)));
            power = wide_product(power, h);
        }
        sum = wide_sum(wide_product(sum, wide_abs(power)), wide_product(factors, own));
        factors = wide_product(factors, wide_abs(power));
    }
    return wide_to_double(sum);
}

/* The sine of an angle up to pi/4, by its Taylor series. C libraries differ in the last bit of sin,
 * and the result must not. */
static double small_sine(double angle) {
    double sum = 1;
    for (int k = 16; k > 0; k -= 2)
        sum = 1 - sum * (angle * angle / (k * (k + 1)));
    return angle * sum;
}

/* Extremum r of N lies width sin^2(r pi/2N) from an end. Measuring from the nearer end keeps the
 * distances to nearby nodes accurate. */
static double greatest_on_grid(const cardinal_basis *basis) {
    enum { SPARE_POINTS = 32 }; /* cheap, and they make the estimate sharp for small problems */
    const double quarter_turn = 1.5707963267948966;
    const size_t degree = basis->problem->conditions - 1,
                 steps = degree + degree / 4 + SPARE_POINTS;
    double greatest = 0;
    for (size_t r = 0; 2 * r <= steps; r++) {
        const double sine = small_sine(quarter_turn * (double)r / (double)steps);
        const double offset = interval_width(basis->range) * sine * sine;
        greatest = fmax(greatest, sum_at(basis, basis->range.min, offset));
        greatest = fmax(greatest, sum_at(basis, basis->range.max, -offset));
    }
    return greatest;
}

bool chebport_estimate_sensitivity(const hermite_problem *problem, double *change) {
    const size_t n = problem->conditions;
    cardinal_term *const storage = calloc(n, sizeof(cardinal_term) + sizeof(wide) + sizeof(double));
    if (storage == NULL)
        return false;
    const interval range = problem->range;
    const int exponent =
        interval_exponent(range) + exponent_of(interval_width(interval_scaled(range).range)) - 1;
    cardinal_basis basis = {problem,
                            exponent,
                            {ldexp(range.min, -exponent), ldexp(range.max, -exponent)},
                            storage,
                            (wide *)(storage + n),
                            NULL};
    basis.x = (double *)(basis.power_sums + n);
    for (size_t i = 0; i < problem->points; i++)
        basis.x[i] = times_power_of_two(problem->x[i], -exponent);

    if (largest_modulus(problem->y, n) == 0)
        *change = 0;
    else
        *change = find_terms(&basis) ? greatest_on_grid(&basis) : HUGE_VAL;
    free(storage);
    return true;
}
