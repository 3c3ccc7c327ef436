/* How many knots a round adds to a curve or a grid, in which direction, and on which points.
 *
 * The rules are Dierckx's. The number is predicted from how much the last batch lowered theta. Each
 * interval between two knots is scored by the squared residuals in it. The interval with the
 * highest score gets a knot on its middle point, and its two parts share its score without a new
 * fit. That is repeated for the whole batch. The intervals are kept in a heap, so n knots take
 * O(n log n) time. */
#include "smooth/knots.h"

#include "smooth/end_knots.h"

/* The interval from one knot to the next, given by the numbers of their points. These are doubles
 * because it lies in scratch of that type. */
typedef struct {
    double score, first, last;
} knot_interval;

/* A binary heap, in which no interval goes before its parent. */
typedef struct {
    knot_interval *at;
    size_t count;
    double lowest, highest; /* the first and the last point that may take a knot */
} heap;

/* The higher score goes first, and on a tie the interval on the left. */
static bool goes_before(knot_interval a, knot_interval b) {
    return a.score > b.score || (a.score == b.score && a.first < b.first);
}

static void push(heap *h, knot_interval added) {
    size_t i = h->count++;
    for (; i > 0 && goes_before(added, h->at[(i - 1) / 2]); i = (i - 1) / 2)
        h->at[i] = h->at[(i - 1) / 2];
    h->at[i] = added;
}

static knot_interval pop(heap *h) {
    const knot_interval top = h->at[0], moved = h->at[--h->count];
    size_t i = 0;
    for (size_t child = 1; child < h->count; i = child, child = 2 * i + 1) {
        child += child + 1 < h->count && goes_before(h->at[child + 1], h->at[child]);
        if (!goes_before(h->at[child], moved))
            break;
        h->at[i] = h->at[child];
    }
    h->at[i] = moved;
    return top;
}

/* Pushes an interval. If no point inside it may take a knot, its score is -1, so that it goes last.
 */
static void push_interval(heap *h, double score, double first, double last) {
    const bool has_room = last - first >= 2 && last > h->lowest && first < h->highest;
    push(h, (knot_interval){!has_room ? -1 : is_nan(score) ? 0 : score, first, last});
}

/* Pushes every interval, scored by its sum of squares. A point on an inner knot gives half its
 * square to each side. */
static void score_intervals(heap *h, const knot_vector *k, grid_axis axis, const double *squares) {
    double score = squares[0];
    for (size_t i = 1, first = 0, next_knot = 4; i < axis.count; i++) {
        if (axis.at[i] < k->t[next_knot]) {
            score += squares[i];
            continue;
        }
        const double part = i + 1 < axis.count ? squares[i] / 2 : squares[i];
        push_interval(h, score + part, as_double(first), as_double(i));
        score = part;
        first = i;
        next_knot++;
    }
}

/* Splits the interval with the highest score at its middle point, or at the point before if that is
 * barred. The parts share the score in proportion to the points strictly inside them. */
static void split_worst(heap *h) {
    const knot_interval worst = pop(h);
    const double inside = worst.last - worst.first - 1,
                 middle = worst.first + floor(inside / 2) + 1;
    const double knot = middle > h->highest ? h->highest : middle, before = knot - worst.first - 1;
    push_interval(h, worst.score * before / inside, worst.first, knot);
    push_interval(h, worst.score * (inside - before - 1) / inside, knot, worst.last);
}

/* Adds `batch` knots to one direction, or as many as there is room for. */
static void add_batch(knot_vector *k, const knot_sites *sites, size_t batch, bool bars_end_knots) {
    const grid_axis axis = sites->points;
    const double lowest = bars_end_knots ? 2 : 1;
    heap h = {(knot_interval *)(void *)sites->intervals, 0, lowest,
              as_double(axis.count - 1) - lowest};
    score_intervals(&h, k, axis, sites->squares);
    for (; batch > 0 && k->count < k->most; batch--, k->count++)
        split_worst(&h);
    /* Pushed again with equal scores, the intervals come out from left to right. */
    heap in_order = {.at = h.at};
    for (size_t i = 0; i < h.count; i++)
        push(&in_order, (knot_interval){0, h.at[i].first, h.at[i].last});
    for (size_t i = 0; i < h.count; i++)
        k->t[3 + i] = axis.at[(size_t)pop(&in_order).first];
    chebport_set_outer_knots(k->t, k->count, k->range);
}

