/* The refusals and warnings of Shepard's routines, their state, and their use of memory. */
#include "allocations.h"
#include "check.h"
#include "routines/shepard.h"

#include <pthread.h>

#define EACH_PAIR(pair) for (shepard_pair(pair) = PAIR_2D; (pair) <= PAIR_ANY; (pair)++)

static chebport_int dimension_of(shepard_pair pair) {
    return pair == PAIR_ANY ? 5 : 2 + (chebport_int)pair;
}

static shepard_call problem_on(shepard_pair pair, point_list nodes) {
    return prepare_shepard(pair, nodes, uniform_array(nodes.count, -1, 1));
}

static shepard_call problem(shepard_pair pair, chebport_int m) {
    return problem_on(pair, uniform_points(dimension_of(pair), m, 0, 1));
}

static shepard_call evaluation(shepard_pair pair, chebport_int m, point_list points) {
    const shepard_call built = problem(pair, m);
    assert_int_equal(run_shepard_build(&built), 0);
    return prepare_shepard_values(&built, points);
}

static point_list inner_points(shepard_pair pair, chebport_int n) {
    return uniform_points(dimension_of(pair), n, 0.2, 0.8);
}

static void check_sizes(chebport_int (*run)(const shepard_call *), shepard_call valid) {
    static const chebport_int too_few[] = {5, 9, 22};
    static const char *const least[] = {"at least 6.", "at least 10.", "at least 23."};
    assert_refused(run, valid, 1, least[valid.pair], c.m = too_few[valid.pair]);
    assert_code(NE_INT, "m = ");
    assert_refused(run, valid, 1, "overflows an integer", c.m = LARGEST_INT / 6);
    assert_code(NE_INT, "the length of rq");
    if (valid.pair == PAIR_ANY) {
        assert_refused(run, valid, 1, "d = 1; it must be at least 2", c.d = 1);
        assert_refused(run, valid, 1, "d = 303; it must be at most 302", c.d = 303);
        assert_refused(run, valid, 1, "at least 46058", c.d = 302);
    } else {
        assert_refused(run, valid, 1, "liq = 100; it must be at least 2m + 1 = 101", c.liq--);
        assert_refused(run, valid, 1, valid.d == 2 ? "6m + 5 = 305" : "10m + 7 = 507", c.lrq--);
    }
}

TEST(sizes_are_checked) {
    EACH_PAIR(pair) {
        check_sizes(run_shepard_build, problem(pair, 50));
        const shepard_call valid = evaluation(pair, 50, inner_points(pair, 2));
        check_sizes(run_shepard_values, valid);
        assert_refused(run_shepard_values, valid, 1, "n = 0", c.n = 0);
        assert_code(NE_INT, "n = 0");
    }
}

TEST(counts_of_neighbours_are_checked) {
    EACH_PAIR(pair) {
        shepard_call valid = problem(pair, 50);
        const chebport_int p = valid.d * (valid.d + 3) / 2;
        assert_refused(run_shepard_build, valid, 1, "nw = 30 and m = 30", c.nw = c.m = 30);
        assert_code(NE_INT_2, "nw must be less than m");
        assert_refused(run_shepard_build, valid, 1, "nq = 30 and m = 30", c.nq = c.m = 30);
        assert_refused(run_shepard_build, valid, 1, "for the default", c.nq = p - 1);
        assert_code(NE_INT, "nq = ");
        if (pair != PAIR_ANY) {
            assert_refused(run_shepard_build, valid, 1, "nw = 41; it must be at most 40",
                           c.nw = 41);
            assert_refused(run_shepard_build, valid, 1, "nq = 41", c.nq = 41);
            assert_code(NE_INT, "at most 40");
        }
        valid.nw = pair == PAIR_ANY ? 49 : 40;
        valid.nq = p;
        assert_int_equal(run_shepard_build(&valid), 0);
        accept_outputs();
    }
}

