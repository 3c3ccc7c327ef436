/* The name of nagmk26.h at Mark 25. */
#include "nagmk26.h"
