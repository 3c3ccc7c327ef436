/* Builds the Newton form c(0) + c(1) (s - z(0)) + c(2) (s - z(0)) (s - z(1)) + ... of a Hermite
 * interpolant by divided differences, in O(n^2) time. At each step the pivot z is the node that
 * gives the coefficient of least modulus, which limits cancellation when the form is summed. On
 * divided differences with derivatives, see F. T. Krogh, "Efficient algorithms for polynomial
 * interpolation and numerical differentiation" (1970).
 *
 * Each node holds the Taylor coefficients g(0), g(1), ... there of the function f that is left to
 * interpolate. Taking c = g(0) at the node z replaces f by (f - c)/(s - z). So the list at z moves
 * down by one, and at every other node s, for j = 0, 1, ... in turn,
 *
 *     g(j) := (g(j) - g(j-1))/(s - z),    with c as g(-1).
 *
 * The table starts with g(0) of every node. Then, for each vector of nodes in turn, come as many
 * rows g(1), g(2), ... as its first node needs. An entry that is used up, or never was in use,
 * holds a quiet NaN, which survives the update and is never the smallest. */
#include "interp/newton.h"

/* Sets g(k) = y^(k)/(k! 2^k), where 2^k turns a derivative in t into one in s = 2t. Offers every
 * g(0) to the search for the first pivot, and returns the end of the table. */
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

/* Applies the update to a vector of nodes that does not include the pivot. `values` holds their
 * g(0), and they have `rows` further rows. */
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

/* The same for any vector of nodes. In the pivot's lane, g(j) becomes g(j+1) instead. */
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

/* Updates the table for the pivot `taken`, with the tabulated reciprocals of the gaps. Returns the
 * search for the smallest g(0) that is then left. */
static inline vec_search take_among_few(const node_set *nodes, double *table, size_t taken) {
    const vec c = vec_set(table[taken]);
    table_pass pass = {table + whole_vectors(nodes->count), vec_start_search()};
    for (size_t i = 0; i < nodes->count; i += LANES)
        update_any(&pass, table + i, nodes->order[i], c,
                   vec_load(nodes->inverse_gaps + taken * FEW_NODES + i), vec_lane_at(i, taken));
    return pass.least;
}

/* The same without tabulated gaps, for the first `active` nodes. */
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

/* Exchanges nodes i and j, with their entries in the table. All nodes must have the same order. */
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

/* Data that are exactly a polynomial on part of the interval offer a run of zero coefficients
 * there. Taking a long run would bunch the pivots until products of gaps left the range of double.
 * Returns a number far below rounding error that replaces a zero coefficient, and so ends the run.
 * With few terms the products cannot get that far, and 0 stays 0. */
static double stand_in_for_zero(const double *data, size_t terms) {
    return terms > 256 ? 0x1p-200 * largest_modulus(data, terms) : 0;
}

/* Whether every entry is 0 or unused, so that the form so far is already the interpolant. */
static bool only_zeros_are_left(const double *table, const double *end) {
    while (table < end && !islessgreater(*table, 0))
        table++;
    return table == end;
}

/* Builds the form with the pivots of an earlier solve. */
static inline void repeat_sequence(const node_set *nodes, double *table, newton_form *form) {
    for (size_t k = 0; k < form->terms; k++) {
        const size_t taken = form->sequence->node[k];
        form->c[k] = table[taken];
        form->z[k] = nodes->two_t.hi[taken];
        take_among_few(nodes, table, taken);
    }
}

/* Step k records the pivot `taken` and its coefficient, and then updates the table, which also
 * finds the next pivot. */
static void build_newton_form(const node_set *nodes, const double *data, double *table,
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
        /* A node that is used up changes places with the last active one, and drops out. */
        if (has_one_order && active > 1 && is_nan(table[last_taken])) {
            swap_nodes(&local, table, last_taken, --active);
            taken = taken == active ? last_taken : taken;
        }
    }
}

#if VEC_MAX_LANES > 1 /* unpadded_differences.kernel.c compiles the above once more. */
void KERNEL(divided_differences)(const node_set *nodes, const double *data, double *table,
                                 newton_form *form) {
    build_newton_form(nodes, data, table, form);
}
#endif
