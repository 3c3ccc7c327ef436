/* Timing two contestants side by side. */
#ifndef BENCHMARK_RACE_H
#define BENCHMARK_RACE_H

#include "problems.h"

typedef void job(void *context);

/* The least time of one call over several rounds, in seconds. */
double best_time(job *run, void *context);

/* Alternates the two, and prints a table row of their times for each of `items` and the ratio. */
void race(const char *routine, long size, double items, job *ours, const char *peer, job *theirs,
          void *context);

/* Ends the program unless the two results agree. */
void require_agreement(const char *what, const double *ours, const double *theirs, long count,
                       double tolerance);

/* The groups of the benchmark. */
void race_interpolation(void);
void race_series(void);
void race_transform(void);
void race_fit(void);
void race_cubics(void);
void race_bicubics(void);
void race_twins(void);
void race_sensitivity(void);
void report_interpolation_errors(void);
void report_share_of_peak(void);
double interpolation_time(chebport_int n);
double transform_time(chebport_int n);
double spline_time(chebport_int m);
double spline_fit_time(chebport_int m);
double monotone_time(chebport_int m);
double grid_time(chebport_int points);
double mesh_time(chebport_int points);
double smooth_curve_time(chebport_int m);
double smooth_grid_time(chebport_int m);
double smooth_scattered_time(chebport_int m);
double minimax_time(chebport_int m);

#endif
