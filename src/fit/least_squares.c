/* Finds the polynomial g that minimises the sum of (w (target - factor g))^2.
 *
 * With v = w factor and r = w target, that is the sum of (r - v g)^2. Both are scaled by powers of
 * two, and then the first of these that succeeds is used:
 *
 * 1. Forsythe's method on all the points. It is the fastest, but cancels if a few points are far
 *    heavier than the rest.
 * 2. Forsythe's method on all but the heavy points, which plane rotations then add.
 * 3. Rotations for every point, which never fail. */
#include "fit/least_squares.h"

#include "base/rotation.h"
#include "fit/heavy_weights.h"

/* Sets v = w factor and r = w target, with each of w, factor and target scaled by a power of two.
 * Returns false if a target that counts is not finite. */
static bool weigh(const fit_data *data, double *v, double *r, orthogonal_fit *fit) {
    const double *target = data->y;
    if (data->reduce != NULL) {
        data->reduce(data->context, v, r);
        target = r;
    } else {
        fill(v, data->count, 1);
    }

    double top_w = 0, top_factor = 0, top_target = 0, least_w = DBL_MAX;
    for (size_t i = 0; i < data->count; i++) {
        if (data->w[i] != 0) {
            top_w = larger_magnitude(top_w, data->w[i]);
            least_w = magnitude_bits(data->w[i]) < magnitude_bits(least_w) ? data->w[i] : least_w;
            top_factor = larger_magnitude(top_factor, v[i]);
            top_target = larger_magnitude(top_target, target[i]);
        }
    }
    /* The unit of the weights is the largest, or the cap if they span more than WEIGHT_BITS. */
    int w_exponent = exponent_of(top_w);
    const int cap = w_exponent - exponent_of(least_w) > WEIGHT_BITS
                        ? chebport_weight_cap(data, v, fit->terms)
                        : w_exponent;
    fit->is_capped = cap < w_exponent;
    w_exponent = fit->is_capped ? cap : w_exponent;
    fit->size = (data_size){fabs(top_w), fabs(top_target)};
    fit->value_exponent = exponent_of(top_target) - exponent_of(top_factor);
    fit->residual_exponent = exponent_of(top_target) + w_exponent;
    if (!is_finite(top_target) || !is_finite(top_factor))
        return false;

    const double w_scale = power_of_two(-w_exponent);
    const double factor_scale = power_of_two(-exponent_of(top_factor));
    const double target_scale = power_of_two(-exponent_of(top_target));
    for (size_t i = 0; i < data->count; i++) {
        const bool counts = data->w[i] != 0;
        const double w = fit->is_capped ? 1 : fabs(data->w[i]) * w_scale;
        v[i] = counts ? w * (v[i] * factor_scale) : 0;
        r[i] = counts ? w * (target[i] * target_scale) : 0;
    }
    if (fit->is_capped)
        chebport_weigh_up_to(data, cap, v, r);
    return true;
}

/* Keeps only the heavy points, or only the others, by setting v and r to 0 for the rest. A point is
 * heavy if its v is above about 64 times the geometric mean. Returns whether any is heavy. */
static bool keep_only(bool heavy, double *v, double *r, size_t count) {
    int64_t exponents = 0, nonzero = 0;
    for (size_t i = 0; i < count; i++) {
        exponents += v[i] != 0 ? exponent_of(v[i]) : 0;
        nonzero += v[i] != 0 ? 1 : 0;
    }
    const double limit = power_of_two((int)(nonzero > 0 ? exponents / nonzero : 0) + 6);
    bool any_is_heavy = false;
    for (size_t i = 0; i < count; i++) {
        const bool is_heavy = fabs(v[i]) > limit;
        any_is_heavy |= is_heavy;
        if (is_heavy != heavy)
            v[i] = r[i] = 0;
    }
    return any_is_heavy;
}

/* Sets every alpha to 0, every beta to `beta`, and every c and the remainder to `c`. */
static void fill_fit(orthogonal_fit *fit, double beta, double c) {
    fill(fit->alpha, fit->terms, 0);
    fill(fit->beta, fit->terms, beta);
    fill(fit->c, fit->terms, c);
    fit->remainder = c;
}

/* Forsythe's method overwrites v and r, so they are formed again for each attempt. */
void chebport_least_squares(const fit_data *data, orthogonal_fit *fit, double *scratch) {
    double *const v = scratch, *const r = v + data->count, *const spare = r + data->count;
    if (!weigh(data, v, r, fit)) {
        fill_fit(fit, 1, QUIET_NAN);
        return;
    }
    if (BEST_KERNEL(forsythe)(data, v, r, spare, fit))
        return;

    weigh(data, v, r, fit);
    const bool light_are_fitted =
        keep_only(false, v, r, data->count) && BEST_KERNEL(forsythe)(data, v, r, spare, fit);
    weigh(data, v, r, fit);
    if (light_are_fitted)
        keep_only(true, v, r, data->count);
    else
        fill_fit(fit, 0, 0);
    chebport_add_by_rotations(data, v, r, fit);
}

/* The residual of a shorter fit is the remainder plus the terms left out. Those are orthogonal, so
 * its squared norm is remainder^2 plus the sum of their c[j]^2. */
void chebport_rms_residuals(const orthogonal_fit *fit, size_t points, double *rms) {
    double norm = fit->remainder;
    for (size_t j = fit->terms; j-- > 0;) {
        const double c = fit->c[j];
        if (points > j + 1)
            rms[j] = times_power_of_two(norm / unless_zero(sqrt(as_double(points - j - 1))),
                                        fit->residual_exponent);
        else
            rms[j] = is_nan(norm) ? QUIET_NAN : 0;
        norm = length_of(norm, c);
    }
}
