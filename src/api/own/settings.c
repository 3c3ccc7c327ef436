/* The message handler, and facts about the library that is running. */
#include "base/backend.h"
#include "base/message.h"

void chebport_set_message_handler(chebport_message_handler handler, void *context) {
    chebport_message_route.handler = handler;
    chebport_message_route.context = context;
}

const char *chebport_version(void) { return CHEBPORT_VERSION; }

const char *chebport_backend(void) { return chebport_backend_name(current_backend()); }
