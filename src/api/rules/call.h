/* How a call reports success or failure, through either interface.
 *
 * Each entry point makes a nag_call, from its own name and its ifail or NagError argument, and
 * passes it to a function in this folder. That function checks the arguments once for both
 * interfaces. The nag_call decides what the user sees: ifail or a code, x(3) or x[2]. */
#ifndef CHEBPORT_API_RULES_CALL_H
#define CHEBPORT_API_RULES_CALL_H

#include "base/compiler.h"
#include "nag_types.h"

#include <stdbool.h>

typedef struct {
    const char *name;
    enum { BY_REFERENCE, BY_VALUE } kind;
} nag_routine;

/* It has only two words, so that it travels in registers and a short routine needs no stack frame.
 */
typedef struct {
    const nag_routine *routine;
    union {
        chebport_int *ifail; /* by reference */
        NagError *fail;      /* by value; it may be null */
    } status;
} nag_call;

static inline nag_call with_ifail(const nag_routine *called, chebport_int *ifail) {
    return (nag_call){called, {.ifail = ifail}};
}
static inline nag_call with_nag_error(const nag_routine *called, NagError *fail) {
    return (nag_call){called, {.fail = fail}};
}

static inline bool is_by_value(nag_call call) { return call.routine->kind == BY_VALUE; }

/* The name of an argument that the two interfaces call differently. */
static inline const char *named(nag_call call, const char *in_fortran, const char *in_c) {
    return is_by_value(call) ? in_c : in_fortran;
}

/* An error or warning, as its ifail number and as its NagError code. */
typedef struct {
    int ifail, code;
} fault;

#define FAULT(ifail, code) ((fault){ifail, code})

/* A declared length is too short. A by-value call declares none, and so never gives this code. */
#define SHORT_ARRAY FAULT(1, NE_INTERNAL_ERROR)

/* Old programs pass a literal, in read-only memory, so an unchanged ifail must not be stored. */
static inline void set_ifail(chebport_int *ifail, int number) {
    if (*ifail != number)
        *ifail = number;
}

/* Ends the call with ifail 0 or NE_NOERROR. */
static inline void succeed(nag_call call) {
    if (!is_by_value(call))
        set_ifail(call.status.ifail, 0);
    else if (call.status.fail != NAGERR_DEFAULT)
        call.status.fail->code = NE_NOERROR;
}

/* Ends the call with an error or warning and a printf-style message, as its status asks. That may
 * end the program. */
INTERNAL COLD PRINTF_LIKE(3) void chebport_fail(nag_call call, fault what, const char *format, ...);

/* Calls chebport_fail and is then false, so that checks chain with && and the first failure wins.
 */
#define FAIL(...) (chebport_fail(__VA_ARGS__), false)

/* These format the arguments of a message. WHOLE goes with %lld and the others with %s. REAL has
 * enough digits to read back as x.
 * ELEMENT is "x(3)" or "x[2]" for i = 2, and ELEMENT_IS adds " = " and its value. */
#define WHOLE(i) ((long long)(i))
#define REAL(x) chebport_format_real((char[PHRASE_SIZE]){0}, x)
#define ELEMENT(call, name, i) chebport_format_element((char[PHRASE_SIZE]){0}, call, name, i, NULL)
#define ELEMENT_IS(call, name, x, i)                                                               \
    chebport_format_element((char[PHRASE_SIZE]){0}, call, name, i, &(x)[i])

/* Returns "NE_INT" for NE_INT, and so on. */
INTERNAL COLD const char *chebport_name_of_code(int code);

/* The functions behind REAL and ELEMENT, which write into text and return it. */
enum { PHRASE_SIZE = 80 };
INTERNAL COLD const char *chebport_format_real(char text[PHRASE_SIZE], double x);
INTERNAL COLD const char *chebport_format_element(char text[PHRASE_SIZE], nag_call call,
                                                  const char *name, size_t i, const double *value);

#endif
