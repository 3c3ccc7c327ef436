/* Where messages go. The unit and the handler are the library's only settings. */
#ifndef CHEBPORT_BASE_MESSAGE_H
#define CHEBPORT_BASE_MESSAGE_H

#include "base/compiler.h"
#include "chebport.h"

#include <stdio.h>

typedef struct {
    chebport_int unit;
    chebport_message_handler handler;
    void *context;
} message_route;

INTERNAL extern message_route chebport_message_route;

/* Delivers all the lines at once, so that messages from two threads cannot interleave. The handler,
 * if there is one, takes the place of the stream. */
INTERNAL void chebport_send_message_to(FILE *stream, const char *lines);

/* Delivers the lines to the stream that stands for the error unit, unless that unit is negative. */
INTERNAL void chebport_send_message(const char *lines);

#endif
