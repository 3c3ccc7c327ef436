/* Prints a hash of each routine's results on many problems, valid and hostile, so that two builds
 * can be compared. With --messages the hash covers those too. */
#include "check.h"
#include "hostile.h"

int main(int argc, char **argv) {
    const bool with_messages = argc > 1 && strcmp(argv[1], "--messages") == 0;
    if (backend_is_missing())
        return 77;
    start_test(NULL);
    EACH_ROUTINE(r) {
        uint64_t valid = 0, hostile = 0;
        for (chebport_int size = 3; size < 1400;
             size += size < 70 ? 1 : size / 64 * 31 + size % 2) {
            void *const call = standard_problem(r, size == 70 ? 193 : size);
            valid = 31 * valid + succeeds(r, call, false);
            valid += digest_of(r, call);
            release_arrays();
        }
        for (int call = 1000; call < 1200; call++) {
            const hostile_outcome outcome = seeded_hostile_call(r, call);
            hostile = 31 * hostile + outcome.digest + (with_messages ? outcome.of_messages : 0);
        }
        printf("%s %016llx %016llx\n", r->name, (unsigned long long)valid,
               (unsigned long long)hostile);
    }
    return 0;
}
