/* Divided differences on whole vectors of nodes. difference_table.h has the method. */
#include "interp/difference_table.h"

void KERNEL(divided_differences)(const node_set *nodes, const double *data, double *table,
                                 newton_form *form) {
    divided_differences(nodes, data, table, form);
}
