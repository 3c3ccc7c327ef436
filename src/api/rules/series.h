/* The checks of the routines that evaluate, differentiate or integrate a Chebyshev series, or make
 * one from values at the Chebyshev points. Each run_ function checks the arguments of a call
 * through either interface, and then computes its result. Programs make these calls in inner loops,
 * so the checks are inline, and success is reported first so that the call can end in a jump to the
 * kernel.
 */
#ifndef CHEBPORT_API_RULES_SERIES_H
#define CHEBPORT_API_RULES_SERIES_H

#include "api/rules/checks.h"
#include "series/calculus.h"
#include "series/evaluate.h"
#include "transform/cosine_transform.h"

/* xcap may stray this far, since the caller's own map onto [-1, 1] rounds. */
#define LARGEST_XCAP (1 + 4 * UNIT_ROUNDOFF)

/* The distance between coefficients in an array, and its declared length. By-value calls declare no
 * length, and leave it 0. */
typedef struct {
    chebport_int stride, length;
} storage;

/* A series as the caller passed it. `size` is the number of terms in a Fortran-style call, and the
 * degree in a by-value one. */
typedef struct {
    chebport_int size;
    interval range;
    const double *a;
    storage stored;
} series_argument;

/* What the routine calls those two arguments, for messages. */
typedef struct {
    const char *stride, *length;
} storage_names;

/* Fails the call because an array is too short for so many terms at that stride. */
INTERNAL COLD void chebport_refuse_length(nag_call call, const storage_names *names,
                                          chebport_int stride, chebport_int length, size_t terms);

/* The number of coefficients. */
static inline size_t terms_of(nag_call call, series_argument series) {
    return (size_t)series.size + (is_by_value(call) ? 1 : 0);
}

/* Checks that the stride is positive, and that the last coefficient lies within the array. */
static inline bool check_storage(nag_call call, const storage_names *names, storage stored,
                                 size_t terms) {
    if (!check_at_least(call, FAULT(1, NE_INT), names->stride, stored.stride, 1))
        return false;
    return is_by_value(call) ||
           (stored.length > 0 &&
            extent_product(terms - 1, (extent)stored.stride) < (extent)stored.length) ||
           (chebport_refuse_length(call, names, stored.stride, stored.length, terms), false);
}

/* Checks the number of terms, their storage and the interval, in that order. */
static inline bool check_series(nag_call call, series_argument series) {
    static const storage_names names = {"ia1", "la"};
    return check_at_least(call, FAULT(1, NE_INT), named(call, "np1", "n"), series.size,
                          is_by_value(call) ? 0 : 1) &&
           check_storage(call, &names, series.stored, terms_of(call, series)) &&
           check_interval(call, 1, "x", series.range);
}

/* e02ahf and e02ahc: the derivative. */
static inline void run_derivative(nag_call call, series_argument series, double *patm1,
                                  double *adif, storage stored) {
    static const storage_names names = {"iadif1", "ladif"};
    const size_t terms = terms_of(call, series);
    if (!check_series(call, series) || !check_storage(call, &names, stored, terms))
        return;
    succeed(call);
    differentiate_on(series.a, (size_t)series.stored.stride, terms, series.range, adif,
                     (size_t)stored.stride, patm1);
}

/* e02ajf and e02ajc: the integral. */
static inline void run_integral(nag_call call, series_argument series, double qatm1, double *aintc,
                                storage stored) {
    static const storage_names names = {"iaint1", "laint"};
    const size_t terms = terms_of(call, series);
    if (!check_series(call, series) || !check_storage(call, &names, stored, terms + 1))
        return;
    succeed(call);
    integrate_on(series.a, (size_t)series.stored.stride, terms, series.range, qatm1, aintc,
                 (size_t)stored.stride);
}

/* e02akf and e02akc: the value at x. */
static inline void run_value(nag_call call, series_argument series, double x, double *result) {
    if (!check_series(call, series) ||
        !check_value_inside(call, FAULT(2, NE_REAL_3), "x", x, series.range)) {
        *result = 0;
        return;
    }
    succeed(call);
    evaluate(series.a, (size_t)series.stored.stride, terms_of(call, series), series.range, x,
             result);
}

/* Checks that xcap lies in [-1, 1], but for rounding. */
static inline bool check_xcap(nag_call call, double xcap) {
    return islessequal(fabs(xcap), LARGEST_XCAP) ||
           (chebport_refuse_value(call, FAULT(1, NE_INVALID_XCAP), "xcap", xcap, (interval){-1, 1}),
            false);
}

/* e02aef and e02aec: the value at t, which these routines call xcap. */
static inline void run_normalised_value(nag_call call, chebport_int nplus1, const double *a,
                                        double xcap, double *p) {
    if (!check_xcap(call, xcap) ||
        !check_at_least(call, FAULT(2, NE_INT_ARG_LT), "nplus1", nplus1, 1)) {
        *p = 0;
        return;
    }
    succeed(call);
    BEST_KERNEL(evaluate_normalised)(a, (size_t)nplus1, xcap, p);
}

/* e02aff and e02afc: the series through values at the Chebyshev points. */
static inline void run_transform(nag_call call, chebport_int nplus1, const double *f, double *a) {
    if (!check_at_least(call, FAULT(1, NE_INT_ARG_LT), "nplus1", nplus1, 2))
        return;
    succeed(call);
    chebport_cosine_transform((size_t)nplus1 - 1, f, a);
}

#endif
