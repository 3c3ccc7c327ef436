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
                                vec_search *least) {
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
        *least = vec_search_on(*least, vec_load(table + i));
    }
    return next_row;
}

/* A pass through the table, one vector of nodes at a time. */
typedef struct {
    double *row; /* the next that holds a derivative */
    vec_search least;
} table_pass;

/* A vector of nodes that z is not among. */
static inline void update_others(table_pass *pass, double *values, chebport_int rows, vec c,
                                 vec inverse_gap) {
    vec g = (vec_load(values) - c) * inverse_gap;
    vec_store(values, g);
    pass->least = vec_search_on(pass->least, g);
    for (; rows > 0; rows--, pass->row += LANES) {
        g = (vec_load(pass->row) - g) * inverse_gap;
        vec_store(pass->row, g);
    }
}

static inline void update_any(table_pass *pass, double *values, chebport_int rows, vec c,
                              vec inverse_gap, vec_mask is_z) {
    const vec unused = vec_set(QUIET_NAN);
    vec next = rows > 0 ? vec_load(pass->row) : unused;
    vec g = vec_select(is_z, next, (vec_load(values) - c) * inverse_gap);
    vec_store(values, g);
    pass->least = vec_search_on(pass->least, g);
    for (; rows > 0; rows--, pass->row += LANES) {
        const vec updated = (next - g) * inverse_gap;
        next = rows > 1 ? vec_load(pass->row + LANES) : unused;
        g = vec_select(is_z, next, updated);
        vec_store(pass->row, g);
    }
}

/* Takes c = g(0) from one of few nodes, and returns the search for the smallest g(0) then left. */
static inline vec_search take_among_few(const node_set *nodes, double *table, size_t taken) {
    const vec c = vec_set(table[taken]);
    table_pass pass = {table + whole_vectors(nodes->count), vec_start_search()};
    for (size_t i = 0; i < nodes->count; i += LANES)
        update_any(&pass, table + i, nodes->order[i], c,
                   vec_load(nodes->inverse_gaps + taken * FEW_NODES + i), vec_lane_at(i, taken));
    return pass.least;
}

/* The same among the first `active` nodes, of any number. */
static inline vec_search take_among_many(const node_set *nodes, size_t active, double *table,
                                         size_t taken) {
    const vec c = vec_set(table[taken]);
    table_pass pass = {table + whole_vectors(nodes->count), vec_start_search()};
    const dd z = node_at(nodes, taken);
    const size_t with_z = taken - taken % LANES;
    const vec_mask is_z = vec_lane_at(with_z, taken);
    for (size_t i = 0; i < with_z; i += LANES)
        update_others(&pass, table + i, nodes->order[i], c, 1.0 / gaps_from(nodes, z, i));
    update_any(&pass, table + with_z, nodes->order[with_z], c,
               inverse_gaps_from(nodes, z, is_z, with_z), is_z);
    for (size_t i = with_z + LANES; i < active; i += LANES)
        update_others(&pass, table + i, nodes->order[i], c, 1.0 / gaps_from(nodes, z, i));
    return pass.least;
}

static inline void swap(double *a, double *b) {
    const double old_a = *a;
    *a = *b;
    *b = old_a;
}

/* Exchanges two nodes, if every node has one order. */
static inline void swap_nodes(const node_set *nodes, double *table, size_t i, size_t j) {
    const size_t rows = (size_t)nodes->order[0];
    double *const higher = table + whole_vectors(nodes->count);
    const chebport_int first = nodes->first[i];
    nodes->first[i] = nodes->first[j];
    nodes->first[j] = first;
    swap(nodes->two_t.hi + i, nodes->two_t.hi + j);
    swap(nodes->two_t.lo + i, nodes->two_t.lo + j);
    swap(table + i, table + j);
    for (size_t k = 0; k < rows; k++)
        swap(higher + (i / LANES * rows + k) * LANES + i % LANES,
             higher + (j / LANES * rows + k) * LANES + j % LANES);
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

static inline void repeat_sequence(const node_set *nodes, double *table, newton_form *form) {
    for (size_t k = 0; k < form->terms; k++) {
        const size_t taken = form->sequence->node[k];
        form->c[k] = table[taken];
        form->z[k] = nodes->two_t.hi[taken];
        take_among_few(nodes, table, taken);
    }
}

static void divided_differences(const node_set *nodes, const double *data, double *table,
                                newton_form *form) {
    const node_set local = *nodes; /* stores to the table cannot alias a copy */
    const size_t terms = form->terms;
    const double nearly_zero = stand_in_for_zero(data, terms);
    vec_search least = vec_start_search();
    const double *const end = fill_table(&local, data, table, &least);
    const bool is_small = local.inverse_gaps != NULL && terms <= FEW_TERMS;
    if (is_small && form->sequence->is_known) {
        repeat_sequence(&local, table, form);
        return;
    }
    const bool has_one_order = local.order[0] == local.order[local.count - 1];
    size_t active = local.count, taken = vec_least_position(least);
    for (size_t k = 0;; k++) {
        if (table[taken] == 0) {
            if (k > 0 && only_zeros_are_left(table, end)) {
                form->terms = k;
                return;
            }
            table[taken] = nearly_zero;
        }
        form->c[k] = table[taken];
        form->z[k] = local.two_t.hi[taken];
        if (is_small)
            form->sequence->node[k] = (unsigned char)taken;
        if (k + 1 == terms) {
            form->sequence->is_known = is_small;
            return;
        }
        if (local.inverse_gaps != NULL) {
            taken = vec_least_position(take_among_few(&local, table, taken));
            continue;
        }
        const size_t last_taken = taken;
        taken = vec_least_position(take_among_many(&local, active, table, taken));
        /* A node that is used up changes places with the last that is not, and is visited no more.
         */
        if (has_one_order && active > 1 && is_nan(table[last_taken])) {
            swap_nodes(&local, table, last_taken, --active);
            taken = taken == active ? last_taken : taken;
        }
    }
}

#endif
