/* The name of nagmk26.h at Mark 21. */
#include "nagmk26.h"
