/* The name of nag.h at Mark 23. */
#include "nag.h"
