/* The name of nagmk26.h at Mark 22. */
#include "nagmk26.h"
