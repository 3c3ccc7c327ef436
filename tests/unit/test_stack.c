/* Stack use does not grow with the problem. */
#include "check.h"
#include "workload.h"

#include <pthread.h>
#include <unistd.h>

static void *run_on_thread(void *w) { return run_workload(w, true) ? w : NULL; }

TEST(ten_thousand_conditions_on_a_small_stack) {
    const long least = sysconf(_SC_THREAD_STACK_MIN); /* 128 KiB on some platforms */
    workload w = prepare_workload(10000);
    pthread_attr_t attributes;
    pthread_t thread;
    void *result = NULL;
    assert_int_equal(w.interpolate.p.n, 10000);
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(
        pthread_attr_setstacksize(&attributes, (size_t)(least > 65536 ? least : 65536)), 0);
    assert_int_equal(pthread_create(&thread, &attributes, run_on_thread, &w), 0);
    assert_int_equal(pthread_join(thread, &result), 0);
    assert_non_null(result);
    pthread_attr_destroy(&attributes);
}

RUN_CASES(CASE(ten_thousand_conditions_on_a_small_stack))
