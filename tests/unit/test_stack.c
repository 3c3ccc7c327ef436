/* Stack use does not grow with the problem. */
#include "check.h"

#include <pthread.h>
#include <unistd.h>

typedef struct {
    const routine *r;
    void *call;
} job;

static void *run_on_thread(void *context) {
    const job *const j = context;
    return succeeds(j->r, j->call, false) ? context : NULL;
}

TEST(size_ten_thousand_on_a_small_stack) {
    const long least = sysconf(_SC_THREAD_STACK_MIN); /* 128 KiB on some platforms */
    pthread_attr_t attributes;
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(
        pthread_attr_setstacksize(&attributes, (size_t)(least > 65536 ? least : 65536)), 0);
    EACH_ROUTINE(r) {
        job j = {r, standard_problem(r, 10000)};
        pthread_t thread;
        void *result = NULL;
        assert_int_equal(pthread_create(&thread, &attributes, run_on_thread, &j), 0);
        assert_int_equal(pthread_join(thread, &result), 0);
        assert_non_null(result);
    }
    pthread_attr_destroy(&attributes);
}

RUN_CASES(CASE(size_ten_thousand_on_a_small_stack))
