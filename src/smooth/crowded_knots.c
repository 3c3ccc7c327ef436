/* Measures the swing of a spline among scattered points, and spreads its knots. crowded_knots.h
 * says why. */
#include "smooth/crowded_knots.h"

/* Each panel is sampled at so many places each way. */
enum { SAMPLES = 4 };

/* The place at this fraction of the way from low to high. */
static double part_way(double low, double high, double fraction) {
    return fmax(low, fmin((1 - fraction) * low + fraction * high, high));
}

/* Sets the samples of a strip to the middles of its equal parts, and returns them. */
static grid_axis samples_of_strip(const knot_vector *k, size_t strip, double at[SAMPLES]) {
    for (size_t i = 0; i < SAMPLES; i++)
        at[i] = part_way(k->t[strip + 3], k->t[strip + 4], (as_double(i) + 0.5) / SAMPLES);
    return (grid_axis){SAMPLES, at};
}

/* Whether each quadrant about (x, y) holds a point whose weight is not 0. */
static bool is_surrounded(const scattered_points *p, double x, double y) {
    unsigned quadrants = 0;
    for (size_t i = 0; i < p->count && quadrants != 15; i++)
        if (p->w[i] != 0)
            quadrants |= 1U << (2 * (p->x[i] < x) + (p->y[i] < y));
    return quadrants == 15;
}

double chebport_excursion_among_points(const smoothing *job, const scattered_points *points,
                                       double centre, double tame) {
    const bicubic surface = surface_of(job);
    double excursion = tame, x[SAMPLES], y[SAMPLES], values[SAMPLES * SAMPLES];
    for (size_t i = 0; i < job->in[0].count - 7; i++) {
        for (size_t j = 0; j < job->in[1].count - 7; j++) {
            const grid samples = {samples_of_strip(job->in, i, x),
                                  samples_of_strip(job->in + 1, j, y)};
            BEST_KERNEL(bicubic_mesh)(&surface, &samples, 0, 0, values);
            for (size_t k = 0; k < sizeof values / sizeof *values; k++)
                if (isgreater(fabs(values[k] - centre), excursion) &&
                    is_surrounded(points, x[k / SAMPLES], y[k % SAMPLES]))
                    excursion = fabs(values[k] - centre);
        }
    }
    return excursion;
}

void chebport_spread_knots(smoothing *job, extent most_terms) {
    size_t terms[2];
    for (size_t d = 0; d < 2; d++)
        terms[d] = min_size((3 * (job->in[d].count - 4) + 1) / 2, job->in[d].most - 4);
    while (extent_product(terms[0], terms[1]) > most_terms)
        terms[terms[1] > terms[0]]--;
    for (size_t d = 0; d < 2; d++) {
        knot_vector *const k = job->in + d;
        k->count = terms[d] + 4;
        for (size_t i = 4; i < terms[d]; i++)
            k->t[i] =
                part_way(k->range.min, k->range.max, as_double(i - 3) / as_double(terms[d] - 3));
        chebport_set_outer_knots(k->t, k->count, k->range);
    }
}
