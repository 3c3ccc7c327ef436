/* One valid, well-scaled call of every routine, for tests of what must hold of them all. */
#ifndef TESTS_WORKLOAD_H
#define TESTS_WORKLOAD_H

#include "calls.h"
#include "cubic_calls.h"

typedef struct {
    e01aef_call interpolate;
    series_call derivative, integral, value;
    fit_call fit, pinned_fit, constrained_fit;
    e02caf_call surface;
    e02cbf_call on_surface;
    spline_build spline, spline_fit;
    spline_call on_spline, under_spline;
    monotone_call monotone, monotone_values;
    double *transform, *batch;
    bool watch_registers; /* a call fails if it leaves the wide registers of x86 in use */
} workload;

/* The problems depend on size >= 3 alone. */
workload prepare_workload(chebport_int size);

/* Puts a value in every workspace, in place of NaN. */
void soil_workspaces(const workload *w, double value);

/* Calls all but e02aff, which may allocate, unless asked. Returns whether all succeeded. */
bool run_workload(workload *w, bool with_transform);

/* A hash of the bits of the results. */
uint64_t workload_digest(const workload *w);

#endif
