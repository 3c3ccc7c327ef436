/* Divided differences on one node at a time, so that the table needs no padding. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "interp/difference_table.h"

void KERNEL(unpadded_differences)(const node_set *nodes, const double *data, double *table,
                                  newton_form *form) {
    divided_differences(nodes, data, table, form);
}
