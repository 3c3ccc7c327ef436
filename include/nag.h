/* For programs written against NAG's header of this name: both interfaces, with their types and
 * macros. Not affiliated with NAG. */
#ifndef CHEBPORT_NAG_H
#define CHEBPORT_NAG_H

#include <stdio.h>

#include "nag_stdlib.h"
#include "nag_types.h"
#include "nage01.h"
#include "nage02.h"
#include "nagmk26.h"
#include "nagx01.h"
#include "nagx02.h"

#endif
