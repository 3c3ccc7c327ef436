/* The choice of back end, and the names of kernels.
 *
 * A kernel is a function whose file is compiled once for each back end. Its header gives the type
 * name_kernel and says DECLARE_KERNEL(name). Its file, and other kernels, call it KERNEL(name).
 * Code that is compiled only once calls BEST_KERNEL(name). */
#ifndef CHEBPORT_BASE_BACKEND_H
#define CHEBPORT_BASE_BACKEND_H

/* Hints that any compiler may ignore. They keep a rare path out of line, so that the usual path
 * needs no stack frame. */
#if defined(__GNUC__) && !defined(_WIN32)
#define COLD __attribute__((cold, noinline))
#define OUT_OF_LINE __attribute__((noinline))
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))
#else
#define COLD
#define OUT_OF_LINE
#define PRINTF_LIKE(position)
#endif

typedef enum { BACKEND_UNCHOSEN, BACKEND_PORTABLE, BACKEND_AVX2, BACKEND_AVX512 } backend;

#if defined(CHEBPORT_KERNEL_AVX512)
#define KERNEL(name) chebport_##name##_avx512
#elif defined(CHEBPORT_KERNEL_AVX2)
#define KERNEL(name) chebport_##name##_avx2
#else
#define KERNEL(name) chebport_##name##_portable
#endif

#ifdef CHEBPORT_HAS_X86_BACKENDS

extern backend chebport_chosen_backend;
COLD backend chebport_choose_backend(void);

/* BACKEND_UNCHOSEN until the first call of current_backend(). */
static inline backend chosen_backend(void) {
    return __atomic_load_n(&chebport_chosen_backend, __ATOMIC_RELAXED);
}

static inline backend current_backend(void) {
    const backend chosen = chosen_backend();
    return chosen != BACKEND_UNCHOSEN ? chosen : chebport_choose_backend();
}

#define EVERY_BUILD_OF(name)                                                                       \
    chebport_##name##_portable, chebport_##name##_avx2, chebport_##name##_avx512

#else

static inline backend chosen_backend(void) { return BACKEND_PORTABLE; }
static inline backend current_backend(void) { return BACKEND_PORTABLE; }

#define EVERY_BUILD_OF(name) chebport_##name##_portable

#endif

#define DECLARE_KERNEL(name)                                                                       \
    name##_kernel EVERY_BUILD_OF(name);                                                            \
    static name##_kernel *const name##_builds[] = {0, EVERY_BUILD_OF(name)}
#define KERNEL_ON(which, name) name##_builds[which]
#define BEST_KERNEL(name) KERNEL_ON(current_backend(), name)

/* The most doubles that any back end holds in a vector. */
enum { MAX_LANES = 8 };

const char *chebport_backend_name(backend which);

#endif
