#include "check.h"
#include "hostile.h"

TEST(every_call_ends_as_documented) {
    enum { CALLS = 300 };
    EACH_ROUTINE(r) {
        int accepted = 0;
        for (int call = 0; call < CALLS; call++)
            accepted += seeded_hostile_call(r, call).succeeded;
        /* Both outcomes must be common, or the test shows little. */
        if (accepted < CALLS / 20 || accepted > CALLS * 19 / 20)
            fail_msg("%s accepted %d calls of %d", r->name, accepted, CALLS);
    }
}

RUN_CASES(CASE(every_call_ends_as_documented))
