/* The polynomials of predicates.h, in double and in long integers. Each is written in the vectors
 * from the point p to the other points. */
#include "triangles/predicates.h"

#include "triangles/long_integer.h"

typedef struct {
    long_integer x, y;
} long_vector;

static int least_last_bit(int least, point a) {
    const int of_x = chebport_last_bit(a.x), of_y = chebport_last_bit(a.y);
    least = of_x < least ? of_x : least;
    return of_y < least ? of_y : least;
}

/* Sets v[i] = (points[i] - p) / 2^unit, and returns the unit, which makes them all whole. */
static int exact_vectors(size_t count, const point *points, point p, long_vector *v) {
    int unit = least_last_bit(DBL_MAX_EXP, p);
    for (size_t i = 0; i < count; i++)
        unit = least_last_bit(unit, points[i]);
    long_vector origin;
    chebport_long_from_double(&origin.x, p.x, unit);
    chebport_long_from_double(&origin.y, p.y, unit);
    for (size_t i = 0; i < count; i++) {
        chebport_long_from_double(&v[i].x, points[i].x, unit);
        chebport_long_from_double(&v[i].y, points[i].y, unit);
        chebport_long_add(&v[i].x, &v[i].x, -1, &origin.x);
        chebport_long_add(&v[i].y, &v[i].y, -1, &origin.y);
    }
    return unit;
}

/* sum += sign a b */
static void add_product(long_integer *sum, int sign, const long_integer *a, const long_integer *b) {
    long_integer product;
    chebport_long_multiply(&product, a, b);
    chebport_long_add(sum, sum, sign, &product);
}

static void exact_cross(long_integer *result, const long_vector *u, const long_vector *v) {
    chebport_long_multiply(result, &u->x, &v->y);
    add_product(result, -1, &u->y, &v->x);
}

static void exact_square(long_integer *result, const long_vector *u) {
    chebport_long_multiply(result, &u->x, &u->x);
    add_product(result, 1, &u->y, &u->y);
}

double chebport_precise_area(point a, point b, point p, int *exponent) {
    /* Along the rows and columns of a lattice, each of the two products has a factor 0. */
    *exponent = 0;
    if ((a.x == p.x || b.y == p.y) && (a.y == p.y || b.x == p.x))
        return 0;
    long_vector v[2];
    long_integer area;
    const int unit = exact_vectors(2, (point[]){{a.x, a.y}, {b.x, b.y}}, p, v);
    exact_cross(&area, &v[0], &v[1]);
    const double leading = chebport_long_to_double(&area, exponent);
    *exponent += 2 * unit;
    return leading;
}

/* Whether a, b, c and d, in that order, are the corners of a rectangle with sides along the axes.
 */
static bool is_upright_rectangle(point a, point b, point c, point d) {
    return (a.x == b.x && b.y == c.y && c.x == d.x && d.y == a.y) ||
           (a.y == b.y && b.x == c.x && c.y == d.y && d.x == a.x);
}

static OUT_OF_LINE bool exactly_in_circle(point a, point b, point c, point p) {
    /* The cells of a lattice are by far the commonest ties. */
    if (is_upright_rectangle(a, b, c, p) || is_upright_rectangle(a, b, p, c) ||
        is_upright_rectangle(a, p, b, c))
        return false;
    long_vector v[3];
    long_integer determinant, square, area;
    exact_vectors(3, (point[]){{a.x, a.y}, {b.x, b.y}, {c.x, c.y}}, p, v);
    chebport_long_from_double(&determinant, 0, 0);
    for (size_t i = 0; i < 3; i++) {
        exact_square(&square, &v[i]);
        exact_cross(&area, &v[(i + 1) % 3], &v[(i + 2) % 3]);
        add_product(&determinant, 1, &square, &area);
    }
    return sign_of_long(&determinant) > 0;
}

/* With u, v and w the vectors from p to a, b and c, the point is inside if and only if
 *
 *     |u|^2 cross(v, w) + |v|^2 cross(w, u) + |w|^2 cross(u, v) > 0.
 *
 * Vectors of extreme size are scaled, since their fourth powers would leave the range of double. */
bool chebport_in_circle(const point *a, const point *b, const point *c, const point *p) {
    point u = minus(*a, *p), v = minus(*b, *p), w = minus(*c, *p);
    const double size = one_norm(u) + one_norm(v) + one_norm(w);
    double underflow = 0x1p-700;
    if (!USUALLY(0x1p-100 < size && size < 0x1p100)) {
        const double scale = power_of_two(-exponent_of(size));
        u = times(scale, u);
        v = times(scale, v);
        w = times(scale, w);
        underflow += 0x1p-1000 * scale;
    }
    const double uu = dot(u, u), vv = dot(v, v), ww = dot(w, w);
    const double determinant = uu * cross(v, w) + vv * cross(w, u) + ww * cross(u, v);
    const double terms = uu * cross_terms(v, w) + vv * cross_terms(w, u) + ww * cross_terms(u, v);
    if (USUALLY(fabs(determinant) > 0x1p-48 * terms + underflow))
        return determinant > 0;
    return exactly_in_circle(*a, *b, *c, *p);
}

int chebport_compare_distances(point a, point b, point p) {
    const point u = minus(a, p), v = minus(b, p);
    const double uu = dot(u, u), vv = dot(v, v);
    if (USUALLY(fabs(uu - vv) > 2 * quadratic_error(uu + vv)))
        return uu > vv ? 1 : -1;
    long_vector exact[2];
    long_integer first, second;
    exact_vectors(2, (point[]){{a.x, a.y}, {b.x, b.y}}, p, exact);
    exact_square(&first, &exact[0]);
    exact_square(&second, &exact[1]);
    chebport_long_add(&first, &first, -1, &second);
    return sign_of_long(&first);
}
