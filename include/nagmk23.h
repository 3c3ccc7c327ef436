/* The name of nagmk26.h at Mark 23. */
#include "nagmk26.h"
