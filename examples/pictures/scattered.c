/* Prints the data that scattered.gnuplot draws, as blocks that gnuplot can index: the points, the
 * edges of their triangles, and three surfaces on a grid. */
#include <math.h>
#include <nag.h>

enum { POINTS = 150, GRID = 60, MOST_KNOTS = 14 };
#define NOISE 0.08

static double x[POINTS], y[POINTS], exact[POINTS], noisy[POINTS], weights[POINTS];
static Integer triang[7 * POINTS];

static double fraction(double z) { return z - floor(z); }
static double hills(double u, double v) { return sin(4 * u) * sin(3 * v + 0.3) + 0.3 * v; }

/* The corners of the unit square, and then points spread over it. The noise is uniform, with a
 * standard deviation of NOISE. */
static void measure(void) {
    for (int i = 0; i < POINTS; i++) {
        x[i] = i < 4 ? i % 2 : fraction(0.7549 * i + 0.04 * sin(i * i));
        y[i] = i < 4 ? i > 1 : fraction(0.5698 * i + 0.04 * cos(i * i));
        exact[i] = hills(x[i], y[i]);
        noisy[i] = exact[i] + NOISE * sqrt(12) * (fraction(437.5 * sin(i + 1)) - 0.5);
        weights[i] = 1 / NOISE;
    }
}

static void print_points_and_edges(void) {
    for (int i = 0; i < POINTS; i++)
        printf("%.4f %.4f\n", x[i], y[i]);
    puts("\n");
    e01eac(POINTS, x, y, triang, NAGERR_DEFAULT);
    for (Integer i = 0, k = 0; i < POINTS; i++)
        for (; k < triang[6 * POINTS + i]; k++)
            if (triang[k] - 1 > i)
                printf("%.4f %.4f\n%.4f %.4f\n\n", x[i], y[i], x[triang[k] - 1], y[triang[k] - 1]);
}

/* The interpolant of f, or else the spline. */
static void print_surface(const double *f, Nag_2dSpline *spline) {
    double grads[2 * POINTS], value;
    if (f != NULL)
        e01sjc(POINTS, x, y, f, triang, grads, NAGERR_DEFAULT);
    puts("");
    for (int i = 0; i <= GRID; i++) {
        for (int j = 0; j <= GRID; j++) {
            const double u = (double)i / GRID, v = (double)j / GRID;
            if (f != NULL)
                e01skc(POINTS, x, y, f, triang, grads, u, v, &value, NAGERR_DEFAULT);
            else
                e02dec(1, &u, &v, &value, spline, NAGERR_DEFAULT);
            printf("%.4f %.4f %.5f\n", u, v, value);
        }
        puts("");
    }
}

int main(void) {
    Nag_2dSpline spline;
    Integer rank;
    double squares, warm_start;
    measure();
    print_points_and_edges();
    print_surface(exact, NULL);
    print_surface(noisy, NULL);
    e02ddc(Nag_Cold, POINTS, x, y, noisy, weights, POINTS, MOST_KNOTS, MOST_KNOTS, &squares, &rank,
           &warm_start, &spline, NAGERR_DEFAULT);
    print_surface(NULL, &spline);
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.mu);
    NAG_FREE(spline.c);
    return 0;
}
