#include "check.h"
#include "twins.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { THREADS = 4, MESSAGES = 300 };

static pthread_barrier_t start;

static void on_threads(void *(*job)(void *), uint64_t results[THREADS]) {
    pthread_t threads[THREADS];
    pthread_barrier_init(&start, NULL, THREADS);
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, job, &results[i]), 0);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    pthread_barrier_destroy(&start);
}

/* Whichever routine comes first chooses the back end, by a path of its own. */
static bool first_call(workload *w, int routine) {
    series_call integral = w->integral;
    return (routine == 0   ? run_e02akf(&w->value)
            : routine == 1 ? run_e02ahf(&w->derivative)
                           : run_e02ajf(&integral)) == 0;
}

TEST(the_first_call_gives_the_same_bits_as_the_second) {
    for (int routine = 0; routine < 3; routine++) {
        (void)fflush(NULL);
        const pid_t child = fork();
        if (child == 0) {
            workload a = prepare_workload(30), b = prepare_workload(30);
            exit(first_call(&a, routine) && first_call(&b, routine) &&
                         workload_digest(&a) == workload_digest(&b)
                     ? 0
                     : 1);
        }
        int ending;
        assert_true(waitpid(child, &ending, 0) == child && ending == 0);
    }
}

static void *compute(void *digest) {
    workload w = prepare_workload(150);
    pthread_barrier_wait(&start);
    bool succeeded = true;
    for (int round = 0; round < 10; round++) {
        succeeded &= round % 2 ? run_twins(&w) : run_workload(&w, true);
        *(uint64_t *)digest += workload_digest(&w);
    }
    if (!release_arrays() || !succeeded)
        *(uint64_t *)digest = 0;
    return NULL;
}

/* Nothing before this test makes this process choose a back end. */
TEST(concurrent_first_calls_give_the_serial_bits) {
    uint64_t digests[THREADS] = {0};
    on_threads(compute, digests);
    workload serial = prepare_workload(150);
    assert_true(run_workload(&serial, true));
    for (int i = 0; i < THREADS; i++)
        assert_true(digests[i] == 10 * workload_digest(&serial));
}

static void *complain(void *number) {
    const chebport_int count = -(chebport_int) * (uint64_t *)number;
    pthread_barrier_wait(&start);
    for (int i = 0; i < MESSAGES; i++) {
        chebport_int ifail = -1;
        e02aff_(&count, NULL, NULL, &ifail);
    }
    return NULL;
}

TEST(messages_do_not_interleave) {
    static const char *const starts[] = {" ** On entry, nplus1 = -", " ** ABNORMAL EXIT",
                                         " ** soft failure"};
    uint64_t numbers[THREADS] = {1, 2, 3, 4};
    FILE *const log = tmpfile();
    (void)fflush(stdout);
    const int saved = dup(STDOUT_FILENO);
    dup2(fileno(log), STDOUT_FILENO);
    chebport_set_message_handler(NULL, NULL);
    on_threads(complain, numbers);
    dup2(saved, STDOUT_FILENO);
    close(saved);

    char line[100];
    int count = 0;
    for (rewind(log); fgets(line, sizeof line, log) != NULL; count++)
        assert_memory_equal(line, starts[count % 3], strlen(starts[count % 3]));
    assert_int_equal(count, 3 * THREADS * MESSAGES);
    (void)fclose(log);
}

RUN_CASES(CASE(the_first_call_gives_the_same_bits_as_the_second),
          CASE(concurrent_first_calls_give_the_serial_bits), CASE(messages_do_not_interleave))
