#include "triangle_oracle.h"

ring ring_of(chebport_int n, const chebport_int *triang, chebport_int i) {
    const chebport_int start = i > 0 ? triang[6 * n + i - 1] : 0;
    return (ring){triang + start, triang[6 * n + i] - start};
}

/* The neighbour of i that follows j, or -2 if j is none of them. */
static chebport_int after(chebport_int n, const chebport_int *triang, chebport_int i,
                          chebport_int j) {
    const ring r = ring_of(n, triang, i);
    for (chebport_int k = 0; k < r.length; k++)
        if (around(r, k) == j)
            return around(r, k + 1);
    return -2;
}

const char *flaw_in_lists(chebport_int n, const chebport_int *triang) {
    const chebport_int used = triang[7 * n - 1];
    for (chebport_int i = 0; i < n; i++)
        if (ring_of(n, triang, i).length < 3 || triang[6 * n + i] > 6 * n)
            return "the ends of the lists are wrong";
    for (chebport_int k = 0; k < 6 * n; k++)
        if (triang[k] < 0 || triang[k] > (k < used ? n : 0))
            return "an entry is out of range";
    chebport_int hull = 0;
    for (chebport_int i = 0; i < n; i++) {
        const ring r = ring_of(n, triang, i);
        hull += around(r, r.length - 1) < 0;
        for (chebport_int k = 0; k < r.length; k++) {
            const chebport_int j = around(r, k), next = around(r, k + 1);
            if (j < 0 && k < r.length - 1)
                return "a mark of the hull is not last";
            if (next >= 0 && after(n, triang, next, i) != j)
                return "the lists disagree";
        }
    }
    /* By Euler's formula there are 3n - 3 - hull edges, and each is listed twice. */
    return used - hull == 2 * (3 * n - 3 - hull) ? "" : "the number of edges is wrong";
}

static big gap(double a, double b) { return big_sub(big_of(a), big_of(b)); }

big oracle_area(const double *x, const double *y, chebport_int i, chebport_int j, double px,
                double py) {
    return big_sub(big_mul(gap(x[j], x[i]), gap(py, y[i])),
                   big_mul(gap(y[j], y[i]), gap(px, x[i])));
}

big oracle_square(double x, double y, double px, double py) {
    return big_add(big_mul(gap(x, px), gap(x, px)), big_mul(gap(y, py), gap(y, py)));
}

int oracle_circle_sign(const double *x, const double *y, const chebport_int corner[3],
                       chebport_int d) {
    big sum = big_of(0);
    for (int k = 0; k < 3; k++) {
        const big square = oracle_square(x[corner[k]], y[corner[k]], x[d], y[d]);
        const big area = oracle_area(x, y, corner[(k + 1) % 3], corner[(k + 2) % 3], x[d], y[d]);
        sum = big_add(sum, big_mul(square, area));
    }
    return sum.sign;
}

const char *flaw_in_delaunay(chebport_int n, const double *x, const double *y,
                             const chebport_int *triang) {
    const char *const flaw = flaw_in_lists(n, triang);
    for (chebport_int i = 0; i < n && *flaw == '\0'; i++) {
        const ring r = ring_of(n, triang, i);
        for (chebport_int k = 0; k < r.length; k++) {
            const chebport_int right = around(r, k), j = around(r, k + 1), left = around(r, k + 2);
            if (j < 0 && oracle_area(x, y, right, i, x[left], y[left]).sign < 0)
                return "the hull is not convex";
            if (j < i || left < 0)
                continue;
            if (oracle_area(x, y, i, j, x[left], y[left]).sign <= 0)
                return "a triangle is flat or clockwise";
            if (right >= 0 && oracle_circle_sign(x, y, (chebport_int[]){i, j, left}, right) > 0)
                return "a point is inside a circumcircle";
        }
    }
    return flaw;
}
