/* How many knots a round adds, in which direction, and on which points. */
#include "smooth/knots.h"

#include "smooth/end_knots.h"

/* From one knot to the next, by the numbers of their points. Doubles, since it lies in scratch. */
typedef struct {
    double score, first, last;
} stretch;

typedef struct {
    stretch *at;
    size_t count;
    double lowest, highest; /* the first and the last point that may take a knot */
} heap;

static bool goes_before(stretch a, stretch b) {
    return a.score > b.score || (a.score == b.score && a.first < b.first);
}

static void push(heap *h, stretch added) {
    size_t i = h->count++;
    for (; i > 0 && goes_before(added, h->at[(i - 1) / 2]); i = (i - 1) / 2)
        h->at[i] = h->at[(i - 1) / 2];
    h->at[i] = added;
}

static stretch pop(heap *h) {
    const stretch top = h->at[0], moved = h->at[--h->count];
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

/* One with no point inside that may take a knot cannot be split, so it goes last. */
static void push_stretch(heap *h, double score, double first, double last) {
    const bool has_room = last - first >= 2 && last > h->lowest && first < h->highest;
    push(h, (stretch){!has_room ? -1 : is_nan(score) ? 0 : score, first, last});
}

/* A point on an inner knot gives half its square to each side. */
static void score_stretches(heap *h, const knot_vector *k, grid_axis axis, const double *squares) {
    double score = squares[0];
    for (size_t i = 1, first = 0, next_knot = 4; i < axis.count; i++) {
        if (axis.at[i] < k->t[next_knot]) {
            score += squares[i];
            continue;
        }
        const double part = i + 1 < axis.count ? squares[i] / 2 : squares[i];
        push_stretch(h, score + part, as_double(first), as_double(i));
        score = part;
        first = i;
        next_knot++;
    }
}

/* At its middle point. The parts share its score by their numbers of points. */
static void split_worst(heap *h) {
    const stretch worst = pop(h);
    const double inside = worst.last - worst.first - 1,
                 middle = worst.first + floor(inside / 2) + 1;
    const double knot = middle > h->highest ? h->highest : middle, before = knot - worst.first - 1;
    push_stretch(h, worst.score * before / inside, worst.first, knot);
    push_stretch(h, worst.score * (inside - before - 1) / inside, knot, worst.last);
}

static void add_batch(knot_vector *k, const knot_sites *sites, size_t batch, bool bars_end_knots) {
    const grid_axis axis = sites->points;
    const double lowest = bars_end_knots ? 2 : 1;
    heap h = {(stretch *)(void *)sites->stretches, 0, lowest, as_double(axis.count - 1) - lowest};
    score_stretches(&h, k, axis, sites->squares);
    for (; batch > 0 && k->count < k->most; batch--, k->count++)
        split_worst(&h);
    /* With equal scores, they come out from left to right. */
    heap in_order = {.at = h.at};
    for (size_t i = 0; i < h.count; i++)
        push(&in_order, (stretch){0, h.at[i].first, h.at[i].last});
    for (size_t i = 0; i < h.count; i++)
        k->t[3 + i] = axis.at[(size_t)pop(&in_order).first];
    set_outer_knots(k->t, k->count, k->range);
}

/* Enough to reach s at the rate of the last batch, but from half to twice as many. */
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

smoothing_outcome chebport_place_knots(smoother *problem, double theta) {
    smoothing *const job = problem->job;
    smoothing_state *const state = &job->state;
    state->gain[state->last] = state->theta - theta;
    /* The direction that needs fewer, or else the one whose turn it is. A curve's two are one. */
    const size_t last = state->last, other = job->directions - 1 - last;
    const bool again = next_batch(job, last, theta) < next_batch(job, other, theta);
    const size_t d = is_full(job->in + other) || (again && !is_full(job->in + last)) ? last : other;
    if (is_full(job->in + d))
        return NEEDS_MORE_KNOTS;
    state->batch[d] = min_size(next_batch(job, d, theta), problem->sites[d].points.count);
    state->theta = theta;
    state->last = d;
    knot_vector *const k = job->in + d;
    add_batch(k, problem->sites + d, state->batch[d], problem->bars_end_knots);
    if (job->directions == 1 && k->count == problem->sites->points.count + 4)
        set_interpolation_knots(k->count - 4, problem->sites->points.at, k->t);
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
