#include "api/rules/shepard.h"

#include "api/rules/checks.h"
#include "shepard/shepard.h"

#include <stdio.h>
#include <stdlib.h>

/* The limit on nw and nq in e01sgf and e01tgf. */
enum { MOST_NEIGHBOURS = 40 };

/* Scratch on the stack. It is enough for every call of e01sgf and e01tgf, and for e01zmf with its
 * defaults in up to four dimensions. */
enum { LOCAL_REALS = 2600, LOCAL_INTEGERS = 1608 };

static const struct {
    const char *rq_length, *flat_shape;
    int flat_code;
} pairs[] = {{"6m + 5", "line", NE_ALL_DATA_COLLINEAR},
             {"10m + 7", "plane", NE_DATA_COPLANAR},
             {"m(d+1)(d+2)/2 + 2d + 1", "hyperplane", NE_DATA_HYPERSURFACE}};

static bool has_any_dimension(const shepard_arguments *given) {
    return given->pair == SHEPARD_ANY_DIMENSION;
}

/* The checks on d, m, liq and lrq, which both routines of a pair start with. */
static bool check_sizes(nag_call call, const shepard_arguments *given) {
    const fault what = FAULT(1, NE_INT);
    if (!check_at_least(call, what, "d", given->d, 2))
        return false;
    if (given->d > MAX_DIMENSION)
        return FAIL(call, what, "On entry, d = %lld; it must be at most %d, or rq is too long.",
                    WHOLE(given->d), MAX_DIMENSION);
    const size_t d = (size_t)given->d, p = quadratic_terms(d);
    if (!check_at_least(call, what, "m", given->m, (int)p + (has_any_dimension(given) ? 3 : 1)))
        return false;
    const char *const formula = pairs[given->pair].rq_length;
    const extent m = (extent)given->m, reals = extent_linear(p + 1, m, 2 * d + 1);
    if (reals > LARGEST_INTEGER)
        return FAIL(call, what, "On entry, m = %lld; the length of rq, %s, overflows an integer.",
                    WHOLE(given->m), formula);
    return given->liq == NULL ||
           (check_size(call, SHORT_ARRAY, "liq", *given->liq, "2m + 1", 2 * m + 1) &&
            check_size(call, SHORT_ARRAY, "lrq", *given->lrq, formula, reals));
}

/* Describes `count` points that the caller keeps in `arrays`. `axes` has room for d pointers. */
static point_set points_in(const shepard_arguments *given, const double *const arrays[3],
                           chebport_int count, const double **axes) {
    const size_t d = (size_t)given->d;
    for (size_t a = 0; a < d; a++)
        axes[a] = has_any_dimension(given) ? arrays[0] + a : arrays[a];
    return (point_set){d, (size_t)count, has_any_dimension(given) ? d : 1, axes};
}

/* The number by which the caller knows point i. */
static long long point_number(nag_call call, size_t i) {
    return WHOLE(is_by_value(call) ? i : i + 1);
}

/* "(1, 2.5)". Coordinates after the fourth are left out. */
enum { SHOWN_COORDINATES = 4, POINT_TEXT_SIZE = 128 };
static const char *format_point(char text[POINT_TEXT_SIZE], const point_set *points, size_t i) {
    size_t used = 0;
    for (size_t a = 0; a < min_size(points->d, SHOWN_COORDINATES); a++)
        used += (size_t)snprintf(text + used, POINT_TEXT_SIZE - used, "%s%s", a == 0 ? "(" : ", ",
                                 REAL(coordinate(points, i, a)));
    (void)snprintf(text + used, POINT_TEXT_SIZE - used, "%s)",
                   points->d > SHOWN_COORDINATES ? ", ..." : "");
    return text;
}

#define POINT(points, i) format_point((char[POINT_TEXT_SIZE]){0}, points, i)

static bool check_neighbours(nag_call call, const shepard_arguments *given, const char *name,
                             chebport_int value) {
    if (!has_any_dimension(given) && value > MOST_NEIGHBOURS)
        return FAIL(call, FAULT(1, NE_INT), "On entry, %s = %lld; it must be at most %d.", name,
                    WHOLE(value), MOST_NEIGHBOURS);
    return value < given->m || FAIL(call, FAULT(1, NE_INT_2),
                                    "On entry, %s = %lld and m = %lld; %s must be less than m.",
                                    name, WHOLE(value), WHOLE(given->m), name);
}

static bool check_enough_for_a_quadratic(nag_call call, size_t d, chebport_int nq) {
    return nq <= 0 || (size_t)nq >= quadratic_terms(d) ||
           FAIL(call, FAULT(1, NE_INT),
                "On entry, nq = %lld; it must be at least %d, or else 0 or less for the default.",
                WHOLE(nq), (int)quadratic_terms(d));
}

static bool check_nodes_are_finite(nag_call call, const point_set *nodes) {
    for (size_t i = 0; i < nodes->count; i++)
        if (!is_finite(largest_coordinate(nodes, i)))
            return FAIL(call, FAULT(1, NE_REAL_ARRAY),
                        "On entry, point %lld is at %s; every coordinate must be finite.",
                        point_number(call, i), POINT(nodes, i));
    return true;
}

