/* Turns any bytes into one call with hostile arguments, and asserts what must hold of every call.
 * Both the seeded test and the fuzzer feed it. */
#ifndef TESTS_HOSTILE_H
#define TESTS_HOSTILE_H

#include <stddef.h>
#include <stdint.h>

/* Returns whether the routine accepted the call. */
int hostile_call(const uint8_t *bytes, size_t size);

#endif
