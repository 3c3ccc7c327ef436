/* The size and layout of the scratch that refine.kernel.c works in. */
#ifndef CHEBPORT_INTERP_SCRATCH_H
#define CHEBPORT_INTERP_SCRATCH_H

#include "interp/interpolate.h"

/* Padding to whole vectors makes a small problem outgrow its scratch, so a problem that fits in
 * this many doubles works on the stack instead. */
enum { STACK_DOUBLES = 1024 };

/* 6n + 3 top_order + m doubles. That holds the unpadded layout of any problem that does not fit on
 * the stack. */
static inline extent interpolation_scratch(const hermite_problem *problem) {
    return extent_linear(6, problem->conditions,
                         extent_linear(3, problem->top_order, problem->points));
}

/* The lengths of the arrays, in the order in which they lie. */
typedef struct {
    size_t of_nodes;  /* Two arrays hold the nodes in double-double. */
    size_t of_terms;  /* Three hold the iterate, its residuals and a temporary. */
    size_t of_table;  /* One is a longer temporary, which can hold the table of differences. */
    size_t of_orders; /* Three hold r.m.s. residuals and performance indices. */
    size_t size;      /* The total, with room to align the first array. */
} scratch_layout;

/* The table has a place for each condition. Nodes are sorted by order, so padding its rows to whole
 * vectors wastes at most lanes - 1 places for each order. The conversion to a Chebyshev series,
 * which reuses the array, needs lanes + 1 more than there are conditions. */
static inline scratch_layout layout_for(const hermite_problem *problem, size_t lanes, bool padded) {
    const size_t orders = problem->top_order + 1;
    scratch_layout l = {(problem->points + lanes - 1) / lanes * lanes,
                        (problem->conditions + lanes - 1) / lanes * lanes,
                        problem->conditions + (padded ? (lanes - 1) * orders : 0) + lanes + 1,
                        orders, 0};
    l.size = (lanes - 1) + 2 * l.of_nodes + 3 * l.of_terms + l.of_table + 3 * l.of_orders;
    return l;
}

#endif
