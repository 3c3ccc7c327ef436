#include "check.h"
#include "hostile.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    start_test(NULL);
    hostile_call(bytes, size);
    return 0;
}
