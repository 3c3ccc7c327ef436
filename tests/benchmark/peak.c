#include "peak.h"

#include "base/vector.h"

enum { CHAINS = 12, STEPS = 10000 };

double KERNEL(multiply_adds)(double factor) {
    vec chain[CHAINS], total = vec_set(0);
    for (int c = 0; c < CHAINS; c++)
        chain[c] = vec_set(c + factor);
    for (int step = 0; step < STEPS; step++)
        for (int c = 0; c < CHAINS; c++)
            chain[c] = vec_mul_add(chain[c], vec_set(factor), vec_set(1));
    for (int c = 0; c < CHAINS; c++)
        total += chain[c];
    return vec_sum(total) > 0 ? (double)CHAINS * STEPS * LANES : 0;
}
