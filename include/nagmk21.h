/* The name of nag.h at Mark 21. */
#include "nag.h"
