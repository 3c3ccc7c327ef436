#include "check.h"
#include "hostile.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    start_test(NULL);
    const routine *r = routines;
    for (int skipped = size > 0 ? bytes[0] : 0; skipped > 0; skipped--)
        r = r->next != NULL ? r->next : routines;
    if (size > 0)
        hostile_call(r, bytes + 1, size - 1);
    return 0;
}
