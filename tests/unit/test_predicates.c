/* The exact geometric tests, from inside, against the oracle. */
#include "check.h"
#include "triangle_oracle.h"
#include "triangles/predicates.h"

/* Points 0, 1 and 2, and the point 3 that is tested against them. */
static void assert_tests_agree(const double x[4], const double y[4]) {
    const point a = {x[0], y[0]}, b = {x[1], y[1]}, c = {x[2], y[2]}, p = {x[3], y[3]};
    const big area = oracle_area(x, y, 0, 1, p.x, p.y);
    const big excess =
        big_sub(oracle_square(a.x, a.y, p.x, p.y), oracle_square(b.x, b.y, p.x, p.y));
    assert_int_equal(side_of_line(a, b, p), area.sign);
    assert_int_equal(chebport_compare_distances(a, b, p), excess.sign);
    assert_int_equal(chebport_in_circle(&a, &b, &c, &p),
                     oracle_circle_sign(x, y, (chebport_int[]){0, 1, 2}, 3) > 0);
    int exponent;
    const double leading = chebport_precise_area(a, b, p, &exponent);
    assert_at_most(fabs(big_ratio(big_sub(big_of(ldexp(leading, exponent)), area), area)),
                   3 * UNIT);
}

/* Numbers of unlike sizes put their bits at every position within the digits. */
static double any_size(void) { return ldexp(uniform(-1, 1), (int)whole(-80, 0)); }

TEST(areas_are_right_to_rounding_whatever_the_sizes) {
    for (int trial = 0; trial < 2000; trial++) {
        double x[4], y[4];
        for (int i = 0; i < 4; i++) {
            x[i] = any_size();
            y[i] = trial % 2 ? any_size() : 0.7 * x[i];
        }
        assert_tests_agree(x, y);
    }
}

/* The corners of a rectangle or a square, in any order, with up to two coordinates moved by an ulp.
 */
TEST(ties_and_near_ties_are_told_apart) {
    for (int trial = 0; trial < 6000; trial++) {
        const double left = any_size(), right = any_size();
        const double low = trial % 2 ? left : any_size(), high = trial % 2 ? right : any_size();
        const chebport_int first = whole(0, 3), second = whole(1, 3), third = second % 3 + 1;
        const chebport_int order[] = {first, first ^ second, first ^ third, first ^ second ^ third};
        double at[2][4];
        for (int i = 0; i < 4; i++) {
            at[0][i] = order[i] % 2 ? right : left;
            at[1][i] = order[i] / 2 ? high : low;
        }
        for (int moves = trial % 3; moves > 0; moves--) {
            double *const row = at[whole(0, 1)], *const moved = row + whole(0, 3);
            *moved = nextafter(*moved, whole(0, 1) ? 2 : -2);
        }
        assert_tests_agree(at[0], at[1]);
    }
}

RUN_CASES(CASE(areas_are_right_to_rounding_whatever_the_sizes),
          CASE(ties_and_near_ties_are_told_apart))
