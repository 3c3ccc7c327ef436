/* Interpolates heights at scattered points, on their Delaunay triangles. x and y should be in like
 * units.
 *
 *     cc triangles.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     height at (1, 4) is 15.23
 *     height at (4, 4) is 20.00
 *     height at (7, 4) is 18.51
 *     height at (10, 4) is 15.46, extrapolated
 */
#include <nag.h>

enum { POINTS = 6 };

int main(void) {
    const double x[POINTS] = {0, 10, 9, 1, 4, 7}, y[POINTS] = {0, 1, 8, 9, 4, 5};
    const double height[POINTS] = {12, 15, 14, 11, 20, 18};
    Integer triang[7 * POINTS];
    double grads[2 * POINTS], value;
    NagError fail;
    INIT_FAIL(fail);

    e01sjc(POINTS, x, y, height, triang, grads, &fail);
    if (fail.code != NE_NOERROR) {
        (void)fprintf(stderr, "%s\n", fail.message);
        return 1;
    }

    /* A place outside the convex hull of the points gets a value and a warning. */
    for (int px = 1; px <= 10; px += 3) {
        e01skc(POINTS, x, y, height, triang, grads, px, 4, &value, &fail);
        printf("height at (%d, 4) is %.2f%s\n", px, value,
               fail.code == NW_VALUE_EXTRAPOLATED ? ", extrapolated" : "");
    }
    return 0;
}
