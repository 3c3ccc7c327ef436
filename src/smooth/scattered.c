/* The smoothing spline of scattered points, which takes one knot in each round. */
#include "smooth/smoother.h"

/* A diagonal element counts for the rank if its square is above this, for a typical weight of 1. */
#define RANK_THRESHOLD 0x1p-52

typedef struct {
    smoother steps;
    const scattered_points *points;
    panel_fit settings;
    bool x_varies_fastest;
    chebport_int *links;
    double *squares; /* at each point */
    double *scratch;
    size_t room;
} cloud;

/* No knot is added once the coefficients outnumber the points, and none doubles them. */
static extent most_terms(const smoothing *job, size_t points) {
    const extent terms = extent_product(job->in[0].most - 4, job->in[1].most - 4);
    return terms / 2 < points ? terms : 2 * (extent)points;
}

/* The squares, the coefficients, and a fit with room to fold whole panels. */
extent chebport_scattered_scratch(const smoothing *job, size_t points) {
    const extent terms = most_terms(job, points);
    const size_t side =
        min_size(min_size(job->in[0].most, job->in[1].most) - 4, (size_t)sqrt((double)terms));
    const extent width = band_width(side, true);
    const extent panel = extent_product(16 + 1, row_length((size_t)width, 1));
    return extent_sum(extent_sum(points, terms),
                      extent_sum(panel, panel_fit_scratch(terms, width)));
}

/* The band is narrower if the direction with fewer knots varies fastest. */
static fit_report fit(smoother *self, double stiffness) {
    cloud *const problem = (cloud *)self;
    smoothing *const job = self->job;
    const scattered_points p = *problem->points;
    const bicubic s = surface_of(job);
    const size_t rows = terms_in(s.in_x), columns = terms_in(s.in_y), terms = rows * columns;
    if (rows != columns)
        problem->x_varies_fastest = rows < columns;
    panel_fit panels = problem->settings;
    panels.stiffness = stiffness;
    panels.lists =
        problem->x_varies_fastest
            ? (panel_lists){{p.count, p.y, p.x, p.f, p.w}, s.in_y, s.in_x, problem->links}
            : (panel_lists){p, s.in_x, s.in_y, problem->links};
    sort_into_panels(&panels.lists, problem->links);
    double *const found = problem->scratch;
    const panel_results results = {.c = found, .squares = problem->squares, .spare = job->c};
    const panel_outcome outcome =
        chebport_fit_panels(&panels, results, found + terms, problem->room - terms);
    if (problem->x_varies_fastest)
        transpose(found, columns, rows, job->c);
    else
        memcpy(job->c, found, terms * sizeof *found);
    job->rank = outcome.rank;
    return (fit_report){outcome.found, outcome.exact, outcome.mean_diagonal};
}

typedef struct {
    knot_vector *in;
    size_t position;
    double knot, score;
} candidate;

/* Each strip offers the mean of its coordinates, weighted by the squared residuals, unless that
 * divides it more unevenly than 10 to 1. Its score is the sum of those squares. */
static void consider(const cloud *problem, knot_vector *k, const double *at, candidate *best) {
    const size_t strips = k->count - 7;
    const double *const t = k->t + 3, factor = headroom(k->range.min, k->range.max);
    double *const score = problem->scratch, *const moment = score + strips;
    fill(score, 2 * strips, 0);
    for (size_t i = 0; i < problem->points->count; i++) {
        const size_t j = strip_of(knots_of(k), at[i]);
        const double share = (factor * at[i] - factor * t[j]) / (factor * t[j + 1] - factor * t[j]);
        score[j] += problem->squares[i];
        moment[j] += problem->squares[i] * share;
    }
    for (size_t j = 0; j < strips; j++) {
        const double share = moment[j] / unless_zero(score[j]);
        const double knot = (factor * t[j] + share * (factor * t[j + 1] - factor * t[j])) / factor;
        if (score[j] > best->score && 1 <= 11 * share && 11 * share <= 10 && t[j] < knot &&
            knot < t[j + 1])
            *best = (candidate){k, j + 4, knot, score[j]};
    }
}

static smoothing_outcome add_knots(smoother *self, double theta) {
    const cloud *const problem = (const cloud *)self;
    knot_vector *const k = self->job->in;
    (void)theta;
    if ((k[0].count - 4) * (k[1].count - 4) > problem->settings.scale.weighted)
        return NEEDS_MORE_POINTS;
    if (k[0].count == k[0].most && k[1].count == k[1].most)
        return NEEDS_MORE_KNOTS;
    candidate best = {0};
    for (size_t d = 0; d < 2; d++)
        if (k[d].count < k[d].most)
            consider(problem, k + d, d == 0 ? problem->points->x : problem->points->y, &best);
    if (best.in == NULL)
        return KNOTS_WOULD_COINCIDE;
    double *const place = best.in->t + best.position;
    memmove(place + 1, place, (best.in->count++ - best.position) * sizeof *place);
    *place = best.knot;
    return ALL_IS_WELL;
}

smoothing_outcome chebport_smooth_scattered(smoothing *job, const scattered_points *points,
                                            chebport_int *links, double *scratch, size_t room) {
    panel_fit settings = {.lists = {.points = *points}, .eps = RANK_THRESHOLD};
    chebport_measure_points(&settings);
    settings.unit = settings.scale.typical_weight;
    cloud problem = {.steps = {job, fit, add_knots,
                               chebport_fitted_points(&settings, NULL, scratch), NULL, false},
                     .settings = settings,
                     .points = points,
                     .links = links,
                     .squares = scratch,
                     .scratch = scratch + points->count,
                     .room = room - points->count};
    job->is_warm &= extent_product(job->in[0].count - 4, job->in[1].count - 4) <=
                    most_terms(job, points->count);
    const smoothing_outcome outcome = chebport_smooth(&problem.steps);
    if (outcome != ROUNDING_HIDES_S)
        return outcome;
    /* fp jumps where the rank changes with the stiffness, and may have jumped over s. */
    problem.settings.always_ridge = true;
    return chebport_smooth(&problem.steps);
}
