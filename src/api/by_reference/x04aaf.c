#include "base/message.h"

void x04aaf_(const chebport_int *iflag, chebport_int *nerr) {
    if (*iflag == 0)
        *nerr = chebport_message_route.unit;
    else if (*iflag == 1)
        chebport_message_route.unit = *nerr;
}

BARE_SPELLING(x04aaf);
