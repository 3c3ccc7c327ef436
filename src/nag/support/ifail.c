#include "nag/support/ifail.h"

#include "base/binary64.h"
#include "base/message.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { TEXT_SIZE = 320, MESSAGE_SIZE = 2 * TEXT_SIZE, LINE_WIDTH = 80 - (sizeof " ** " - 1) };

const char *chebport_format_real(char text[REAL_TEXT_SIZE], double x) {
    /* Rounded to fewer digits, the largest numbers would overflow when read back. */
    for (int digits = isless(fabs(x), 1e308) ? 15 : 17; digits <= 17; digits++) {
        (void)snprintf(text, REAL_TEXT_SIZE, "%.*g", digits, x);
        if (strtod(text, NULL) == x)
            break;
    }
    return text;
}

/* How much of the text goes on its first line. */
static int line_length(const char *text) {
    if (strlen(text) <= LINE_WIDTH)
        return (int)strlen(text);
    int length = LINE_WIDTH;
    while (text[length] != ' ' && length > LINE_WIDTH / 2)
        length--;
    return length;
}

static void report(nag_call call, int number, const char *text, bool hard) {
    char message[MESSAGE_SIZE];
    size_t used = 0;
    while (*text != '\0') {
        const int length = line_length(text);
        used += (size_t)snprintf(message + used, sizeof message - used, " ** %.*s\n", length, text);
        text += length + (text[length] == ' ' ? 1 : 0);
    }
    (void)snprintf(
        message + used, sizeof message - used,
        " ** ABNORMAL EXIT from chebport routine %s: IFAIL = %5d\n ** %s\n", call.routine, number,
        hard ? "hard failure - execution terminated" : "soft failure - control returned");
    chebport_send_message(message);
}

void chebport_fail(nag_call call, int number, const char *format, ...) {
    const chebport_int mode = *call.ifail;
    if (mode != 0)
        set_ifail(call.ifail, number);
    if (mode > 0)
        return;
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    report(call, number, text, mode == 0);
    if (mode == 0)
        exit(EXIT_FAILURE);
}
