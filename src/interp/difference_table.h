/* Divided differences in O(n^2) time, always taking the smallest coefficient on offer.
 *
 * Each node holds the Taylor coefficients g(0), g(1), ... there of what is left to interpolate.
 * Taking c = g(0) at the node z replaces that function f by (f - c)/(s - z). So the list of z moves
 * down by one, and at every other node g(j) becomes (g(j) - g(j-1))/(s - z), with c as g(-1).
 *
 * The table starts with g(0) of every node. Then, for each vector of nodes in turn, come as many
 * rows g(1), g(2), ... as its first node needs. A place that is used up, or never was in use, holds
 * a quiet NaN, which survives the update and is never the smallest. */
#ifndef CHEBPORT_INTERP_DIFFERENCE_TABLE_H
#define CHEBPORT_INTERP_DIFFERENCE_TABLE_H

#include "interp/newton.h"

/* Returns the end of the table. */
static const double *fill_table(const node_set *nodes, const double *data, double *table,
                                vec_key *least) {
    double *next_row = table + whole_vectors(nodes->count);
    for (size_t i = 0; i < nodes->count; i += LANES) {
        size_t end = min_size(i + LANES, nodes->count);
        double taylor_factor = 1; /* 1/(k! 2^k) */
        for (chebport_int k = 0; k <= nodes->order[i]; k++) {
            double *row = table + i;
            if (k > 0) {
                taylor_factor /= 2 * (double)k;
                row = next_row;
                next_row += LANES;
            }
            end = nodes_with_order(nodes, (size_t)k, end);
            vec_store(row, vec_set(QUIET_NAN));
            for (size_t node = i; node < end; node++)
                row[node - i] = data[nodes->first[node] + k] * taylor_factor;
        }
        *least = vec_least_key(*least, vec_load(table + i), i);
    }
    return next_row;
}

/* Takes c = g(0) from one node, and returns the search for the smallest g(0) that is then left. */
static inline vec_key take_coefficient(const node_set *nodes, double *table, size_t taken) {
    const double c = table[taken];
    const dd z = node_at(nodes, taken);
    const vec unused = vec_set(QUIET_NAN);
    double *row = table + whole_vectors(nodes->count);
    vec_key least = vec_no_key();
    for (size_t i = 0; i < nodes->count; i += LANES) {
        const vec_mask is_z = vec_lane_at(i, taken);
        const vec inverse_gap = nodes->inverse_gaps != NULL
                                    ? vec_load(nodes->inverse_gaps + taken * FEW_NODES + i)
                                    : inverse_gaps_from(nodes, z, is_z, i);
        chebport_int rows = nodes->order[i];
        vec next = rows > 0 ? vec_load(row) : unused;
        vec g = vec_select(is_z, next, (vec_load(table + i) - c) * inverse_gap);
        vec_store(table + i, g);
        least = vec_least_key(least, g, i);
        for (; rows > 0; rows--, row += LANES) {
            const vec updated = (next - g) * inverse_gap;
            next = rows > 1 ? vec_load(row + LANES) : unused;
            g = vec_select(is_z, next, updated);
            vec_store(row, g);
        }
    }
    return least;
}

/* Data that are exactly a polynomial on part of the interval offer a run of zeros there. Taking a
 * long run would bunch the nodes until products of gaps left the range of double. A stand-in for 0,
 * far below rounding error, ends the run. With few terms the products cannot get that far. */
static double stand_in_for_zero(const double *data, size_t terms) {
    return terms > 256 ? 0x1p-200 * largest_modulus(data, terms) : 0;
}

static bool only_zeros_are_left(const double *table, const double *end) {
    while (table < end && !islessgreater(*table, 0))
        table++;
    return table == end;
}

static void divided_differences(const node_set *nodes, const double *data, double *table,
                                newton_form *form) {
    const node_set local = *nodes; /* stores to the table cannot alias a copy */
    const size_t terms = form->terms;
    const double nearly_zero = stand_in_for_zero(data, terms);
    vec_key least = vec_no_key();
    const double *const end = fill_table(&local, data, table, &least);
    for (size_t k = 0; k < terms; k++) {
        const size_t taken = vec_least_position(least);
        if (table[taken] == 0) {
            if (k > 0 && only_zeros_are_left(table, end)) {
                form->terms = k;
                return;
            }
            table[taken] = nearly_zero;
        }
        form->c[k] = table[taken];
        if (k + 1 < terms)
            least = take_coefficient(&local, table, taken);
        form->z[k] = local.two_t.hi[taken];
    }
}

#endif
