/* The quadratic q_k of node k has q_k(x_k) = f_k. With R = R(nq), its other p coefficients minimise
 *
 *     sum ((R - r_j) / r_j (q_k(x_j) - f_j))^2    over the other nodes at distances r_j < R.
 *
 * Orthogonal transformations reduce that problem to a triangle, whose first d columns belong to the
 * slopes. In the variables of state.h, the triangle's diagonal is of order 1 when the neighbours
 * surround the node. A small element shows a coefficient that they hardly determine, as when they
 * lie along one track, and which would magnify any noise in f. So:
 *
 *  1. The slopes count as determined if their diagonal is at least WELL_DETERMINED, and then the
 *     curvatures likewise. BARELY_DETERMINED will do for the curvatures of the first fit, and for
 *     all of a fit that takes in every node.
 *  2. A fit that determines everything is accepted, unless it is marginal: its curvatures only just
 *     passed, or it comes from a tight cluster and must serve far outside. Otherwise nq is doubled
 *     for this node, up to DOUBLINGS times.
 *  3. Beside a dense cluster, doubling nq hardly moves R, and the new neighbours have weights near
 *     0. If that leaves even the slopes undetermined, one more fit reaches well past the cluster.
 *  4. If no fit was accepted, the first that determined most is used. Undetermined curvatures c get
 *     the rows DAMPING c = 0, with which the fit still reproduces a plane.
 *  5. Undetermined slopes are drawn towards the secants to one node in each direction along each
 *     axis, which may be on the next track or layer, however far that is. A plane satisfies these
 *     rows too. A slope that even they leave open is damped as the curvatures are.
 *
 * The weights are Renka's, and so is the idea of widening a poor fit and then damping it. shepard.h
 * gives the source. None of the choices depends on f, so the interpolant is linear in f. */
#include "shepard/local_fit.h"

#include "banded/band.h"
#include "shepard/state.h"

#define WELL_DETERMINED 0.2
#define BARELY_DETERMINED 0.01
#define DAMPING 0.2

/* Below this, the secants leave a slope open: they lie at too small an angle to the track. */
#define SETTLED (DAMPING / 4)

/* Multiples of a fit's radius: the reach that makes it marginal, and the radius of step 3. */
#define LONG_REACH 1000
#define PAST_A_CLUSTER 3

/* A row with a weight above this is reduced alone, by rotations, which allow any weight. */
#define HEAVY 1024

enum { DOUBLINGS = 4, BLOCK_ROWS = 40 };

typedef struct {
    const neighbourhood *around;
    const double *f, *inverse_ranges;
    size_t d;
    double centre_f, reach, radius;
    double *inverse_units; /* of the variables for this radius */
    band triangle;
    double *rows; /* those that wait to be reduced together */
    size_t waiting;
} local_fit;

size_t chebport_widest_local_fit(const shepard_problem *problem) {
    return min_size(problem->nq << DOUBLINGS, problem->nodes.count - 1);
}

size_t chebport_local_fit_scratch(size_t d) {
    const size_t p = quadratic_terms(d);
    return d + p * p + (BLOCK_ROWS + 1) * row_length(p, 1);
}

/* The place for one more row, cleared. */
static double *empty_row(const local_fit *fit) {
    const size_t length = row_length(fit->triangle.width, 1);
    double *const row = fit->rows + fit->waiting * length;
    fill(row, length, 0);
    return row;
}

/* Updates the triangle for the rows that wait. */
static void reduce_waiting_rows(local_fit *fit) {
    BEST_KERNEL(update_with_block)(&fit->triangle, 0, fit->rows, fit->waiting);
    fit->waiting = 0;
}

/* Sets t to the variables of the fit at this node. */
static inline void get_variables(const local_fit *fit, size_t node, double *t) {
    for (size_t a = 0; a < fit->d; a++)
        t[a] = (scaled_coordinate(fit->around->tree, node, a) - fit->around->x[a]) *
               fit->inverse_units[a];
}

