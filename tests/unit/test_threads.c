#include "check.h"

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

/* Whichever routine comes first chooses the back end, and some do so by a path of their own. */
TEST(the_first_call_gives_the_same_bits_as_the_second) {
    EACH_ROUTINE(r) {
        (void)fflush(NULL);
        const pid_t child = fork();
        if (child == 0) {
            void *const a = standard_problem(r, 30), *const b = standard_problem(r, 30);
            const bool succeeded = succeeds(r, a, false) && succeeds(r, b, false);
            _exit(succeeded && digest_of(r, a) == digest_of(r, b) ? 0 : 1);
        }
        int ending;
        assert_true(waitpid(child, &ending, 0) == child && ending == 0);
    }
}

/* 0 if anything fails. */
static uint64_t digest_of_all(int rounds) {
    uint64_t digest = 0;
    bool succeeded = true;
    EACH_ROUTINE(r) {
        for (int round = 0; round < rounds; round++) {
            void *const call = standard_problem(r, 150);
            succeeded &= succeeds(r, call, round % 2);
            digest += digest_of(r, call);
        }
    }
    return release_arrays() && succeeded ? digest : 0;
}

static void *compute(void *digest) {
    pthread_barrier_wait(&start);
    *(uint64_t *)digest = digest_of_all(10);
    return NULL;
}

/* Nothing before this test makes this process choose a back end. */
TEST(concurrent_first_calls_give_the_serial_bits) {
    uint64_t digests[THREADS] = {0};
    on_threads(compute, digests);
    const uint64_t serial = digest_of_all(1);
    for (int i = 0; i < THREADS; i++)
        assert_true(serial != 0 && digests[i] == 10 * serial);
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
