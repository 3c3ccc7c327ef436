/* Divided differences on one node at a time, so that the table needs no padding. With many
 * derivatives at one node, a table padded to whole vectors would not fit in the workspace that
 * callers provide. The results have the same bits. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "interp/divided_differences.kernel.c" // NOLINT(bugprone-suspicious-include)

void KERNEL(unpadded_differences)(const node_set *nodes, const double *data, double *table,
                                  newton_form *form) {
    build_newton_form(nodes, data, table, form);
}
