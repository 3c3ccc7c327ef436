/* The calls of a workload through the by-value interface, with the results left where the
 * Fortran-style routines leave them. */
#ifndef TESTS_TWINS_H
#define TESTS_TWINS_H

#include "workload.h"

#include <nag.h>

enum { TWIN_CALLS = 20 };

/* Later calls use the results of earlier ones. */
void run_twin(workload *w, int which, NagError *fail);

/* Returns whether all succeeded. */
bool run_twins(workload *w);

#endif