/* Adds the weighted equation q_k(x_j) = f_j for node j. */
static void add_neighbour(void *context, size_t node, double squared_distance) {
    local_fit *const fit = context;
    const size_t d = fit->d;
    const double r = sqrt(squared_distance), weight = (fit->radius - r) / r;
    double *const row = empty_row(fit), *next = row + d;
    get_variables(fit, node, row);
    for (size_t a = 0; a < d; a++) {
        const double weighted = weight * row[a];
        for (size_t b = a; b < d; b++)
            *next++ = weighted * row[b];
        row[a] = weighted;
    }
    *next = weight * NAN_UNLESS_FINITE(fit->f[node] - fit->centre_f);
    if (weight > HEAVY)
        BEST_KERNEL(update_with_row)(&fit->triangle, 0, row);
    else if (++fit->waiting == BLOCK_ROWS)
        reduce_waiting_rows(fit);
}

/* 1/x, for use in a loop. Clang for Arm would otherwise divide a whole vector, with junk in its
 * other lane, and so raise an exception. */
static double reciprocal(double x) {
    double result = 1 / x;
    HIDE(result);
    return result;
}

/* Forms the triangle for the neighbours inside a radius, and returns their number. */
static size_t reduce(local_fit *fit, double squared_radius) {
    fit->radius = sqrt(squared_radius);
    const double inverse_radius = reciprocal(fit->radius);
    for (size_t a = 0; a < fit->d; a++)
        fit->inverse_units[a] = inverse_unit(inverse_radius, fit->inverse_ranges[a]);
    chebport_clear_band(&fit->triangle);
    const size_t count = chebport_visit_neighbours(fit->around, squared_radius, add_neighbour, fit);
    reduce_waiting_rows(fit);
    return count;
}

/* The least modulus among the diagonal elements first <= j < end. */
static double least_diagonal(const band *triangle, size_t first, size_t end) {
    double least = HUGE_VAL;
    for (size_t j = first; j < end; j++)
        least = fabs(*row_of(triangle, j)) < least ? fabs(*row_of(triangle, j)) : least;
    return least;
}

/* Adds the row DAMPING c = 0 for coefficient j. */
static void damp(local_fit *fit, size_t j) {
    double *const row = empty_row(fit);
    row[0] = DAMPING;
    BEST_KERNEL(update_with_row)(&fit->triangle, j, row);
}

/* Adds the equation q_k(x_j) = f_j without its curvatures, scaled to the size DAMPING. */
static void add_secant(local_fit *fit, size_t node) {
    double *const row = empty_row(fit);
    get_variables(fit, node, row);
    const double weight = DAMPING / largest_modulus(row, fit->d);
    for (size_t a = 0; a < fit->d; a++)
        row[a] *= weight;
    row[fit->triangle.rows] = weight * NAN_UNLESS_FINITE(fit->f[node] - fit->centre_f);
    BEST_KERNEL(update_with_row)(&fit->triangle, 0, row);
}

/* Follows step 5. */
static void settle_slopes(local_fit *fit) {
    for (size_t a = 0; a < fit->d; a++) {
        for (int side = -1; side <= 1; side += 2) {
            size_t node;
            if (chebport_find_node_along(fit->around, a, side / fit->inverse_units[a], &node))
                add_secant(fit, node);
        }
    }
    for (size_t a = 0; a < fit->d; a++)
        if (fabs(*row_of(&fit->triangle, a)) < SETTLED)
            damp(fit, a);
}

/* A radius that has been tried, and how many coefficients its fit determines: 0, d or p. */
typedef struct {
    double squared_radius;
    size_t determined;
    bool has_every_node, is_marginal;
} trial;

/* Below this, the curvatures of a first fit are marginal. Evenly scattered nodes give a smaller
 * diagonal as d grows, and these limits let nearly all of them keep the caller's nq. */
static double margin_for(size_t d) { return d == 2 ? 0.07 : d == 3 ? 0.035 : 0; }

