/* Finding the k-th smallest of some numbers without sorting them. */
#ifndef CHEBPORT_SHEPARD_SELECTION_H
#define CHEBPORT_SHEPARD_SELECTION_H

#include "base/compiler.h"
#include "chebport.h"

/* Permutes the keys, and the items with them, so that none before key[rank] is larger and none
 * after it is smaller. rank < count, and no key is NaN. */
INTERNAL void chebport_select(double *key, chebport_int *item, size_t count, size_t rank);

#endif
