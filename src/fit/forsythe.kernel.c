/* Least squares by polynomials p(j) that are orthonormal on the data.
 *
 * Each polynomial is held as the vector of its weighted values at the points. Start with u as the
 * weights and r as the weighted data. Then for j = 0, 1, ...
 *
 *     beta[j] = |u|,   p(j) = u/beta[j],   alpha[j] = p(j).(t p(j)),   c[j] = p(j).r,
 *     r = r - c[j] p(j),   u = (t - alpha[j]) p(j) - beta[j] p(j-1).
 *
 * Taking c[j] from the current residual, as in modified Gram-Schmidt, limits the harm of lost
 * orthogonality. The source is Forsythe, "Generation and use of orthogonal polynomials for
 * data-fitting with a digital computer" (1957). */
#include "fit/least_squares.h"

#include "series/interval_map.h"

/* The product of the 2 beta[j] stays near 1 on evenly weighted, well spread points. It falls by as
 * much as the recurrence loses to cancellation: weights of 1e10 beside 1 take it to 1e-10. The
 * method gives up if it falls below this. */
#define LEAST_GROWTH 1e-4

/* A smaller norm may have lost squares to underflow. */
#define LEAST_NORM 0x1p-480

/* Three vectors with an element for each point. */
typedef struct {
    double *current;  /* beta[j] p(j), weighted */
    double *previous; /* p(j-1), weighted */
    double *residual;
} columns;

/* u.u, u.(t u), u.r and r.r, for u = columns.current and r = columns.residual. */
typedef struct {
    double u_u, u_t_u, u_r, r_r;
} inner_products;

/* The numbers of one step j. */
typedef struct {
    double alpha, beta, c, inverse_beta;
} term;

/* The inner products while they are being summed. */
typedef struct {
    vec u_u[SUM_VECTORS], u_t_u[SUM_VECTORS], u_r[SUM_VECTORS], r_r[SUM_VECTORS];
} partial_sums;

/* Updates r and u for the term `removed`, if there is one, on the vector of points from i on, of
 * which `left` remain. Adds their products to element v of the partial sums. */
static inline void advance_points(vec t, columns at, const term *removed, size_t i, size_t left,
                                  partial_sums *sums, size_t v) {
    vec u = vec_load_up_to(at.current + i, left), r = vec_load_up_to(at.residual + i, left);
    if (removed != NULL) {
        const vec p = u * removed->inverse_beta;
        r = vec_mul_add(vec_set(-removed->c), p, r);
        u = vec_mul_add(t - removed->alpha, p,
                        -removed->beta * vec_load_up_to(at.previous + i, left));
        vec_store_up_to(at.previous + i, left, p);
        vec_store_up_to(at.current + i, left, u);
        vec_store_up_to(at.residual + i, left, r);
    }
    sums->u_u[v] = vec_mul_add(u, u, sums->u_u[v]);
    sums->u_t_u[v] = vec_mul_add(u * t, u, sums->u_t_u[v]);
    sums->u_r[v] = vec_mul_add(u, r, sums->u_r[v]);
    sums->r_r[v] = vec_mul_add(r, r, sums->r_r[v]);
}

/* In one pass: removes a term from the residual, steps the recurrence, and takes the inner products
 * for the next term. With no term to remove, only takes the inner products. */
static inline inner_products advance(const fit_data *data, columns at, const term *removed) {
    enum { STEP = SUM_VECTORS * LANES };
    const scaled_interval scaled = interval_scaled(data->range);
    const double *const x = data->x;
    const size_t count = data->count;
    partial_sums sums;
    for (size_t v = 0; v < SUM_VECTORS; v++)
        sums.u_u[v] = sums.u_t_u[v] = sums.u_r[v] = sums.r_r[v] = vec_set(0);
    size_t i = 0;
    while (i + STEP <= count) {
        UNROLLED
        for (size_t v = 0; v < SUM_VECTORS; v++, i += LANES)
            advance_points(normalised(vec_load(x + i) * scaled.factor, scaled.range), at, removed,
                           i, LANES, &sums, v);
    }
    UNROLLED
    for (size_t v = 0; v < SUM_VECTORS; v++, i += LANES)
        if (i < count)
            advance_points(
                normalised(vec_load_repeating(x + i, count - i) * scaled.factor, scaled.range), at,
                removed, i, count - i, &sums, v);
    return (inner_products){total_of_vectors(sums.u_u), total_of_vectors(sums.u_t_u),
                            total_of_vectors(sums.u_r), total_of_vectors(sums.r_r)};
}

bool KERNEL(forsythe)(const fit_data *data, double *v, double *r, double *spare,
                      orthogonal_fit *fit) {
    const columns at = {v, spare, r};
    fill(spare, data->count, 0);
    inner_products sums = advance(data, at, NULL);
    double growth = 1;
    for (size_t j = 0; j < fit->terms; j++) {
        const double beta = sqrt(sums.u_u);
        growth *= j > 0 ? 2 * beta : 1;
        if (beta < LEAST_NORM || growth < LEAST_GROWTH)
            return false;
        const term next = {sums.u_t_u / sums.u_u, beta, sums.u_r / beta, 1 / beta};
        fit->alpha[j] = next.alpha;
        fit->beta[j] = next.beta;
        fit->c[j] = next.c;
        sums = advance(data, at, &next);
    }
    fit->remainder = sqrt(sums.r_r);
    return fit->remainder >= LEAST_NORM;
}
