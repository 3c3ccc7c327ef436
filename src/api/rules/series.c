#include "api/rules/series.h"

void chebport_refuse_length(nag_call call, const storage_names *names, chebport_int stride,
                            chebport_int length, size_t terms) {
    chebport_fail(
        call, SHORT_ARRAY,
        "On entry, %s = %lld and %s = %lld; for %llu coefficients, %s must exceed %llu times %s.",
        names->length, WHOLE(length), names->stride, WHOLE(stride), (unsigned long long)terms,
        names->length, (unsigned long long)terms - 1, names->stride);
}
