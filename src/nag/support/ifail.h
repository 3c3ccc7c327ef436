/* Ending a call with an error number, as its ifail asks. */
#ifndef CHEBPORT_NAG_SUPPORT_IFAIL_H
#define CHEBPORT_NAG_SUPPORT_IFAIL_H

#include "base/backend.h"
#include "chebport.h"

#include <stdbool.h>

typedef struct {
    const char *routine;
    chebport_int *ifail;
} nag_call;

/* Old programs pass a literal, in read-only memory, so an unchanged ifail must not be stored. */
static inline void set_ifail(chebport_int *ifail, int number) {
    if (*ifail != number)
        *ifail = number;
}

/* Sets ifail to `number`, sends the printf-style message unless ifail was positive, and ends the
 * program if it was 0. */
INTERNAL COLD PRINTF_LIKE(3) void chebport_fail(nag_call call, int number, const char *format, ...);

/* The same as a false value, so that checks chain with && and the first failure wins. */
#define FAIL(...) (chebport_fail(__VA_ARGS__), false)

/* Arguments for a message: WHOLE goes with %lld, and REAL, which reads back as x, with %s. */
#define WHOLE(i) ((long long)(i))
#define REAL(x) chebport_format_real((char[REAL_TEXT_SIZE]){0}, x)

enum { REAL_TEXT_SIZE = 32 };
INTERNAL COLD const char *chebport_format_real(char text[REAL_TEXT_SIZE], double x);

#endif
