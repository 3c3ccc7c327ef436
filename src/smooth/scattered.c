/* The smoothing spline of scattered points. Each fit is that of bicubic/fit.h, with the jumps along
 * both directions weighted by 1/p.
 *
 * Each round adds one knot, by Dierckx's rule. The knots of each direction cut the rectangle into
 * strips. The strip with the largest sum of squared residuals is divided at the centre of mass of
 * those squares. If the result swings, evenly spaced knots are tried in its place. */
#include "smooth/crowded_knots.h"
#include "smooth/smoother.h"

/* A diagonal element counts for the rank if its square is above this, for a typical weight of 1. */
#define RANK_THRESHOLD 0x1p-52

/* A tame spline stays within so many radii of the centre of the ordinates. So it leaves their range
 * by at most half its width. */
#define TAME_RADII 2

typedef struct {
    smoother steps;
    const scattered_points *points;
    panel_fit settings;
    bool x_varies_fastest;
    chebport_int *links;
    double *squares; /* at each point */
    double *scratch;
    size_t room;
} scattered_problem;

/* The most coefficients that a fit can have. No knot is added once they outnumber the points, and
 * no one knot doubles them. */
static extent most_terms(const smoothing *job, size_t points) {
    const extent terms = extent_product(job->in[0].most - 4, job->in[1].most - 4);
    return terms / 2 < points ? terms : 2 * (extent)points;
}

/* It holds the squared residuals, the coefficients, the scratch of a fit with 17 spare rows, so
 * that a whole panel can be added at once, and a copy of the knots. */
extent chebport_scattered_scratch(const smoothing *job, size_t points) {
    const extent terms = most_terms(job, points);
    const size_t side =
        min_size(min_size(job->in[0].most, job->in[1].most) - 4, (size_t)sqrt((double)terms));
    const extent width = band_width(side, true);
    const extent knots = extent_sum(job->in[0].most, job->in[1].most);
    const extent panel = extent_product(16 + 1, row_length((size_t)width, 1));
    return extent_sum(extent_sum(extent_sum(points, knots), terms),
                      extent_sum(panel, panel_fit_scratch(terms, width)));
}

/* The smoother's fit. The band is narrower if the direction with fewer knots varies fastest, so x
 * and y may be exchanged, and the coefficients transposed afterwards. */
