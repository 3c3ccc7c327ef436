#include "base/message.h"

#include <stdio.h>

enum { STANDARD_OUTPUT_UNIT = 6 };

message_route chebport_message_route = {STANDARD_OUTPUT_UNIT, NULL, NULL};

void chebport_send_message(const char *lines) {
    const message_route route = chebport_message_route;
    if (route.unit < 0)
        return;
    if (route.handler != NULL) {
        route.handler(lines, route.context);
        return;
    }
    FILE *const stream = route.unit == STANDARD_OUTPUT_UNIT ? stdout : stderr;
    (void)fputs(lines, stream);
    (void)fflush(stream);
}
