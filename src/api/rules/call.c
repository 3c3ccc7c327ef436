/* The wording and delivery of a fault, in the style of each interface. */
#include "api/rules/call.h"

#include "base/binary64.h"
#include "base/message.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { TEXT_SIZE = 320, MESSAGE_SIZE = 2 * TEXT_SIZE, LINE_WIDTH = 80 - (sizeof " ** " - 1) };

const char *chebport_format_real(char text[PHRASE_SIZE], double x) {
    /* Rounded to fewer digits, the largest numbers would overflow when read back. */
    for (int digits = isless(fabs(x), 1e308) ? 15 : 17; digits <= 17; digits++) {
        (void)snprintf(text, PHRASE_SIZE, "%.*g", digits, x);
        if (strtod(text, NULL) == x)
            break;
    }
    return text;
}

const char *chebport_format_element(char text[PHRASE_SIZE], nag_call call, const char *name,
                                    size_t i, const double *value) {
    const int used = is_by_value(call)
                         ? snprintf(text, PHRASE_SIZE, "%s[%lld]", name, WHOLE(i))
                         : snprintf(text, PHRASE_SIZE, "%s(%lld)", name, WHOLE(i + 1));
    if (value != NULL)
        (void)snprintf(text + used, PHRASE_SIZE - (size_t)used, " = %s", REAL(*value));
    return text;
}

/* Returns how much of the text goes on its first line, which ends at a blank if it can. */
static int line_length(const char *text) {
    if (strlen(text) <= LINE_WIDTH)
        return (int)strlen(text);
    int length = LINE_WIDTH;
    while (text[length] != ' ' && length > LINE_WIDTH / 2)
        length--;
    return length;
}

/* Prints the text in the layout that old programs' logs have. If ifail was 0, the program ends. */
static void report_through_ifail(nag_call call, int number, const char *text) {
    const bool hard = *call.status.ifail == 0;
    if (!hard)
        set_ifail(call.status.ifail, number);
    char message[MESSAGE_SIZE];
    size_t used = 0;
    while (*text != '\0') {
        const int length = line_length(text);
        used += (size_t)snprintf(message + used, sizeof message - used, " ** %.*s\n", length, text);
        text += length + (text[length] == ' ' ? 1 : 0);
    }
    (void)snprintf(
        message + used, sizeof message - used,
        " ** ABNORMAL EXIT from chebport routine %s: IFAIL = %5d\n ** %s\n", call.routine->name,
        number, hard ? "hard failure - execution terminated" : "soft failure - control returned");
    chebport_send_message(message);
    if (hard)
        exit(EXIT_FAILURE);
}

/* Fills in the NagError, and prints or calls its handler as it asks. Without one, the program ends.
 */
static void report_through_nag_error(nag_call call, int code, const char *text) {
    NagError by_default = {.print = Nag_TRUE};
    NagError *const fail = call.status.fail != NAGERR_DEFAULT ? call.status.fail : &by_default;
    fail->code = code;
    (void)snprintf(fail->message, sizeof fail->message, "%s:\n%s: %s", chebport_name_of_code(code),
                   call.routine->name, text);
    if (fail->print) {
        char lines[sizeof fail->message + 1];
        (void)snprintf(lines, sizeof lines, "%s\n", fail->message);
        chebport_send_message_to(stderr, lines);
    }
    if (fail->handler != NULL)
        fail->handler(fail->message, code, call.routine->name);
    if (fail == &by_default)
        exit(EXIT_FAILURE);
}

void chebport_fail(nag_call call, fault what, const char *format, ...) {
    if (!is_by_value(call) && *call.status.ifail > 0) {
        set_ifail(call.status.ifail, what.ifail);
        return;
    }
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (is_by_value(call))
        report_through_nag_error(call, what.code, text);
    else
        report_through_ifail(call, what.ifail, text);
}