/* The number of knots that direction d would add. It is enough to bring theta to s if each gains as
 * much as one of its last batch did, but is kept between half and twice that batch. */
static size_t next_batch(const smoothing *job, size_t d, double theta) {
    const size_t last = job->state.batch[d];
    if (job->in[d].count == 8 || last == 0)
        return 1;
    if (!isgreater(job->state.gain[d], tolerance_of(job)))
        return 2 * last;
    const double wanted = as_double(last) * (theta - job->s) / unless_zero(job->state.gain[d]);
    return (size_t)fmax(fmin(wanted, as_double(2 * last)), as_double(last > 1 ? last / 2 : 1));
}

static bool is_full(const knot_vector *k) { return k->count == k->most; }

/* Knots go in the direction that is predicted to need fewer of them. On a tie the directions
 * alternate, and a full one yields to the other. */
static size_t choose_direction(const smoothing *job, double theta) {
    if (job->directions == 1)
        return 0;
    const size_t last = job->state.last, other = 1 - last;
    if (is_full(job->in + other))
        return last;
    if (is_full(job->in + last))
        return other;
    return next_batch(job, last, theta) < next_batch(job, other, theta) ? last : other;
}

smoothing_outcome chebport_place_knots(smoother *problem, double theta) {
    smoothing *const job = problem->job;
    smoothing_state *const state = &job->state;
    state->gain[state->last] = state->theta - theta;
    const size_t d = choose_direction(job, theta);
    if (is_full(job->in + d))
        return NEEDS_MORE_KNOTS;
    state->batch[d] = min_size(next_batch(job, d, theta), problem->sites[d].points.count);
    state->theta = theta;
    state->last = d;
    knot_vector *const k = job->in + d;
    add_batch(k, problem->sites + d, state->batch[d], problem->bars_end_knots);
    /* A curve with as many coefficients as points takes the knots of the interpolant. */
    if (job->directions == 1 && k->count == problem->sites->points.count + 4)
        chebport_set_interpolation_knots(k->count - 4, problem->sites->points.at, k->t);
    if (chebport_has_long_end_run(problem))
        chebport_bar_end_knots(problem);
    return ALL_IS_WELL;
}

bool chebport_can_place_knots(const smoother *problem) {
    const smoothing *const job = problem->job;
    for (size_t d = 0; d < job->directions; d++) {
        const grid_axis axis = problem->sites[d].points;
        size_t next_knot = 3;
        for (size_t i = 0; i < axis.count; i++)
            next_knot += axis.at[i] == job->in[d].t[next_knot];
        if (next_knot != job->in[d].count - 3 || job->state.batch[d] > axis.count)
            return false;
    }
    return job->state.last < job->directions;
}

double *chebport_start_axis(knot_vector *k, grid_axis axis, knot_sites *sites, double *scratch) {
    double *const rest = scratch + axis.count;
    k->range = (interval){axis.at[0], axis.at[axis.count - 1]};
    *sites = (knot_sites){axis, scratch, rest, rest + 5 * k->most, rest + 8 * k->most};
    return scratch + (size_t)axis_scratch(axis.count, k->most);
}

band chebport_axis_band(const knot_vector *k, const knot_sites *sites, double jump_weight,
                        double *side, size_t sides) {
    return (band){.rows = k->count - 4,
                  .width = jump_weight != 0 ? 5 : 4,
                  .r = sites->triangle,
                  .sides = sides,
                  .side_stride = sides,
                  .side = side};
}

smoothing_outcome chebport_end_with_interpolant(smoothing *job) {
    job->in[0].count = job->in[0].most;
    job->in[1].count = job->in[1].most;
    job->state = (smoothing_state){0};
    job->fp = 0;
    return ALL_IS_WELL;
}