/* Forms the triangle for a radius, and judges it by steps 1 and 2. */
static trial try_radius(local_fit *fit, double squared_radius, bool is_first) {
    const size_t d = fit->d, p = fit->triangle.rows;
    const bool has_every_node = reduce(fit, squared_radius) == fit->around->tree->nodes.count - 1;
    const double enough = has_every_node ? BARELY_DETERMINED : WELL_DETERMINED;
    const double curvatures = least_diagonal(&fit->triangle, d, p);
    size_t determined = 0;
    if (least_diagonal(&fit->triangle, 0, d) >= enough)
        determined = curvatures >= (is_first ? BARELY_DETERMINED : enough) ? p : d;
    const bool is_marginal = curvatures < margin_for(d) || LONG_REACH * fit->radius < fit->reach;
    return (trial){squared_radius, determined, has_every_node, is_marginal && !has_every_node};
}

/* Follows steps 1 to 5, and leaves the triangle of the chosen fit. */
static void choose_fit(local_fit *fit, neighbourhood *around, size_t nq) {
    const size_t others = around->tree->nodes.count - 1;
    trial best = {0}, last = {0};
    bool has_stalled = false;
    for (int doublings = 0; doublings <= DOUBLINGS && !last.has_every_node; doublings++) {
        const double squared = chebport_squared_radius(around, min_size(nq << doublings, others));
        /* On a curve or a surface, twice the nodes would need a larger radius than this. */
        has_stalled = squared < (1 + 1 / as_double(fit->d)) * last.squared_radius;
        last = try_radius(fit, squared, doublings == 0);
        if (last.determined == fit->triangle.rows && !last.is_marginal)
            return;
        if (doublings == 0 || last.determined > best.determined)
            best = last;
    }
    if (best.determined == 0 && has_stalled && !last.has_every_node) {
        last = try_radius(fit, PAST_A_CLUSTER * PAST_A_CLUSTER * last.squared_radius, false);
        best = last.determined > 0 ? last : best;
    }
    if (best.squared_radius != last.squared_radius)
        reduce(fit, best.squared_radius);
    if (best.determined == 0)
        settle_slopes(fit);
    if (best.determined < fit->triangle.rows)
        for (size_t j = fit->d; j < fit->triangle.rows; j++)
            damp(fit, j);
}

/* Rewrites the coefficients from the variables of the fit's radius to those of the reach. */
static void change_variables(const local_fit *fit, double *coefficients) {
    double *const ratio = fit->rows, *curvature = coefficients + fit->d;
    const double inverse_reach = reciprocal(fit->reach);
    for (size_t a = 0; a < fit->d; a++)
        ratio[a] = fit->inverse_units[a] / inverse_unit(inverse_reach, fit->inverse_ranges[a]);
    for (size_t a = 0; a < fit->d; a++) {
        coefficients[a] *= ratio[a];
        for (size_t b = a; b < fit->d; b++, curvature++)
            *curvature = *curvature * ratio[a] * ratio[b];
    }
}

void chebport_fit_local_quadratic(const shepard_problem *problem, neighbourhood *around,
                                  const double *inverse_ranges, double squared_reach,
                                  double *scratch, double *coefficients) {
    const size_t d = problem->nodes.d, p = quadratic_terms(d);
    local_fit fit = {.around = around,
                     .f = problem->f,
                     .inverse_ranges = inverse_ranges,
                     .d = d,
                     .centre_f = problem->f[node_at(around->tree, around->centre)],
                     .reach = sqrt(squared_reach),
                     .inverse_units = scratch,
                     .triangle = {.rows = p,
                                  .width = p,
                                  .r = scratch + d,
                                  .sides = 1,
                                  .side_stride = 1,
                                  .side = coefficients},
                     .rows = scratch + d + p * p};
    choose_fit(&fit, around, problem->nq);
    BEST_KERNEL(solve_band)(&fit.triangle);
    change_variables(&fit, coefficients);
}
