#include "interp/nodes.h"

#include "series/interval_map.h"

void KERNEL(arrange_nodes)(const hermite_problem *problem, const node_set *nodes) {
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

    const scaled_interval scaled = interval_scaled(problem->range);
    for (size_t i = 0; i < nodes->count; i += LANES) {
        const dd t = precisely_normalised(vec_load(x + i) * scaled.factor, scaled.range);
        vec_store(nodes->two_t.hi + i, 2.0 * t.hi);
        vec_store(nodes->two_t.lo + i, 2.0 * t.lo);
    }
}
