/* The weight of a corner is the area of the triangle that p makes with the opposite side, divided
 * by the sum of the three such areas. In a sliver, which may be a single rounding error wide, areas
 * found in double are all error. They are then found in long integers. */
#include "triangles/barycentric.h"

#include "triangles/predicates.h"

#include <limits.h>

/* Finds the areas in double. Returns whether each is surely positive, and their errors are small
 * beside their sum. */
static bool rounded_areas(const point v[3], point p, double area[3]) {
    bool positive = true;
    double all_terms = 0;
    UNROLLED
    for (size_t i = 0; i < 3; i++) {
        const point a = minus(v[(i + 1) % 3], p), b = minus(v[(i + 2) % 3], p);
        area[i] = cross(a, b);
        positive &= area[i] > quadratic_error(cross_terms(a, b));
        all_terms += cross_terms(a, b);
    }
    return positive && all_terms < 32 * (area[0] + area[1] + area[2]) && all_terms < 0x1p1000;
}

/* Finds the areas to within rounding, all scaled by one power of 2. */
static void precise_areas(const point v[3], point p, double area[3]) {
    int exponent[3], largest = INT_MIN;
    for (size_t i = 0; i < 3; i++) {
        area[i] = chebport_precise_area(v[(i + 1) % 3], v[(i + 2) % 3], p, &exponent[i]);
        largest = area[i] != 0 && exponent[i] > largest ? exponent[i] : largest;
    }
    for (size_t i = 0; i < 3; i++)
        area[i] = times_power_of_two(area[i], (int64_t)exponent[i] - largest);
}

/* If p is on a side, gives each end of it the distance from p to the other end, in place of an
 * area, and returns true. The distances are taken in the coordinate that changes more, and the
 * result is false if they overflow. */
static bool distances_along_side(const point v[3], point p, double distance[3]) {
    for (size_t i = 0; i < 3; i++) {
        const size_t j = (i + 1) % 3, k = (i + 2) % 3;
        if (side_of_line(v[j], v[k], p) == 0) {
            const bool in_x = fabs(v[k].x - v[j].x) >= fabs(v[k].y - v[j].y);
            distance[i] = 0;
            distance[j] = fabs(in_x ? v[k].x - p.x : v[k].y - p.y);
            distance[k] = fabs(in_x ? v[j].x - p.x : v[j].y - p.y);
            return is_finite(distance[j] + distance[k]);
        }
    }
    return false;
}

barycentric chebport_barycentric(const mesh *t, const location *found, point p) {
    const size_t a = found->edge.from, b = found->edge.to, c = found->apex;
    const size_t cycle[] = {a, b, c, a, b}, least = min_size(a, min_size(b, c));
    const size_t *const first = &cycle[a == least ? 0 : b == least ? 1 : 2];
    barycentric l = {{first[0], first[1], first[2]}, {0}};
    const point v[3] = {point_of(t, l.corner[0]), point_of(t, l.corner[1]),
                        point_of(t, l.corner[2])};
    if (!rounded_areas(v, p, l.weight) && !distances_along_side(v, p, l.weight))
        precise_areas(v, p, l.weight);
    const double sum = l.weight[0] + l.weight[1] + l.weight[2];
    for (size_t i = 0; i < 3; i++)
        l.weight[i] /= sum;
    return l;
}
