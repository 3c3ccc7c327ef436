/* Turns any bytes into one call with hostile arguments, and asserts what must hold of every call.
 * Both the seeded test and the fuzzer feed it. */
#ifndef TESTS_HOSTILE_H
#define TESTS_HOSTILE_H

#include "routine.h"

typedef struct {
    bool succeeded;
    uint64_t digest, of_messages;
} hostile_outcome;

hostile_outcome hostile_call(const routine *r, const uint8_t *bytes, size_t size);
hostile_outcome seeded_hostile_call(const routine *r, int number);

#endif
