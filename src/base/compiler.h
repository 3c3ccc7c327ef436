/* What the library asks of the compiler. Every source includes this before it defines anything. */
#ifndef CHEBPORT_BASE_COMPILER_H
#define CHEBPORT_BASE_COMPILER_H

/* Compensated sums need every operation rounded as written, whatever flags built this file. Clang
 * ignores its pragma under -ffp-contract=fast, so double_double.h also hides its products. */
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#if __clang_major__ >= 13
#pragma clang fp reassociate(off)
#endif
#if __clang_major__ >= 13 && defined(__x86_64__)
#pragma clang fp exceptions(maytrap) /* GCC's default: raise no exception early */
#endif
#elif defined(__GNUC__)
#ifndef CHEBPORT_CONTRACTION_IS_OFF /* the pragma would also undo -fno-math-errno */
#pragma GCC optimize("fp-contract=off", "no-ipa-ra") /* backends.cmake explains the second */
#endif
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#elif !defined(__TINYC__)
#pragma STDC FP_CONTRACT OFF
#endif

/* Hints that any compiler may ignore. COLD and OUT_OF_LINE keep a rare path out of line, so that
 * the usual path needs no stack frame. INTERNAL keeps a name out of the shared library's exports.
 */
#if defined(__GNUC__) && !defined(_WIN32)
#define COLD __attribute__((cold, noinline))
#define OUT_OF_LINE __attribute__((noinline))
#define USUALLY(condition) __builtin_expect(condition, 1)
#define INTERNAL __attribute__((visibility("hidden")))
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))
#else
#define COLD
#define OUT_OF_LINE
#define USUALLY(condition) (condition)
#define INTERNAL
#define PRINTF_LIKE(position)
#endif

/* Starts to bring an address into the cache. It never faults. */
#ifdef __GNUC__
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) (void)(address)
#endif

/* For a function that is fast only when its counts and strides are constants, and that the compiler
 * would judge too long to inline. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define SPECIALISED inline __attribute__((always_inline))
#else
#define SPECIALISED inline
#endif

/* Before a short loop of fixed length, so that its array can live in registers; or so that it
 * stays a loop, which the compiler may then do in one vector operation. */
#if defined(__GNUC__) && (__GNUC__ >= 8 || defined(__clang__))
#define UNROLLED _Pragma("GCC unroll 12")
#define NOT_UNROLLED _Pragma("GCC unroll 1")
#ifdef __clang__ /* which warns at each use of such a loop where its length is not known */
#pragma clang diagnostic ignored "-Wpass-failed"
#endif
#else
#define UNROLLED
#define NOT_UNROLLED
#endif

/* Hides the value of a floating-point variable from Clang, which could otherwise fuse the product
 * that made it into a later sum, or divide by it before the choice that made it safe. */
#if !defined(__clang__)
#define HIDE(variable) (void)0
#elif defined(__x86_64__)
#define HIDE(variable) __asm__("" : "+v"(variable))
#elif defined(__aarch64__)
#define HIDE(variable) __asm__("" : "+w"(variable))
#else
#define HIDE(variable) __asm__("" : "+m"(variable))
#endif

/* Gives the routine name_ its spelling without the underscore too. CMake instead compiles each
 * spelling as an object of its own. */
#if defined(__GNUC__) && defined(__ELF__) && !defined(CHEBPORT_SEPARATE_SPELLINGS)
#define BARE_SPELLING(name) __typeof__(name##_)(name) __attribute__((alias(#name "_")))
#else
#define BARE_SPELLING(name) struct name##_has_no_alias
#endif

#endif