/* The problem, with the defaults in place of an nw or nq that is not positive. */
static shepard_problem problem_of(const shepard_arguments *given, const point_set *nodes,
                                  chebport_int nw, chebport_int nq) {
    const size_t twice_terms = (nodes->d + 1) * (nodes->d + 2), others = nodes->count - 1;
    const size_t default_nw[] = {19, 32, 2 * twice_terms};
    const size_t default_nq[] = {13, 17, 6 * twice_terms / 5};
    return (shepard_problem){*nodes, given->f,
                             nw > 0 ? (size_t)nw : min_size(default_nw[given->pair], others),
                             nq > 0 ? (size_t)nq : min_size(default_nq[given->pair], others)};
}

static void report_outcome(nag_call call, const shepard_arguments *given, const point_set *nodes,
                           shepard_outcome outcome, const size_t pair[2]) {
    if (outcome == SHEPARD_NODES_COINCIDE)
        chebport_fail(call, FAULT(2, NE_DUPLICATE_NODE),
                      "On entry, points %lld and %lld are both at %s; the points must be distinct.",
                      point_number(call, pair[0]), point_number(call, pair[1]),
                      POINT(nodes, pair[0]));
    else if (outcome == SHEPARD_NODES_ARE_FLAT)
        chebport_fail(
            call, FAULT(3, pairs[given->pair].flat_code),
            "On entry, all the points lie on one %s, to within about 1e-9 of the range of "
            "each axis. They do not determine a slope across it.",
            pairs[given->pair].flat_shape);
    else
        succeed(call);
}

void chebport_run_shepard_build(nag_call call, const shepard_arguments *given, chebport_int nw,
                                chebport_int nq, chebport_int *iq, double *rq) {
    if (!check_sizes(call, given) || !check_neighbours(call, given, "nw", nw) ||
        !check_neighbours(call, given, "nq", nq) ||
        !check_enough_for_a_quadratic(call, (size_t)given->d, nq))
        return;
    const double *axes[MAX_DIMENSION];
    const point_set nodes = points_in(given, given->x, given->m, axes);
    if (!check_nodes_are_finite(call, &nodes))
        return;
    const shepard_problem problem = problem_of(given, &nodes, nw, nq);
    const shepard_scratch_size size = chebport_shepard_scratch_size(&problem);
    double local_reals[LOCAL_REALS], *allocated = NULL;
    chebport_int local_integers[LOCAL_INTEGERS];
    shepard_scratch scratch = {local_reals, local_integers};
    if (size.reals > LOCAL_REALS || size.integers > LOCAL_INTEGERS) {
        allocated = calloc(size.reals + size.integers, sizeof *allocated);
        if (allocated == NULL) {
            chebport_fail(call, FAULT(-999, NE_ALLOC_FAIL), "There is no memory for %llu doubles.",
                          (unsigned long long)size.reals + size.integers);
            return;
        }
        scratch = (shepard_scratch){allocated, (void *)(allocated + size.reals)};
    }
    size_t pair[2];
    const shepard_outcome outcome = chebport_build_shepard(&problem, iq, rq, scratch, pair);
    free(allocated);
    report_outcome(call, given, &nodes, outcome, pair);
}

static bool check_state(nag_call call, int code, const char *name, bool is_valid) {
    return is_valid ||
           FAIL(call, FAULT(2, code),
                "On entry, %s does not hold an interpolant of this size. It must be unchanged "
                "since a successful call that built one from the same points.",
                name);
}

static void warn_of_unreached(nag_call call, const point_set *points, size_t first, size_t count) {
    chebport_fail(call, FAULT(3, NE_BAD_POINT),
                  "On entry, the data do not reach %lld of the n = %lld points. The first is point "
                  "%lld, at %s. Its results are %s.",
                  WHOLE(count), WHOLE(points->count), point_number(call, first),
                  POINT(points, first),
                  is_finite(largest_coordinate(points, first))
                      ? "extrapolated from the nearest data point, and may be unreliable"
                      : "NaN, because it is not finite");
}

void chebport_run_shepard_values(nag_call call, const shepard_arguments *given,
                                 const chebport_int *iq, const double *rq,
                                 const shepard_request *wanted) {
    if (!check_sizes(call, given) || !check_at_least(call, FAULT(1, NE_INT), "n", wanted->n, 1))
        return;
    const double *node_axes[MAX_DIMENSION], *point_axes[MAX_DIMENSION];
    const shepard_interpolant q = {points_in(given, given->x, given->m, node_axes), given->f, iq,
                                   rq};
    if (!check_state(call, NE_INT_ARRAY, "iq", chebport_shepard_integers_are_valid(&q)) ||
        !check_state(call, NE_REAL_ARRAY, "rq", chebport_shepard_reals_are_valid(&q)))
        return;
    const point_set points = points_in(given, wanted->x, wanted->n, point_axes);
    size_t unreached = 0, first_unreached = 0;
    for (size_t i = 0; i < points.count; i++) {
        double gradient[MAX_DIMENSION];
        if (!chebport_shepard_value(&q, &points, i, wanted->q + i, gradient) && unreached++ == 0)
            first_unreached = i;
        for (size_t a = 0; a < points.d; a++)
            *(has_any_dimension(given) ? wanted->gradient[0] + i * points.d + a
                                       : wanted->gradient[a] + i) = gradient[a];
    }
    if (unreached == 0)
        succeed(call);
    else
        warn_of_unreached(call, &points, first_unreached, unreached);
}
