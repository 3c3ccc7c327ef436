/* The library neither depends on its surroundings nor disturbs them. */
#include "allocations.h"
#include "check.h"
#include "twins.h"

#include <fenv.h>

#ifdef __x86_64__
#include <cpuid.h>
#endif

static chebport_int next_size(chebport_int size) { return size + (size < 70 ? 1 : 59); }

TEST(results_ignore_workspace_contents_and_placement) {
    for (chebport_int size = 3; size < 500; size = next_size(size)) {
        place_arrays(AT_PAGE_END);
        workload first = prepare_workload(size);
        place_arrays(AT_PAGE_START);
        workload second = prepare_workload(size);
        soil_workspaces(&second, 1e300);
        assert_true(run_workload(&first, true) && run_workload(&second, true));
        assert_true(workload_digest(&first) == workload_digest(&second));
        assert_true(release_arrays());
    }
}

TEST(no_trappable_exception_is_raised) {
    for (chebport_int size = 3; size < 1500; size = size < 500 ? next_size(size) : size * 2) {
        workload w = prepare_workload(size);
        soil_workspaces(&w, __builtin_nans(""));
        feclearexcept(FE_ALL_EXCEPT);
        assert_true(run_workload(&w, true) && run_twins(&w));
        assert_int_equal(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW), 0);
        assert_true(release_arrays());
    }
}

TEST(rounding_mode_and_flags_are_kept) {
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    for (int i = 0; i < COUNT(modes); i++) {
        workload nearest = prepare_workload(100), w = prepare_workload(100);
        volatile double tiny = 0x1p-1070;
        assert_true(run_workload(&nearest, true));
        fesetround(modes[i]);
        feraiseexcept(FE_DIVBYZERO);
        const bool succeeded = run_workload(&w, true);
        const int mode = fegetround();
        fesetround(FE_TONEAREST);
        assert_true(succeeded && mode == modes[i] && fetestexcept(FE_DIVBYZERO) && tiny / 2 > 0);
        assert_at_most(largest_difference(w.interpolate.a, 1, nearest.interpolate.a, 100), 1e-14);
        assert_at_most(largest_difference(w.transform, 1, nearest.transform, 100), 1e-14);
    }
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
    for (chebport_int size = 3; size < 500; size = next_size(size)) {
        workload w = prepare_workload(size);
        w.watch_registers = true;
        assert_true(run_workload(&w, true));
        assert_true(release_arrays());
    }
}

TEST(only_e02aff_allocates) {
    for (chebport_int size = 3; size < 3000; size *= 3) {
        workload w = prepare_workload(size);
        allocations.calls = 0;
        assert_true(run_workload(&w, false) && allocations.calls == 0);
        assert_true(run_workload(&w, true) && allocations.calls == (size > 32));
    }
}

RUN_CASES(CASE(results_ignore_workspace_contents_and_placement),
          CASE(no_trappable_exception_is_raised), CASE(rounding_mode_and_flags_are_kept),
          CASE(wide_registers_are_cleared_on_return), CASE(only_e02aff_allocates))
