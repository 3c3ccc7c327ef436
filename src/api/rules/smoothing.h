/* The smoothing splines. Each routine checks its counts and lengths, then its data, and then runs.
 */
#ifndef CHEBPORT_API_RULES_SMOOTHING_H
#define CHEBPORT_API_RULES_SMOOTHING_H

#include "api/rules/bicubics.h"
#include "smooth/smooth.h"

/* A warm start's state is so many leading elements of wrk and iwrk. Scattered points have one real.
 */
enum { STATE_REALS = 4, STATE_INTEGERS = 3 };

/* What the three share. A curve has only direction 0. */
typedef struct {
    bool is_warm;
    double s, *c, *fp;
    size_t directions;
    struct {
        chebport_int limit, *count;
        double *t;
    } in[2];
    double *reals;
    chebport_int *integers; /* NULL for scattered points */
} smoothing_arguments;

static inline const char *limit_name(const smoothing_arguments *given, size_t d) {
    return given->directions == 1 ? "nest" : d == 0 ? "nxest" : "nyest";
}

/* Sets is_warm. */
INTERNAL bool chebport_check_start(nag_call call, char start, smoothing_arguments *given);

/* e02bef and e02bec */
typedef struct {
    chebport_int m;
    const double *x, *y, *w;
} curve_argument;

INTERNAL bool chebport_check_curve_counts(nag_call call, const smoothing_arguments *given,
                                          chebport_int m);
INTERNAL bool chebport_check_curve(nag_call call, const curve_argument *curve);
INTERNAL extent chebport_curve_workspace(const smoothing_arguments *given, chebport_int m);
INTERNAL void chebport_run_smooth_curve(nag_call call, const smoothing_arguments *given,
                                        const curve_argument *curve, double *work);

/* e02dcf and e02dcc */
INTERNAL bool chebport_check_sheet_counts(nag_call call, const smoothing_arguments *given,
                                          const grid_argument *g);
INTERNAL bool chebport_check_sheet(nag_call call, const grid *g);
INTERNAL extent chebport_sheet_workspace(const smoothing_arguments *given, const grid *g);
INTERNAL void chebport_run_smooth_grid(nag_call call, const smoothing_arguments *given,
                                       const grid *g, const double *f, double *work);

/* e02ddf and e02ddc */
INTERNAL bool chebport_check_cloud_counts(nag_call call, const smoothing_arguments *given,
                                          chebport_int m);
INTERNAL bool chebport_check_cloud(nag_call call, const scattered_points *points);
INTERNAL extent chebport_least_cloud_lwrk(const smoothing_arguments *given, size_t points);
INTERNAL extent chebport_cloud_workspace(const smoothing_arguments *given, size_t points);
INTERNAL void chebport_run_smooth_scattered(nag_call call, const smoothing_arguments *given,
                                            const scattered_points *points, chebport_int *rank,
                                            chebport_int *links, double *work);

#endif
