#ifndef BENCHMARK_PEAK_H
#define BENCHMARK_PEAK_H

#include "base/backend.h"

/* Does independent multiply-adds as fast as the back end can, and returns how many. */
typedef double multiply_adds_kernel(double factor);
DECLARE_KERNEL(multiply_adds);

#endif