TEST(a_node_that_is_not_finite_is_named) {
    static const char *const texts[] = {"point 8 is at (2, inf);", "point 8 is at (2, 2, inf);",
                                        "point 8 is at (2, 2, 2, 2, ...);"};
    EACH_PAIR(pair) {
        const point_list nodes = uniform_points(dimension_of(pair), 30, 2, 2);
        nodes.x[8 * nodes.d - 1] = INFINITY;
        assert_refused(run_shepard_build, problem_on(pair, nodes), 1, texts[pair], (void)c);
        assert_code(NE_REAL_ARRAY, "point 7 is at");
    }
}

/* A failed build must also spoil whatever interpolant the arrays held. */
static void check_failed_build(shepard_pair pair, point_list nodes, int ifail, const char *text) {
    shepard_call built = problem(pair, nodes.count);
    assert_int_equal(run_shepard_build(&built), 0);
    memcpy(built.x, problem_on(pair, nodes).x, sizeof built.x);
    assert_failure(run_shepard_build(&built), ifail, text);
    const NagError of_build = last_twin_error;
    assert_refused(run_shepard_values, prepare_shepard_values(&built, nodes), 2, "iq", (void)c);
    last_twin_error = of_build;
}

TEST(nodes_that_coincide_are_named) {
    EACH_PAIR(pair) {
        const chebport_int d = dimension_of(pair);
        const point_list nodes = uniform_points(d, 90, -1, 1);
        for (chebport_int a = 0; a < d; a++) {
            nodes.x[3 * d + a] = 0.0;
            nodes.x[70 * d + a] = -0.0;
        }
        check_failed_build(pair, nodes, 2, "points 4 and 71 are both at (0, 0");
        assert_code(NE_DUPLICATE_NODE, "points 3 and 70");
        /* They are found before the nodes are seen to be flat. */
        check_failed_build(pair, uniform_points(d, 30, 4, 4), 2, "both at (4, 4");
    }
}

/* Nodes on a slanting hyperplane, far from the origin, with unlike axes. One is `off` it. */
static point_list flat_nodes(chebport_int d, double off) {
    const point_list nodes = uniform_points(d, 40, 0, 1);
    for (chebport_int i = 0; i < nodes.count; i++) {
        double *const x = nodes.x + i * d;
        x[0] = 1e-20 * (1e3 + (x[1] + x[d - 1]) / 2 + (i == 17 ? off : 0));
    }
    return nodes;
}

TEST(flat_nodes_are_refused) {
    static const char *const shapes[] = {"one line", "one plane", "one hyperplane"};
    static const int codes[] = {NE_ALL_DATA_COLLINEAR, NE_DATA_COPLANAR, NE_DATA_HYPERSURFACE};
    EACH_PAIR(pair) {
        const chebport_int d = dimension_of(pair);
        check_failed_build(pair, flat_nodes(d, 1e-10), 3, shapes[pair]);
        assert_int_equal(last_twin_error.code, codes[pair]);
        const point_list nodes = flat_nodes(d, 1e-8);
        const shepard_call nearly_flat = problem_on(pair, nodes);
        assert_int_equal(run_shepard_build(&nearly_flat), 0);
        for (chebport_int i = 0; i < nodes.count; i++)
            nodes.x[i * d] = 1e300;
        check_failed_build(pair, nodes, 3, shapes[pair]);
    }
}

TEST(points_out_of_reach_give_a_warning_and_leave_the_others_alone) {
    EACH_PAIR(pair) {
        const point_list points = inner_points(pair, 4);
        const shepard_call usual = evaluation(pair, 40, points);
        assert_int_equal(run_shepard_values(&usual), 0);
        points.x[points.d] = 50;
        points.x[3 * points.d - 1] = NAN;
        const shepard_call c = prepare_shepard_values(&usual, points);
        assert_failure(run_shepard_values(&c), 3, "point 2, at (50, ");
        assert_code(NE_BAD_POINT, "point 1, at (50, ");
        assert_code(NE_BAD_POINT, "2 of the n = 4 points");
        assert_code(NE_BAD_POINT, "are extrapolated");
        assert_true(c.q[0] == usual.q[0] && isfinite(c.q[1]) && isnan(c.q[2]) &&
                    c.q[3] == usual.q[3]);
        for (chebport_int a = 0; a < c.d; a++)
            assert_true(isnan(shepard_slope(&c, 2, a)) &&
                        shepard_slope(&c, 3, a) == shepard_slope(&usual, 3, a));
        points.x[0] = INFINITY;
        const shepard_call infinite = prepare_shepard_values(&usual, points);
        assert_failure(run_shepard_values(&infinite), 3, "NaN");
    }
}

