#include "check.h"
#include "hostile.h"

TEST(every_call_ends_as_documented) {
    enum { CALLS = 5800 };
    int accepted = 0;
    for (int call = 0; call < CALLS; call++) {
        uint8_t bytes[96];
        seed((uint64_t)call);
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = (uint8_t)whole(0, 255);
        accepted += hostile_call(bytes, sizeof bytes);
    }
    /* Both outcomes must be common, or the test shows little. */
    assert_in_range(accepted, CALLS / 5, CALLS * 4 / 5);
}

RUN_CASES(CASE(every_call_ends_as_documented))
