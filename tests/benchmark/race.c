#include "race.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ROUNDS = 25 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double mean_time(job *run, void *context, long repeats) {
    const double start = now();
    for (long i = 0; i < repeats; i++)
        run(context);
    return (now() - start) / (double)repeats;
}

/* Enough for a round of 5 ms. */
static long repeats_for(job *run, void *context) {
    run(context);
    return 1 + (long)(0.005 / (mean_time(run, context, 3) + 1e-9));
}

double best_time(job *run, void *context) {
    const long repeats = repeats_for(run, context);
    double best = HUGE_VAL;
    for (int round = 0; round < (repeats > 1 ? ROUNDS : 5); round++)
        best = fmin(best, mean_time(run, context, repeats));
    return best;
}

void race(const char *routine, long size, double items, job *ours, const char *peer, job *theirs,
          void *context) {
    const long our_repeats = repeats_for(ours, context),
               their_repeats = repeats_for(theirs, context);
    double our_time = HUGE_VAL, their_time = HUGE_VAL;
    for (int round = 0; round < ROUNDS; round++) {
        our_time = fmin(our_time, mean_time(ours, context, our_repeats));
        their_time = fmin(their_time, mean_time(theirs, context, their_repeats));
    }
    printf("| %s | %ld | %s | %.1f | %.1f | %.2f |\n", routine, size, peer, 1e9 * our_time / items,
           1e9 * their_time / items, their_time / our_time);
}

void require_agreement(const char *what, const double *ours, const double *theirs, long count,
                       double tolerance) {
    for (long i = 0; i < count; i++) {
        if (!(fabs(ours[i] - theirs[i]) <= tolerance)) {
            (void)fprintf(stderr, "%s disagree: %.17g and %.17g at %ld\n", what, ours[i], theirs[i],
                          i);
            exit(EXIT_FAILURE);
        }
    }
}