static const chebport_int *integers_with(const shepard_call *c, chebport_int first,
                                         chebport_int end, chebport_int value) {
    chebport_int *const copy = temporary(c->liq, sizeof *copy);
    for (chebport_int i = 0; i < c->liq; i++)
        copy[i] = first <= i && i < end ? value : c->iq[i];
    return integer_input(copy, c->liq);
}

TEST(a_state_that_was_never_built_is_refused) {
    const chebport_int integers[] = {0, 1, -5, 39, 40, LARGEST_INT};
    const double reals[] = {0, NAN, INFINITY, -1, 1, 40};
    EACH_PAIR(pair) {
        const shepard_call valid = evaluation(pair, 40, inner_points(pair, 1));
        for (chebport_int k = 0; k < COUNT(integers); k++) {
            assert_refused(run_shepard_values, valid, 2, "iq does not hold",
                           c.iq = integers_with(&c, 0, c.liq, integers[k]));
            assert_code(NE_INT_ARRAY, "iq");
            double *const filled = temporary(valid.lrq, sizeof *filled);
            for (chebport_int i = 0; i < valid.lrq; i++)
                filled[i] = reals[k];
            assert_refused(run_shepard_values, valid, 2, "rq does not hold", c.rq = filled);
            assert_code(NE_REAL_ARRAY, "rq");
        }
        assert_refused(run_shepard_values, valid, 2, "iq", c.iq = integers_with(&c, 1, 2, -1));
        assert_refused(run_shepard_values, valid, 2, "iq", c.m--);
        for (chebport_int i = 0; i < 3 + valid.d; i++)
            assert_refused(run_shepard_values, valid, 2, "rq",
                           c.rq = input_with(c.rq, c.lrq, i, 0));
    }
}

/* The arrays end at an inaccessible page, so a stray subscript would stop the test. */
TEST(a_damaged_state_does_no_harm) {
    const chebport_int integers[] = {-LARGEST_INT - 1, -1, 0, 99, 100, 0x7ff00000, LARGEST_INT};
    const double reals[] = {0, NAN, -INFINITY, 1e308, 1e-320, -1, INFINITY};
    EACH_PAIR(pair) {
        const shepard_call valid =
            evaluation(pair, 100, uniform_points(dimension_of(pair), 4, -0.5, 2));
        for (chebport_int trial = 0; trial < 70; trial++) {
            shepard_call c = valid;
            const chebport_int first = whole(2, c.liq - 1), k = trial % COUNT(integers);
            c.iq = integers_with(&c, first, trial % 2 ? first + 1 : c.liq, integers[k]);
            if (trial % 3 == 0)
                c.rq = input_with(c.rq, c.lrq, trial % 9 ? whole(0, 2 * c.d + c.m) : 0, reals[k]);
            const chebport_int ifail = run_shepard_values(&c);
            assert_true(ifail == 0 || ifail == 2 || ifail == 3);
        }
        assert_true(release_arrays());
    }
}

TEST(spare_elements_are_not_touched) {
    const shepard_call exact = problem(PAIR_3D, 50);
    shepard_call roomy = exact;
    roomy.new_iq = temporary(roomy.liq += 9, sizeof *roomy.new_iq);
    roomy.new_rq = output(roomy.lrq += 9);
    roomy.new_iq[exact.liq] = 12345;
    assert_true(run_e01tgf(&exact) == 0 && run_e01tgf(&roomy) == 0);
    assert_memory_equal(roomy.new_iq, exact.new_iq, (size_t)exact.liq * sizeof *exact.new_iq);
    assert_memory_equal(roomy.new_rq, exact.new_rq, (size_t)exact.lrq * sizeof *exact.new_rq);
    assert_true(roomy.new_iq[exact.liq] == 12345 && is_untouched(roomy.new_rq[exact.lrq]));
}

