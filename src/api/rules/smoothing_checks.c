/* What the smoothing splines refuse. */
#include "api/rules/smoothing.h"

#include <ctype.h>

bool chebport_check_start(nag_call call, char start, smoothing_arguments *given) {
    given->is_warm = start == 'W' || start == 'w';
    return given->is_warm || start == 'C' || start == 'c' ||
           FAIL(call, FAULT(1, NE_BAD_PARAM), "On entry, start = '%c'; it must be 'C' or 'W'.",
                isprint((unsigned char)start) ? start : '?');
}

static bool check_limit(nag_call call, const smoothing_arguments *given, size_t d) {
    return check_at_least(call, FAULT(1, NE_INT_ARG_LT), limit_name(given, d), given->in[d].limit,
                          8);
}

/* Checks the number of points and the limit on the knots in one direction of a curve or a grid, and
 * s with them. */
static bool check_axis(nag_call call, const smoothing_arguments *given, size_t d, const char *name,
                       chebport_int points) {
    if (!check_at_least(call, FAULT(1, NE_INT_ARG_LT), name, points, 4) ||
        !check_limit(call, given, d))
        return false;
    if (!isgreaterequal(given->s, 0))
        return FAIL(call, FAULT(1, NE_REAL_ARG_LT), "On entry, s = %s; it must be at least 0.",
                    REAL(given->s));
    return !asks_to_interpolate(given->s) || given->in[d].limit - 4 >= points ||
           FAIL(
               call, FAULT(1, NE_SF_D_K_CONS),
               "On entry, s = %s and %s = %lld; an s below 1.1e-16 asks for the interpolant, which "
               "has %s + 4 = %llu knots.",
               REAL(given->s), limit_name(given, d), WHOLE(given->in[d].limit), name,
               (unsigned long long)points + 4);
}

bool chebport_check_curve_counts(nag_call call, const smoothing_arguments *given, chebport_int m) {
    return check_axis(call, given, 0, "m", m);
}

bool chebport_check_curve(nag_call call, const curve_argument *curve) {
    const size_t m = (size_t)curve->m;
    return chebport_check_positive(call, FAULT(2, NE_WEIGHTS_NOT_POSITIVE),
                                   all_of(named(call, "w", "weights"), curve->w, m)) &&
           check_increasing(call, FAULT(3, NE_NOT_STRICTLY_INCREASING), all_of("x", curve->x, m));
}

bool chebport_check_smooth_grid_counts(nag_call call, const smoothing_arguments *given,
                                       const grid_argument *g) {
    return check_axis(call, given, 0, "mx", g->mx) && check_axis(call, given, 1, "my", g->my);
}

bool chebport_check_smooth_grid(nag_call call, const grid *g) {
    return check_increasing(call, FAULT(2, NE_NOT_STRICTLY_INCREASING),
                            all_of("x", g->x.at, g->x.count)) &&
           check_increasing(call, FAULT(3, NE_NOT_STRICTLY_INCREASING),
                            all_of("y", g->y.at, g->y.count));
}

bool chebport_check_scattered_counts(nag_call call, const smoothing_arguments *given,
                                     chebport_int m) {
    return check_at_least(call, FAULT(1, NE_NON_ZERO_WEIGHTS), "m", m, 16) &&
           check_limit(call, given, 0) && check_limit(call, given, 1) &&
           (isgreater(given->s, 0) ||
            FAIL(call, FAULT(1, NE_REAL_ARG_LE), "On entry, s = %s; it must be above 0.",
                 REAL(given->s)));
}

/* Checks that the coordinates are finite and not all equal. */
static bool check_spread(nag_call call, elements of) {
    const fault no_domain = {2, NE_ALL_ELEMENTS_EQUAL};
    return chebport_check_finite(call, no_domain, of) &&
           (interval_is_valid(span_of(of.x, of.end)) ||
            FAIL(call, no_domain, "On entry, every %s is %s; they must not all be equal.", of.name,
                 REAL(*of.x)));
}

bool chebport_check_scattered(nag_call call, const scattered_points *points) {
    const fault too_few = {1, NE_NON_ZERO_WEIGHTS};
    if (!chebport_check_finite(call, too_few,
                               all_of(named(call, "w", "weights"), points->w, points->count)))
        return false;
    size_t weighted = 0;
    for (size_t i = 0; i < points->count; i++)
        weighted += points->w[i] != 0;
    if (weighted < 16)
        return FAIL(call, too_few, "On entry, only %lld weights are not 0; 16 are needed.",
                    WHOLE(weighted));
    return check_spread(call, all_of("x", points->x, points->count)) &&
           check_spread(call, all_of("y", points->y, points->count));
}
