/* The name of nag.h at Mark 22. */
#include "nag.h"
