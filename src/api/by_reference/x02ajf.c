#include "base/binary64.h"
#include "chebport.h"

double x02ajf_(void) { return UNIT_ROUNDOFF; }

BARE_SPELLING(x02ajf);
