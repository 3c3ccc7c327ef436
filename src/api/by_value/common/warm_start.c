#include "api/by_value/common/warm_start.h"

/* This follows the last element of each array of knots, so that a warm start can tell its length.
 */
#define END_MARK HUGE_VAL

bool chebport_check_nag_start(nag_call call, Nag_Start start, smoothing_arguments *given) {
    given->is_warm = start == Nag_Warm;
    return check_either(call, "start", (int)start, Nag_Cold, Nag_Warm, "Nag_Cold or Nag_Warm");
}

/* Checks that a cold start has allocated the arrays, for limits no lower than the present ones. */
static bool check_kept_arrays(nag_call call, const smoothing_arguments *given, kept_arrays kept) {
    const fault not_started = {0, NE_ENUMTYPE_WARM};
    if (*kept.c == NULL || *kept.t[0] == NULL || *kept.t[given->directions - 1] == NULL ||
        (kept.state != NULL && (kept.state->nag_w == NULL || kept.state->nag_iw == NULL)))
        return FAIL(call, not_started, "On entry, start = Nag_Warm, but no cold start came first.");
    for (size_t d = 0; d < given->directions; d++)
        for (Integer i = 0; i < given->in[d].limit; i++)
            if ((*kept.t[d])[i] == END_MARK)
                return FAIL(call, not_started,
                            "On entry, %s = %lld, but it was %lld at the cold start. To raise it, "
                            "start cold again.",
                            limit_name(given, d), WHOLE(given->in[d].limit), WHOLE(i));
    return true;
}

/* Allocates and zeroes each array as a block of its own, which the caller can free. */
static bool allocate_kept_arrays(nag_call call, const smoothing_arguments *given,
                                 kept_arrays kept) {
    const size_t directions = given->directions == 1 ? 1 : 2;
    const extent in_x = (extent)given->in[0].limit, in_y = (extent)given->in[1].limit;
    extent sizes[5] = {directions == 1 ? in_x : extent_product(in_x - 4, in_y - 4), in_x + 1,
                       in_y + 1};
    size_t count = 1 + directions;
    if (kept.state != NULL) {
        sizes[count++] = STATE_REALS;
        sizes[count++] = STATE_INTEGERS;
    }
    double *memory[5] = {NULL};
    if (!allocate_each(call, count, sizes, memory))
        return false;
    for (size_t i = 0; i < count; i++)
        fill(memory[i], (size_t)sizes[i], 0);
    *kept.c = memory[0];
    for (size_t d = 0; d < directions; d++) {
        *kept.t[d] = memory[1 + d];
        memory[1 + d][given->in[d].limit] = END_MARK;
    }
    if (kept.state != NULL)
        *kept.state = (Nag_Comm){memory[count - 2], (Integer *)(void *)memory[count - 1]};
    return true;
}

bool chebport_find_kept_arrays(nag_call call, smoothing_arguments *given, kept_arrays kept) {
    if (given->is_warm ? !check_kept_arrays(call, given, kept)
                       : !allocate_kept_arrays(call, given, kept))
        return false;
    given->c = *kept.c;
    for (size_t d = 0; d < given->directions; d++)
        given->in[d].t = *kept.t[d];
    if (kept.state != NULL) {
        given->reals = kept.state->nag_w;
        given->integers = kept.state->nag_iw;
    }
    return true;
}
