/* The choice of back end, and the names of kernels.
 *
 * A kernel is a function whose file is compiled once for each back end. Its header gives the type
 * name_kernel and says DECLARE_KERNEL(name). Its file, and other kernels, call it KERNEL(name).
 * Code that is compiled only once calls BEST_KERNEL(name). */
#ifndef CHEBPORT_BASE_BACKEND_H
#define CHEBPORT_BASE_BACKEND_H

/* Hints that any compiler may ignore. COLD keeps a rare path out of line, so that the usual path
 * needs no stack frame. */
#if defined(__GNUC__) && !defined(_WIN32)
#define COLD __attribute__((cold, noinline))
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))
#else
#define COLD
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

static inline backend current_backend(void) {
    const backend chosen = __atomic_load_n(&chebport_chosen_backend, __ATOMIC_RELAXED);
    return chosen != BACKEND_UNCHOSEN ? chosen : chebport_choose_backend();
}

#define DECLARE_KERNEL(name)                                                                       \
    name##_kernel chebport_##name##_portable, chebport_##name##_avx2, chebport_##name##_avx512
#define KERNEL_ON(which, name)                                                                     \
    ((which) == BACKEND_AVX512 ? chebport_##name##_avx512                                          \
     : (which) == BACKEND_AVX2 ? chebport_##name##_avx2                                            \
                               : chebport_##name##_portable)

#else

static inline backend current_backend(void) { return BACKEND_PORTABLE; }
#define DECLARE_KERNEL(name) name##_kernel chebport_##name##_portable
#define KERNEL_ON(which, name) ((void)(which), chebport_##name##_portable)

#endif

#define BEST_KERNEL(name) KERNEL_ON(current_backend(), name)

/* The most doubles that any back end holds in a vector. */
enum { MAX_LANES = 8 };

const char *chebport_backend_name(backend which);

#endif
