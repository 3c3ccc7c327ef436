/* The name of nag.h at Mark 24. */
#include "nag.h"
