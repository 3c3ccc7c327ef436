/* The cheap update of residuals, beside the oracle. Through e01aef a fault in it would mostly cost
 * time, since the refinement then falls back on double-double. */
#include "check.h"

#include "interp/residuals.h"

enum { M = 11, N = 2 * M, ROOM = 32 };

static void try_change(double size, bool is_small_enough) {
    const hermite p = random_hermite(CHEBYSHEV, M, 1, 1, NOISE, -1, 1);
    const hermite_problem problem = {{-1, 1}, M, N, 1, p.x, p.y, p.ip};
    double two_t[2][ROOM], scratch[2][ROOM], q[N], change[ROOM], residuals[2][N], figures[4][2];
    chebport_int integers[2][M];
    vec gaps[FEW_NODES * FEW_NODES / LANES];
    working_problem work = {.problem = &problem,
                            .nodes = {M, integers[0], integers[1], {two_t[0], two_t[1]}, NULL}};
    KERNEL(arrange_nodes)(&problem, &work.nodes, (double *)gaps);
    KERNEL(enter_working_units)(&work, q);
    const big *const exact = exact_interpolant(&p);
    for (int j = 0; j < N; j++)
        q[j] = ldexp(big_to_double(exact[j]), -work.exponent) + uniform(-1e-12, 1e-12);
    const quality before = {2, figures[0], figures[1]}, after = {2, figures[2], figures[3]};
    KERNEL(find_residuals)(&work, q, (dd_array){scratch[0], scratch[1]}, residuals[0], &before);
    for (int j = 0; j < N; j++) {
        const double next = q[j] + uniform(-size, size);
        change[j] = next - q[j];
        q[j] = ldexp(next, work.exponent);
    }
    assert_true(KERNEL(update_residuals)(&work, change, residuals[0], &before, residuals[1],
                                         &after) == is_small_enough);
    const exact_report want = exact_assessment(&p, q, N);
    for (int k = 0; k < 2 && is_small_enough; k++) {
        double squares = 0;
        for (int j = k; j < N; j += 2) {
            assert_near(ldexp(residuals[1][j], work.exponent), want.residual[j], 1e-20);
            squares += want.residual[j] * want.residual[j] / M;
        }
        assert_near(ldexp(after.rms[k], work.exponent) / sqrt(squares), 1, 1e-6);
        assert_near(after.index[k] / INDEX_TOLERANCE / want.ratio[k], 1, 1e-6);
    }
}

TEST(a_small_change_gives_the_true_residuals_and_quality) {
    for (int trial = 0; trial < 10; trial++)
        try_change(1e-12, true);
}

TEST(a_large_change_is_left_to_double_double) { try_change(1e-6, false); }

RUN_CASES(CASE(a_small_change_gives_the_true_residuals_and_quality),
          CASE(a_large_change_is_left_to_double_double))
