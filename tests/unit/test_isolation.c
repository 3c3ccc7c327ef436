/* The library neither depends on its surroundings nor disturbs them. */
#include "allocations.h"
#include "check.h"

#include <fenv.h>

#ifdef __x86_64__
#include <cpuid.h>
#endif

static chebport_int next_size(chebport_int size) { return size + (size < 70 ? 1 : 59); }

#define assert_of(r, size, condition)                                                              \
    if (!(condition))                                                                              \
    fail_msg("%s at size %ld: not %s", (r)->name, (long)(size), #condition)

TEST(results_ignore_workspace_contents_and_placement) {
    EACH_ROUTINE(r) {
        for (chebport_int size = 3; size < 500; size = next_size(size)) {
            place_arrays(AT_PAGE_END);
            void *const first = standard_problem(r, size);
            place_arrays(AT_PAGE_START);
            void *const second = standard_problem(r, size);
            soil_workspace(r, second, 1e300);
            assert_of(r, size, run_both_ways(r, first) == 0 && succeeds(r, second, false));
            assert_of(r, size, digest_of(r, first) == digest_of(r, second));
            assert_true(release_arrays());
        }
    }
}

TEST(no_trappable_exception_is_raised) {
    EACH_ROUTINE(r) {
        for (chebport_int size = 3; size < 1500; size = size < 500 ? next_size(size) : size * 2) {
            void *const call = standard_problem(r, size);
            soil_workspace(r, call, __builtin_nans(""));
            feclearexcept(FE_ALL_EXCEPT);
            assert_of(r, size, succeeds(r, call, false) && succeeds(r, call, true));
            assert_of(r, size, fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
            assert_true(release_arrays());
        }
    }
}

/* Exact zeros, which guarded divisions meet, are well scaled too. */
TEST(nor_on_ordinates_that_are_0) {
    const e01aef_call published = prepare_e01aef(&published_hermite);
    feclearexcept(FE_ALL_EXCEPT);
    assert_true(run_e01aef(&published) == 0 && !fetestexcept(FE_INVALID | FE_DIVBYZERO));
    EACH_ROUTINE(r) {
        for (chebport_int size = 3; size < 60; size += 7) {
            void *const call = standard_problem(r, size);
            const argument_list list = r->arguments(call);
            const argument *first = list.each;
            while (first->kind != IS_REALS && first->kind != END_OF_ARGUMENTS)
                first++;
            if (first->kind == IS_REALS)
                *(const double **)first->at = uniform_array(first->count, 0, 0);
            feclearexcept(FE_ALL_EXCEPT);
            succeeds(r, call, false);
            assert_of(r, size, fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
        }
    }
}

TEST(rounding_mode_and_flags_are_kept) {
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    EACH_ROUTINE(r) {
        for (int i = 0; i < COUNT(modes); i++) {
            void *const nearest = standard_problem(r, 100), *const call = standard_problem(r, 100);
            volatile double tiny = 0x1p-1070;
            assert_true(succeeds(r, nearest, false));
            fesetround(modes[i]);
            feraiseexcept(FE_DIVBYZERO);
            const bool succeeded = succeeds(r, call, false);
            const int mode = fegetround();
            fesetround(FE_TONEAREST);
            assert_of(r, i,
                      succeeded && mode == modes[i] && fetestexcept(FE_DIVBYZERO) && tiny / 2 > 0);
            const bool is_last_bit =
                strcmp(r->name, "e01aef") == 0 || strcmp(r->name, "e02aff") == 0;
            assert_of(r, i, relative_difference(r, nearest, call) <= (is_last_bit ? 1e-14 : 1e-9));
        }
    }
}

/* Asks the processor which parts of its state are not all zero. */
static bool wide_registers_are_in_use(void) {
    enum { UPPER_HALVES = 0x44 };
    unsigned state = 0;
#ifdef __x86_64__
    unsigned unused;
    __asm__ volatile("xgetbv" : "=a"(state), "=d"(unused) : "c"(1));
#endif
    return (state & UPPER_HALVES) != 0;
}

/* Compilers clear the registers only when they optimise for speed. */
static bool can_watch_registers(void) {
#if defined(__x86_64__) && defined(NDEBUG) && !defined(__OPTIMIZE_SIZE__)
    unsigned features, b, c, d;
    return __get_cpuid_count(0xd, 1, &features, &b, &c, &d) && (features & 4) != 0;
#else
    return false;
#endif
}

/* Otherwise the caller's own scalar code runs up to three times slower. */
TEST(wide_registers_are_cleared_on_return) {
    if (!can_watch_registers())
        skip();
    EACH_ROUTINE(r) {
        for (chebport_int size = 3; size < 500; size = next_size(size)) {
            void *const call = standard_problem(r, size);
            chebport_int ifail = 1;
            r->by_reference(call, &ifail);
            assert_of(r, size, !wide_registers_are_in_use() && ifail == 0);
            assert_true(release_arrays());
        }
    }
}

TEST(only_routines_that_say_so_allocate) {
    EACH_ROUTINE(r) {
        for (chebport_int size = 3; size < 3000; size *= 3) {
            void *const call = standard_problem(r, size);
            allocations = (allocation_record){0};
            assert_of(r, size, succeeds(r, call, false) && allocations.unfreed == 0);
            const bool is_short_transform = strcmp(r->name, "e02aff") == 0 && size <= 32;
            assert_of(r, size, allocations.calls == (r->allocates && !is_short_transform));
            assert_true(release_arrays());
        }
    }
}

RUN_CASES(CASE(results_ignore_workspace_contents_and_placement),
          CASE(no_trappable_exception_is_raised), CASE(nor_on_ordinates_that_are_0),
          CASE(rounding_mode_and_flags_are_kept), CASE(wide_registers_are_cleared_on_return),
          CASE(only_routines_that_say_so_allocate))
