/* The choice of back end, and the names of kernels. A back end is a set of vector instructions.
 *
 * A kernel is a function whose file is compiled once for each back end. Its header gives the type
 * name_kernel and says DECLARE_KERNEL(name). Its file, and other kernels, call it KERNEL(name).
 * Code that is compiled only once calls BEST_KERNEL(name).
 *
 * Sources that are compiled by hand, each just once, get the widest back end that the compiler's
 * flags allow. */
#ifndef CHEBPORT_BASE_BACKEND_H
#define CHEBPORT_BASE_BACKEND_H

#include "base/compiler.h"

/* From the narrowest to the widest. */
typedef enum {
    BACKEND_UNCHOSEN,
    BACKEND_PORTABLE,
    BACKEND_NEON,
    BACKEND_AVX2,
    BACKEND_AVX512
} backend;

#if defined(CHEBPORT_SEVERAL_BACKENDS) || defined(CHEBPORT_KERNEL_PORTABLE)
/* CMake has chosen. */
#elif defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32) && defined(__FMA__)
#if defined(__AVX512F__) && defined(__AVX512DQ__)
#define CHEBPORT_KERNEL_AVX512
#elif defined(__AVX2__)
#define CHEBPORT_KERNEL_AVX2
#endif
#elif defined(__GNUC__) && defined(__AARCH64EL__) && defined(__ARM_NEON)
#define CHEBPORT_KERNEL_NEON
#endif

#if defined(CHEBPORT_KERNEL_AVX512)
#define KERNEL(name) chebport_##name##_avx512
#define KERNEL_BACKEND BACKEND_AVX512
#elif defined(CHEBPORT_KERNEL_AVX2)
#define KERNEL(name) chebport_##name##_avx2
#define KERNEL_BACKEND BACKEND_AVX2
#elif defined(CHEBPORT_KERNEL_NEON)
#define KERNEL(name) chebport_##name##_neon
#define KERNEL_BACKEND BACKEND_NEON
#else
#define KERNEL(name) chebport_##name##_portable
#define KERNEL_BACKEND BACKEND_PORTABLE
#endif

#ifdef CHEBPORT_SEVERAL_BACKENDS

INTERNAL extern backend chebport_chosen_backend;
INTERNAL COLD backend chebport_choose_backend(void);

/* Returns the back end in use, which the first call chooses. */
static inline backend current_backend(void) {
    const backend chosen = __atomic_load_n(&chebport_chosen_backend, __ATOMIC_RELAXED);
    return chosen != BACKEND_UNCHOSEN ? chosen : chebport_choose_backend();
}

/* Declares each back end's build of a kernel, and a table of them that a `backend` indexes. */
#ifdef __aarch64__
#define DECLARE_KERNEL(name)                                                                       \
    INTERNAL name##_kernel chebport_##name##_portable, chebport_##name##_neon;                     \
    static name##_kernel *const name##_builds[] = {0, chebport_##name##_portable,                  \
                                                   chebport_##name##_neon}
#else
#define DECLARE_KERNEL(name)                                                                       \
    INTERNAL name##_kernel chebport_##name##_portable, chebport_##name##_avx2,                     \
        chebport_##name##_avx512;                                                                  \
    static name##_kernel *const name##_builds[] = {                                                \
        0, chebport_##name##_portable, 0, chebport_##name##_avx2, chebport_##name##_avx512}
#endif
#define BEST_KERNEL(name) name##_builds[current_backend()]

#else

static inline backend current_backend(void) { return KERNEL_BACKEND; }

#define DECLARE_KERNEL(name) INTERNAL name##_kernel KERNEL(name)
#define BEST_KERNEL(name) KERNEL(name)

#endif

/* The most doubles that any back end holds in a vector. */
enum { MAX_LANES = 8 };

/* Returns the name that chebport_backend and CHEBPORT_BACKEND use. */
INTERNAL const char *chebport_backend_name(backend which);

#endif