/* The first allocation fails, so this returns e01zmf's ifail if it needs one. The nodes coincide,
 * which ends the call quickly otherwise. */
static chebport_int without_memory(chebport_int d, chebport_int nw, chebport_int nq) {
    const shepard_call c = problem_on(PAIR_ANY, uniform_points(d, 2000, 1, 1));
    chebport_int ifail = -1;
    accept_outputs();
    allocations = (allocation_record){.failing_call = 1};
    e01zmf_(&d, &c.m, c.x[0], c.f, &nw, &nq, c.new_iq, c.new_rq, &ifail);
    assert_true(ifail == 2 || is_untouched(c.new_rq[0]));
    allocations = (allocation_record){.failing_call = 1};
    e01zmc(d, c.m, c.x[0], c.f, nw, nq, c.new_iq, c.new_rq, &last_twin_error);
    allocations.failing_call = 0;
    return ifail;
}

TEST(only_large_neighbourhoods_need_memory) {
    assert_int_equal(without_memory(2, 40, 40), 2);
    assert_int_equal(without_memory(3, 40, 40), 2);
    assert_int_equal(without_memory(4, 0, 0), 2);
    assert_failure(without_memory(2, 700, 0), -999, "no memory");
    assert_failure(without_memory(5, 0, 0), -999, "no memory");
    assert_code(NE_ALLOC_FAIL, "no memory");

    const shepard_call large = problem_on(PAIR_ANY, uniform_points(8, 50, 0, 1));
    allocations = (allocation_record){0};
    e01zmc(8, 50, large.x[0], large.f, 0, 0, large.new_iq, large.new_rq, NAGERR_DEFAULT);
    assert_true(allocations.calls == 1 && allocations.unfreed == 0);
    const shepard_call c = prepare_shepard_values(&large, uniform_points(8, 3, 0, 1));
    allocations.calls = 0;
    assert_true(run_e01znf(&c) == 0 && allocations.calls == 0);
}

/* Returns the call if one point at a time gives the results that it holds. */
static void *repeat_singly(void *call) {
    const shepard_call *const c = call;
    bool same = true;
    for (chebport_int i = 0; i < c->n; i++) {
        double q, gradient[5];
        e01znc(c->d, c->m, c->x[0], c->f, c->iq, c->rq, 1, c->u[0] + i * c->d, &q, gradient,
               NAGERR_DEFAULT);
        same &= q == c->q[i] && gradient[4] == shepard_slope(c, i, 4);
    }
    return same ? call : NULL;
}

TEST(threads_share_one_interpolant) {
    shepard_call c = evaluation(PAIR_ANY, 60, inner_points(PAIR_ANY, 100));
    assert_int_equal(run_e01znf(&c), 0);
    pthread_t threads[3];
    for (chebport_int i = 0; i < COUNT(threads); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, repeat_singly, &c), 0);
    for (chebport_int i = 0; i < COUNT(threads); i++) {
        void *result = NULL;
        assert_true(pthread_join(threads[i], &result) == 0 && result == &c);
    }
}

RUN_CASES(CASE(sizes_are_checked), CASE(counts_of_neighbours_are_checked),
          CASE(a_node_that_is_not_finite_is_named), CASE(nodes_that_coincide_are_named),
          CASE(flat_nodes_are_refused),
          CASE(points_out_of_reach_give_a_warning_and_leave_the_others_alone),
          CASE(a_state_that_was_never_built_is_refused), CASE(a_damaged_state_does_no_harm),
          CASE(spare_elements_are_not_touched), CASE(only_large_neighbourhoods_need_memory),
          CASE(threads_share_one_interpolant))
