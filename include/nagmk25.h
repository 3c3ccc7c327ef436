/* The name of nag.h at Mark 25. */
#include "nag.h"
