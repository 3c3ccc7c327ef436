/* The name of nagmk26.h at Mark 24. */
#include "nagmk26.h"
