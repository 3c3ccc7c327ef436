/* The name of nag.h at Mark 26. */
#include "nag.h"
