/* Prepares the nodes for divided differences. It sorts them by falling order of derivative, and
 * maps them to s = 2t in double-double, so that the gap between close nodes keeps its relative
 * accuracy. */
#include "interp/nodes.h"

#include "series/interval_map.h"

/* A stable insertion sort. It leaves the sorted x, not yet mapped, in two_t.hi. */
static void sort_by_order(const hermite_problem *problem, const node_set *nodes) {
    double *const x = nodes->two_t.hi;
    chebport_int first = 0;
    vec_store(x + whole_vectors(nodes->count) - LANES, vec_set(QUIET_NAN));
    for (size_t i = 0; i < nodes->count; i++) {
        size_t slot = i;
        for (; slot > 0 && nodes->order[slot - 1] < problem->order[i]; slot--) {
            nodes->order[slot] = nodes->order[slot - 1];
            nodes->first[slot] = nodes->first[slot - 1];
            x[slot] = x[slot - 1];
        }
        nodes->order[slot] = problem->order[i];
        nodes->first[slot] = first;
        x[slot] = problem->x[i];
        first += problem->order[i] + 1;
    }
}

void KERNEL(arrange_nodes)(const hermite_problem *problem, node_set *nodes, double *gap_table) {
    sort_by_order(problem, nodes);
    const scaled_interval scaled = interval_scaled(problem->range);
    for (size_t i = 0; i < nodes->count; i += LANES) {
        const dd t =
            precisely_normalised(vec_load(nodes->two_t.hi + i) * scaled.factor, scaled.range);
        vec_store(nodes->two_t.hi + i, 2.0 * t.hi);
        vec_store(nodes->two_t.lo + i, 2.0 * t.lo);
    }
    if (nodes->count <= FEW_NODES) {
        for (size_t z = 0; z < nodes->count; z++)
            for (size_t i = 0; i < nodes->count; i += LANES)
                vec_store(gap_table + z * FEW_NODES + i,
                          inverse_gaps_from(nodes, node_at(nodes, z), vec_lane_at(i, z), i));
        nodes->inverse_gaps = gap_table;
    }
}
