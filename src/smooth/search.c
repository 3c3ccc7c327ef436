/* The search for the smoothing parameter p. The excess F(p) = fp - s falls as p grows, from that of
 * the polynomial at 0 to theta - s < 0 at infinity, so it has one zero.
 *
 * Dierckx's steps come first, because where they stop decides the digits that programs have seen. F
 * is flat for small p and for large, so he multiplies or divides p by 25 until it has left both
 * flats. He then interpolates F by a rational function at the ends of the bracket and the latest
 * trial. If those steps leave the bracket or take too long, bisection goes on. */
#include "smooth/smoother.h"

enum { DIERCKX_TRIALS = 20, MOST_STUCK = 4, STRIDE = 25 };

typedef struct {
    double p, excess;
} trial;

/* Trials with F(left) > 0 > F(right), and whether the search has left the flat at each end. */
typedef struct {
    trial left, right;
    bool has_left_low_flat, has_left_high_flat;
} bracket;

/* The zero of (a p + b)/(p + d) through three trials. Such a map keeps cross ratios, so the zero z
 * solves (z - p1)(p3 - p2)/(p3 - z) = (p2 - p1) F1 (F2 - F3)/(F3 (F2 - F1)). The right side is
 * `reach`. */
static double rational_zero(trial left, trial middle, trial right) {
    const double reach = left.excess / right.excess *
                         ((middle.excess - right.excess) / (middle.excess - left.excess)) *
                         (middle.p - left.p);
    if (!is_finite(right.p))
        return left.p + reach;
    const double ratio = reach / (right.p - middle.p);
    return (left.p + ratio * right.p) / (1 + ratio);
}

/* Returns Dierckx's next p after the trial `now`, or 0 if its excess is not between those of the
 * ends. */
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

/* Returns the middle of the bracket in log p, or a stride from its only finite end. */
static double bisect(const bracket *b) {
    if (b->left.p == 0)
        return b->right.p / STRIDE;
    return is_finite(b->right.p) ? sqrt(b->left.p) * sqrt(b->right.p) : b->left.p * STRIDE;
}

static bool is_inside(const bracket *b, double p) {
    return isless(b->left.p, p) && isless(p, b->right.p);
}

/* Whether fp is far above s, and about the same as without smoothing. It is then rounding error,
 * which no p will remove. */
static bool is_stuck(const smoothing *job, double fp, double unsmoothed_fp) {
    return isgreater(fp, 4 * job->s) && isgreater(fp, unsmoothed_fp / 2) &&
           islessequal(fp, 2 * unsmoothed_fp);
}

fitted_spline chebport_fitted_now(const smoother *problem) {
    fitted_spline fitted = problem->data;
    fitted.in_x = knots_of(problem->job->in);
    fitted.in_y = knots_of(problem->job->in + 1);
    fitted.c = problem->job->c;
    return fitted;
}

/* A trial's root sum of squares needs a relative accuracy of only 2^-17, a sixtieth of the
 * tolerance. The bound e on that error is for the worst case. Rounding errors are in fact unrelated
 * to the residuals, so at m points they cause about e/sqrt(m) + e^2/2. Returns the e that is small
 * enough. */
static double trial_accuracy(const fitted_spline *fitted) {
    return fmin(0x1p-8, 0x1p-17 * sqrt(as_double(fitted->lines * fitted->length)));
}

fit_report chebport_try_fit(smoother *problem, double jump_weight) {
    const smoothing *const job = problem->job;
    fit_report report = problem->fit(problem, jump_weight);
    const fitted_spline fitted = chebport_fitted_now(problem);
    const bool is_near = isless(fabs(report.fp.sum - job->s), 1.1 * tolerance_of(job));
    report.fp = chebport_refine_squares(&fitted, report.fp,
                                        is_near ? REPORTED_ACCURACY : trial_accuracy(&fitted));
    if (isless(report.fp.sum, job->s) && !isless(report.theta, job->s))
        report.theta = report.fp.sum; /* theta has rounding errors too */
    return report;
}

sum_of_squares chebport_search_for_p(smoother *problem, fit_report unsmoothed, int most_trials) {
    const smoothing *const job = problem->job;
    bracket b = {.left = {0, job->state.polynomial_fp - job->s},
                 .right = {HUGE_VAL, unsmoothed.theta - job->s}};
    trial best = {HUGE_VAL, unsmoothed.fp.sum - job->s};
    double p = 1 / unsmoothed.first_jump_weight;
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
        if (is_stuck(job, fp, unsmoothed.fp.sum) && ++stuck == MOST_STUCK)
            break;
        p = follows_dierckx ? dierckx_step(&b, now, tolerance_of(job)) : 0;
        *(now.excess < 0 ? &b.right : &b.left) = now;
        follows_dierckx = count < DIERCKX_TRIALS && is_inside(&b, p);
        if (!follows_dierckx)
            p = bisect(&b);
    }
    return chebport_try_fit(problem, 1 / best.p).fp;
}
