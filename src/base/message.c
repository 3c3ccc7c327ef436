#include "base/message.h"

enum { STANDARD_OUTPUT_UNIT = 6 };

message_route chebport_message_route = {STANDARD_OUTPUT_UNIT, NULL, NULL};

void chebport_send_message_to(FILE *stream, const char *lines) {
    const message_route route = chebport_message_route;
    if (route.handler != NULL) {
        route.handler(lines, route.context);
        return;
    }
    (void)fputs(lines, stream);
    (void)fflush(stream);
}

void chebport_send_message(const char *lines) {
    const chebport_int unit = chebport_message_route.unit;
    if (unit >= 0)
        chebport_send_message_to(unit == STANDARD_OUTPUT_UNIT ? stdout : stderr, lines);
}
