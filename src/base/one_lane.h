/* Makes vec a single double for one file, with its back end's fused multiply-add. It is for files
 * that share vector code, such as double-double, but work on one number at a time. */
#ifdef CHEBPORT_BASE_VECTOR_H
#error "Include base/one_lane.h before anything that uses vec."
#endif
#define CHEBPORT_ONE_LANE
#include "base/vector.h"
