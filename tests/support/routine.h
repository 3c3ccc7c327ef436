/* Each routine is described once, in routines/. Its twin is its by-value form. Tests of what must
 * hold of them all go through the table of those descriptions.
 *
 * A call's arguments are a struct, so that a test can spoil one of them. prepare_* gives a valid
 * call, with guarded arrays of the least documented size. run_* makes it with ifail = -1, makes it
 * again by value, requires the two to agree bit for bit, and returns ifail. */
#ifndef TESTS_ROUTINE_H
#define TESTS_ROUTINE_H

#include "problems.h"

#include <math.h>
#include <nag.h>
#include <string.h>

typedef enum {
    END_OF_ARGUMENTS,
    IS_ABSCISSAE, /* the address of a pointer to numbers that usually lie in [1, 3] */
    IS_REALS,     /* the same for other numbers */
    IS_PLACE,     /* one abscissa */
    IS_REAL,
    IS_COUNT,    /* an integer that says how much to read, and so must not grow */
    IS_INTEGER,  /* one that the routine can check against another */
    IS_INTEGERS, /* the address of a pointer to those */
    IS_UPDATED,  /* abscissae that are read and written */
    IS_RESULT,
    IS_WORKSPACE
} argument_kind;

typedef struct {
    argument_kind kind;
    void *at;
    chebport_int count;
    size_t size; /* of an element that is written */
} argument;

// clang-format off
#define ABSCISSAE(pointer, count) {IS_ABSCISSAE, (void *)&(pointer), count, 0}
#define REALS(pointer, count) {IS_REALS, (void *)&(pointer), count, 0}
#define PLACE(x) {IS_PLACE, &(x), 1, 0}
#define A_REAL(x) {IS_REAL, &(x), 1, 0}
#define A_COUNT(n) {IS_COUNT, &(n), 1, 0}
#define INTEGER(n) {IS_INTEGER, &(n), 1, 0}
#define INTEGERS(pointer, count) {IS_INTEGERS, (void *)&(pointer), count, 0}
#define UPDATED(array, count) {IS_UPDATED, array, count, sizeof *(array)}
#define RESULT(array, count) {IS_RESULT, array, count, sizeof *(array)}
#define WORKSPACE(array, count) {IS_WORKSPACE, array, count, sizeof *(array)}
// clang-format on

typedef struct {
    argument each[28];
} argument_list;

typedef struct routine {
    const char *name;
    /* A problem that depends on the size, which is at least 3, and on the seed. Unless it is to be
     * awkward, it is well scaled and succeeds. */
    void *(*make)(chebport_int size, bool awkward);
    argument_list (*arguments)(void *call);
    void (*by_reference)(void *call, chebport_int *ifail);
    void (*by_value)(void *call, NagError *fail); /* leaves its results in the same places */
    /* An ifail from 1 to last_refusal comes with no results. A higher one, up to last_error, is a
     * warning and comes with them. */
    int last_refusal, last_error;
    const char *lengths; /* arguments that the twin lacks, each between blanks */
    bool has_no_twin, never_prints;
    bool allocates;                   /* even in its Fortran-style form */
    void (*verify)(const void *call); /* what more must hold of any success; or NULL */
    struct routine *next;
} routine;

/* In order of name. */
extern const routine *routines;
void register_routine(routine *r);

#define EACH_ROUTINE(r) for (const routine *(r) = routines; (r) != NULL; (r) = (r)->next)

/* Describes `name`, given functions on its type of call: make and list, call_NAME and twin_NAME.
 * The rest are members of `routine`. It defines run_NAME, which a header in routines/ declares for
 * the unit tests. */
#define ROUTINE(routine_name, type, make_call, list, ...)                                          \
    static void *make_any_##routine_name(chebport_int size, bool awkward) {                        \
        const type made = make_call(size, awkward);                                                \
        return memcpy(temporary(1, sizeof made), &made, sizeof made);                              \
    }                                                                                              \
    static argument_list list_any_##routine_name(void *call) { return list(call); }                \
    static void call_any_##routine_name(void *call, chebport_int *ifail) {                         \
        call_##routine_name(call, ifail);                                                          \
    }                                                                                              \
    static void twin_any_##routine_name(void *call, NagError *fail) {                              \
        twin_##routine_name(call, fail);                                                           \
    }                                                                                              \
    static routine routine_name##_routine = {.name = #routine_name,                                \
                                             .make = make_any_##routine_name,                      \
                                             .arguments = list_any_##routine_name,                 \
                                             .by_reference = call_any_##routine_name,              \
                                             .by_value = twin_any_##routine_name,                  \
                                             __VA_ARGS__};                                         \
    __attribute__((constructor)) static void register_##routine_name(void) {                       \
        register_routine(&routine_name##_routine);                                                 \
    }                                                                                              \
    chebport_int run_##routine_name(const type *call);                                             \
    chebport_int run_##routine_name(const type *call) {                                            \
        return run_both_ways(&routine_name##_routine, call);                                       \
    }                                                                                              \
    struct routine_name##_is_described

/* In place of twin_NAME. */
#define NO_TWIN(routine_name)                                                                      \
    static void twin_##routine_name(void *call, NagError *fail) { (void)call, (void)fail; }        \
    struct routine_name##_has_no_twin

/* For a member that is not declared const. */
static inline void *writable(const void *address) {
    void *same;
    memcpy(&same, &address, sizeof same);
    return same;
}

/* A scalar result may be stored in the call itself. */
chebport_int run_both_ways(const routine *r, const void *call);

/* How the twin ended in the last run_*. */
extern NagError last_twin_error;

/* The problem of this size, whatever was made before. */
void *standard_problem(const routine *r, chebport_int size);

/* Calls one way only, or the Fortran way if there is no twin. Returns whether that succeeded. */
bool succeeds(const routine *r, void *call, bool by_value);

/* Puts a value in every workspace that holds no result yet. */
void soil_workspace(const routine *r, void *call, double value);

/* A hash of the bits of the results, in which all NaNs are alike. */
uint64_t digest_of(const routine *r, void *call);
uint64_t mixed(uint64_t hash, const void *bytes, size_t count);

/* The largest difference in the first result of two calls, which is real if they differ, over its
 * largest element.
 */
double relative_difference(const routine *r, void *first, void *second);

#endif
