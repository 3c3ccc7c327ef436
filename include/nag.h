#include "nagmk26.h"
