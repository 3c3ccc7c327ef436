/* Chooses the widest back end that the CPU has and CHEBPORT_BACKEND allows. */
#include "base/backend.h"

#include <stdlib.h>
#include <string.h>

const char *chebport_backend_name(backend which) {
    static const char *const names[] = {"", "portable", "neon", "avx2", "avx512"};
    return names[which];
}

#ifdef CHEBPORT_SEVERAL_BACKENDS

backend chebport_chosen_backend = BACKEND_UNCHOSEN;

#ifdef __aarch64__
static backend widest_supported(void) { return BACKEND_NEON; }
#else
/* __builtin_cpu_supports also checks that the operating system saves the wide registers. */
static backend widest_supported(void) {
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
        return BACKEND_PORTABLE;
    if (!__builtin_cpu_supports("avx512f") || !__builtin_cpu_supports("avx512dq") ||
        !__builtin_cpu_supports("avx512vl"))
        return BACKEND_AVX2;
    return BACKEND_AVX512;
}
#endif

/* Threads that race to make the first call all store the same value, so no lock is needed. */
backend chebport_choose_backend(void) {
    const char *const cap = getenv("CHEBPORT_BACKEND");
    backend choice = widest_supported();
    for (backend lower = BACKEND_PORTABLE; cap != NULL && lower < choice; lower++)
        if (lower != BACKEND_NEON && strcmp(cap, chebport_backend_name(lower)) == 0)
            choice = lower; /* NEON is never below the widest on a machine that has it */
    __atomic_store_n(&chebport_chosen_backend, choice, __ATOMIC_RELAXED);
    return choice;
}

#endif