static fit_report fit(smoother *self, double jump_weight) {
    scattered_problem *const problem = (scattered_problem *)self;
    smoothing *const job = self->job;
    const scattered_points p = *problem->points;
    const bicubic s = surface_of(job);
    const size_t rows = terms_in(s.in_x), columns = terms_in(s.in_y), terms = rows * columns;
    if (rows != columns)
        problem->x_varies_fastest = rows < columns;
    panel_fit panels = problem->settings;
    panels.jump_weight = jump_weight;
    panels.lists =
        problem->x_varies_fastest
            ? (panel_lists){{p.count, p.y, p.x, p.f, p.w}, s.in_y, s.in_x, problem->links}
            : (panel_lists){p, s.in_x, s.in_y, problem->links};
    chebport_sort_into_panels(&panels.lists, problem->links);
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

/* A knot that could be inserted in a direction, before knot number `position`. */
typedef struct {
    knot_vector *in;
    size_t position;
    double knot, score;
} candidate;

/* Replaces `best` by any better candidate of one direction, whose coordinates are `at`. Each strip
 * offers the mean of its coordinates, weighted by the squared residuals, unless that divides it
 * more unevenly than 10 to 1. Its score is the sum of those squares. */
static void consider_direction(const scattered_problem *problem, knot_vector *k, const double *at,
                               candidate *best) {
    const size_t strips = k->count - 7;
    const double *const t = k->t + 3, factor = headroom(k->range.min, k->range.max);
    double *const score = problem->scratch, *const moment = score + strips;
    fill(score, 2 * strips, 0);
    for (size_t i = 0; i < problem->points->count; i++) {
        const size_t j = strip_of(knots_of(k), at[i]);
        const double fraction =
            (factor * at[i] - factor * t[j]) / (factor * t[j + 1] - factor * t[j]);
        score[j] += problem->squares[i];
        moment[j] += problem->squares[i] * fraction;
    }
    for (size_t j = 0; j < strips; j++) {
        const double fraction = moment[j] / unless_zero(score[j]);
        const double knot =
            (factor * t[j] + fraction * (factor * t[j + 1] - factor * t[j])) / factor;
        if (score[j] > best->score && 1 <= 11 * fraction && 11 * fraction <= 10 && t[j] < knot &&
            knot < t[j + 1])
            *best = (candidate){k, j + 4, knot, score[j]};
    }
}

/* The smoother's add_knots. On a tie, x goes before y. */
static smoothing_outcome add_knots(smoother *self, double theta) {
    const scattered_problem *const problem = (const scattered_problem *)self;
    knot_vector *const k = self->job->in;
    (void)theta;
    if ((k[0].count - 4) * (k[1].count - 4) > problem->settings.scale.weighted)
        return NEEDS_MORE_POINTS;
    if (k[0].count == k[0].most && k[1].count == k[1].most)
        return NEEDS_MORE_KNOTS;
    candidate best = {0};
    for (size_t d = 0; d < 2; d++)
        if (k[d].count < k[d].most)
            consider_direction(problem, k + d, d == 0 ? problem->points->x : problem->points->y,
                               &best);
    if (best.in == NULL)
        return KNOTS_WOULD_COINCIDE;
    double *const place = best.in->t + best.position;
    memmove(place + 1, place, (best.in->count++ - best.position) * sizeof *place);
    *place = best.knot;
    return ALL_IS_WELL;
}

/* fp jumps where the rank changes with p, and may jump over s. The ridge has no such jumps. */
static smoothing_outcome smooth_whatever_the_rank(scattered_problem *problem) {
    const smoothing_outcome outcome = chebport_smooth(&problem->steps);
    if (outcome != ROUNDING_HIDES_S)
        return outcome;
    problem->settings.always_ridge = true;
    return chebport_smooth(&problem->steps);
}

/* Keeps a spline that has met the target, unless it swings and one that starts from evenly spaced
 * knots meets the target with clearly less swing. A polynomial is always kept. */
static smoothing_outcome mend_swing(scattered_problem *problem) {
    smoothing *const job = problem->steps.job;
    const scattered_points *const points = problem->points;
    const data_scale scale = problem->settings.scale;
    const size_t x_knots = job->in[0].count, y_knots = job->in[1].count;
    if (x_knots + y_knots == 16)
        return ALL_IS_WELL;
    const double tame = TAME_RADII * scale.radius;
    const double excursion = chebport_excursion_among_points(job, points, scale.centre, tame);
    if (!isgreater(excursion, tame))
        return ALL_IS_WELL;

    scattered_problem second = *problem;
    second.room -= x_knots + y_knots;
    second.scratch += x_knots + y_knots;
    double *const saved = problem->scratch;
    memcpy(saved, job->in[0].t, x_knots * sizeof *saved);
    memcpy(saved + x_knots, job->in[1].t, y_knots * sizeof *saved);
    job->is_warm = true;
    const smoothing first = *job;
    chebport_spread_knots(job, most_terms(job, points->count));
    if (smooth_whatever_the_rank(&second) == ALL_IS_WELL &&
        isless(chebport_excursion_among_points(job, points, scale.centre, scale.radius),
               0.75 * excursion))
        return ALL_IS_WELL;

    *job = first;
    memcpy(job->in[0].t, saved, x_knots * sizeof *saved);
    memcpy(job->in[1].t, saved + x_knots, y_knots * sizeof *saved);
    return chebport_smooth(&problem->steps);
}

smoothing_outcome chebport_smooth_scattered(smoothing *job, const scattered_points *points,
                                            chebport_int *links, double *scratch, size_t room) {
    panel_fit settings = {.lists = {.points = *points}, .eps = RANK_THRESHOLD};
    chebport_measure_points(&settings);
    settings.unit = settings.scale.typical_weight;
    scattered_problem problem = {.steps = {job, fit, add_knots,
                                           chebport_fitted_points(&settings, NULL, scratch), NULL,
                                           false},
                                 .settings = settings,
                                 .points = points,
                                 .links = links,
                                 .squares = scratch,
                                 .scratch = scratch + points->count,
                                 .room = room - points->count};
    job->is_warm &= extent_product(job->in[0].count - 4, job->in[1].count - 4) <=
                    most_terms(job, points->count);
    const smoothing_outcome outcome = smooth_whatever_the_rank(&problem);
    return outcome == ALL_IS_WELL ? mend_swing(&problem) : outcome;
}
