/* The scratch of interpolation: its size, and how it is shared out. */
#ifndef CHEBPORT_INTERP_SCRATCH_H
#define CHEBPORT_INTERP_SCRATCH_H

#include "interp/interpolate.h"

/* Padding to whole vectors makes a small problem outgrow its scratch, so those run on the stack. */
enum { STACK_DOUBLES = 1024 };

/* Enough for the layout below, of any problem that does not fit on the stack. */
static inline extent interpolation_scratch(const hermite_problem *problem) {
    return extent_linear(6, problem->conditions,
                         extent_linear(3, problem->top_order, problem->points));
}

/* The lengths of the arrays, in their order. `size` also allows for aligning the first. */
typedef struct {
    size_t of_nodes; /* two of these */
    size_t of_terms; /* three */
    size_t shared;
    size_t of_orders; /* three */
    size_t size;
} scratch_layout;

/* The shared array is longest as the table of divided differences, whose rows may be padded. */
static inline scratch_layout layout_for(const hermite_problem *problem, size_t lanes, bool padded) {
    const size_t orders = problem->top_order + 1;
    scratch_layout l = {(problem->points + lanes - 1) / lanes * lanes,
                        (problem->conditions + lanes - 1) / lanes * lanes,
                        problem->conditions + (padded ? (lanes - 1) * orders : 0) + lanes + 1,
                        orders, 0};
    l.size = (lanes - 1) + 2 * l.of_nodes + 3 * l.of_terms + l.shared + 3 * l.of_orders;
    return l;
}

#endif
