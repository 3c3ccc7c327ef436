/* Keeps vec to at most four lanes for one file. It is for work on one place at a time, which the
 * wider registers of AVX-512 only slow down. */
#ifdef CHEBPORT_BASE_VECTOR_H
#error "Include base/four_lanes.h before anything that uses vec."
#endif
#define CHEBPORT_FOUR_LANES
#include "base/vector.h"
