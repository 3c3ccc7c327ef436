/* The rules of the smoothing splines, for both interfaces.
 *
 * Each routine has four functions, which it calls in order. They check its counts and s, check its
 * data, give the doubles of workspace that it needs beside the state, and run the fit and end the
 * call. */
#ifndef CHEBPORT_API_RULES_SMOOTHING_H
#define CHEBPORT_API_RULES_SMOOTHING_H

#include "api/rules/bicubics.h"
#include "smooth/smooth.h"

/* A curve or a grid keeps the state for a warm start in so many leading elements of wrk and iwrk.
 * Scattered points keep one real. */
enum { STATE_REALS = 4, STATE_INTEGERS = 3 };

/* The arguments that the three routines share. A curve has only direction 0. `limit` is nest, nxest
 * or nyest, t has the knots, and `count` is their number. `reals` and `integers` hold the
 * smoothing_state of smooth.h: polynomial_fp, theta and the two gains, and then the two batches and
 * `last`. */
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

/* The caller's name for the limit on the knots of direction d. */
static inline const char *limit_name(const smoothing_arguments *given, size_t d) {
    return given->directions == 1 ? "nest" : d == 0 ? "nxest" : "nyest";
}

/* Checks the character `start`, and sets is_warm. */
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
INTERNAL bool chebport_check_smooth_grid_counts(nag_call call, const smoothing_arguments *given,
                                                const grid_argument *g);
INTERNAL bool chebport_check_smooth_grid(nag_call call, const grid *g);
INTERNAL extent chebport_smooth_grid_workspace(const smoothing_arguments *given, const grid *g);
INTERNAL void chebport_run_smooth_grid(nag_call call, const smoothing_arguments *given,
                                       const grid *g, const double *f, double *work);

/* e02ddf and e02ddc */
INTERNAL bool chebport_check_scattered_counts(nag_call call, const smoothing_arguments *given,
                                              chebport_int m);
INTERNAL bool chebport_check_scattered(nag_call call, const scattered_points *points);
/* The least lwrk that the reference allows, which includes the state. */
INTERNAL extent chebport_least_scattered_lwrk(const smoothing_arguments *given, size_t points);
INTERNAL extent chebport_scattered_workspace(const smoothing_arguments *given, size_t points);
/* `links` is scratch for the lists of points by panel, with an integer for each point and each
 * panel. `work` has the doubles that chebport_scattered_workspace asks for. */
INTERNAL void chebport_run_smooth_scattered(nag_call call, const smoothing_arguments *given,
                                            const scattered_points *points, chebport_int *rank,
                                            chebport_int *links, double *work);

#endif
