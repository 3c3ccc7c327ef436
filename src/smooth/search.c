/* The search for the smoothing parameter p, which is 1 over the stiffness. The excess fp - s falls
 * as p grows, from the polynomial's at 0 to theta - s at infinity.
 *
 * Dierckx's steps come first, since where they stop decides the digits that programs have seen.
 * If they lose their way, bisection goes on. */
#include "smooth/smoother.h"

enum { DIERCKX_TRIALS = 20, MOST_STUCK = 4, STRIDE = 25 };

typedef struct {
    double p, excess;
} trial;

/* Far from the root the excess is flat, and the search strides until it has left each flat. */
typedef struct {
    trial left, right;
    bool has_left_low_flat, has_left_high_flat;
} bracket;

/* The zero of (a p + b)/(p + d) through three trials. Such a map keeps cross ratios. */
static double rational_zero(trial left, trial middle, trial right) {
    const double reach = left.excess / right.excess *
                         ((middle.excess - right.excess) / (middle.excess - left.excess)) *
                         (middle.p - left.p);
    if (!is_finite(right.p))
        return left.p + reach;
    const double ratio = reach / (right.p - middle.p);
    return (left.p + ratio * right.p) / (1 + ratio);
}

/* The next p, or 0 if the trial is not between the ends. */
static double dierckx_step(bracket *b, trial now, double tolerance) {
    if (!b->has_left_high_flat && now.excess <= b->right.excess + tolerance)
        return now.p / STRIDE > b->left.p ? now.p / STRIDE : 0.1 * now.p + 0.9 * b->left.p;
    b->has_left_high_flat |= now.excess < 0;
    if (!b->has_left_low_flat && now.excess >= b->left.excess - tolerance)
        return now.p * STRIDE < b->right.p ? now.p * STRIDE : 0.9 * b->right.p + 0.1 * now.p;
    b->has_left_low_flat |= now.excess > 0;
    if (b->right.excess < now.excess && now.excess < b->left.excess && b->right.excess < 0)
        return rational_zero(b->left, now, b->right);
    return 0;
}

/* In the logarithm of p. */
static double bisect(const bracket *b) {
    if (b->left.p == 0)
        return b->right.p / STRIDE;
    return is_finite(b->right.p) ? sqrt(b->left.p) * sqrt(b->right.p) : b->left.p * STRIDE;
}

static bool is_inside(const bracket *b, double p) {
    return isless(b->left.p, p) && isless(p, b->right.p);
}

/* Far above s, where rounding error left the fit without stiffness too. */
static bool is_stuck(const smoothing *job, double fp, double unstiffened_fp) {
    return isgreater(fp, 4 * job->s) && isgreater(fp, unstiffened_fp / 2) &&
           islessequal(fp, 2 * unstiffened_fp);
}

/* A trial's root sum of squares needs a relative accuracy of only 2^-17, a sixtieth of the
 * tolerance. The bound e on that error is for the worst case. Rounding errors are in fact unrelated
 * to the residuals, so at m points they cause about e/sqrt(m) + e^2/2. Returns the e that is small
 * enough. */
static double trial_accuracy(const fitted_spline *fitted) {
    return fmin(0x1p-8, 0x1p-17 * sqrt(as_double(fitted->lines * fitted->length)));
}

fit_report chebport_try_fit(smoother *problem, double stiffness) {
    const smoothing *const job = problem->job;
    fit_report report = problem->fit(problem, stiffness);
    const fitted_spline fitted = fitted_now(problem);
    const bool is_near = isless(fabs(report.fp.sum - job->s), 1.1 * tolerance_of(job));
    report.fp = chebport_refine_squares(&fitted, report.fp,
                                        is_near ? REPORTED_ACCURACY : trial_accuracy(&fitted));
    if (isless(report.fp.sum, job->s) && !isless(report.theta, job->s))
        report.theta = report.fp.sum; /* theta has rounding errors too */
    return report;
}

sum_of_squares chebport_search_stiffness(smoother *problem, fit_report unstiffened,
                                         int most_trials) {
    const smoothing *const job = problem->job;
    bracket b = {.left = {0, job->state.polynomial_fp - job->s},
                 .right = {HUGE_VAL, unstiffened.theta - job->s}};
    trial best = {HUGE_VAL, unstiffened.fp.sum - job->s};
    double p = 1 / unstiffened.first_stiffness;
    bool follows_dierckx = true;
    int stuck = 0;
    for (int count = 1; count <= most_trials && is_inside(&b, p); count++) {
        const sum_of_squares found = chebport_try_fit(problem, 1 / p).fp;
        const double fp = found.sum;
        if (meets_target(job, fp))
            return found;
        const trial now = {p, fp - job->s};
        if (magnitude_bits(now.excess) < magnitude_bits(best.excess))
            best = now;
        if (is_stuck(job, fp, unstiffened.fp.sum) && ++stuck == MOST_STUCK)
            break;
        p = follows_dierckx ? dierckx_step(&b, now, tolerance_of(job)) : 0;
        *(now.excess < 0 ? &b.right : &b.left) = now;
        follows_dierckx = count < DIERCKX_TRIALS && is_inside(&b, p);
        if (!follows_dierckx)
            p = bisect(&b);
    }
    return chebport_try_fit(problem, 1 / best.p).fp;
}
