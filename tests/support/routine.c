#include "check.h"

#include <float.h>

const routine *routines;
NagError last_twin_error;

void register_routine(routine *r) {
    static routine *first;
    routine **link = &first;
    while (*link != NULL && strcmp((*link)->name, r->name) < 0)
        link = &(*link)->next;
    r->next = *link;
    *link = r;
    routines = first;
}

static bool is_result(const argument *a) { return a->kind == IS_RESULT || a->kind == IS_UPDATED; }

/* A count may have been spoilt, so the array's true end counts too. */
static size_t bytes_of(const argument *a) {
    const size_t room = bytes_from(a->at) / a->size;
    return a->at == NULL || a->count < 0
               ? 0
               : a->size * ((size_t)a->count < room ? (size_t)a->count : room);
}

/* The results, end to end. */
static unsigned char *copy_results(const argument_list *list, size_t *total) {
    *total = 0;
    for (const argument *a = list->each; a->kind != END_OF_ARGUMENTS; a++)
        *total += is_result(a) ? bytes_of(a) : 0;
    unsigned char *const copy = unwatched_memory(*total), *next = copy;
    for (const argument *a = list->each; a->kind != END_OF_ARGUMENTS; a++)
        if (is_result(a) && bytes_of(a) > 0)
            next = (unsigned char *)memcpy(next, a->at, bytes_of(a)) + bytes_of(a);
    return copy;
}

static void restore_results(const argument_list *list, const unsigned char *copy) {
    for (const argument *a = list->each; a->kind != END_OF_ARGUMENTS; a++) {
        if (is_result(a) && bytes_of(a) > 0) {
            memcpy(a->at, copy, bytes_of(a));
            copy += bytes_of(a);
        }
    }
}

static bool was_refused_for_a_length(const routine *r) {
    char name[20], between_blanks[24];
    return r->lengths != NULL && sscanf(last_message, " ** On entry, %15[a-z0-9] = ", name) == 1 &&
           snprintf(between_blanks, sizeof between_blanks, " %s ", name) > 0 &&
           strstr(r->lengths, between_blanks) != NULL;
}

chebport_int run_both_ways(const routine *r, const void *any_call) {
    void *const call = writable(any_call);
    const argument_list list = r->arguments(call);
    size_t total;
    unsigned char *const before = copy_results(&list, &total);
    chebport_int ifail = -1;
    r->by_reference(call, &ifail);
    bool agree = true;
    last_twin_error = (NagError){.code = NE_NOERROR};
    if (!r->has_no_twin && (ifail == 0 || !was_refused_for_a_length(r))) {
        unsigned char *const first = copy_results(&list, &total);
        restore_results(&list, before);
        r->by_value(call, &last_twin_error);
        unsigned char *const second = copy_results(&list, &total);
        agree = memcmp(first, second, total) == 0 &&
                (ifail == 0) == (last_twin_error.code == NE_NOERROR);
        free(first);
        free(second);
    }
    free(before);
    if (!agree)
        fail_msg("%s gave ifail %ld, and its twin differs: %s", r->name, (long)ifail,
                 last_twin_error.message);
    return ifail;
}

void *standard_problem(const routine *r, chebport_int size) {
    seed((uint64_t)size);
    return r->make(size, false);
}

bool succeeds(const routine *r, void *call, bool by_value) {
    chebport_int ifail = 0;
    NagError fail = {.code = NE_NOERROR};
    if (by_value && !r->has_no_twin) {
        r->by_value(call, &fail);
    } else {
        ifail = -1;
        r->by_reference(call, &ifail);
    }
    return ifail == 0 && fail.code == NE_NOERROR;
}

void soil_workspace(const routine *r, void *call, double value) {
    const argument_list list = r->arguments(call);
    for (const argument *a = list.each; a->kind != END_OF_ARGUMENTS; a++)
        for (size_t i = 0; a->kind == IS_WORKSPACE && i < bytes_of(a); i += a->size)
            memcpy((char *)a->at + i, &value, a->size);
}

/* FNV-1a */
uint64_t mixed(uint64_t hash, const void *bytes, size_t count) {
    for (size_t i = 0; i < count; i++)
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * UINT64_C(0x100000001b3);
    return hash;
}

uint64_t digest_of(const routine *r, void *call) {
    const argument_list list = r->arguments(call);
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (const argument *a = list.each; a->kind != END_OF_ARGUMENTS; a++) {
        for (size_t i = 0; is_result(a) && i < bytes_of(a); i += a->size) {
            double element = 0;
            memcpy(&element, (char *)a->at + i, a->size);
            if (isnan(element))
                element = NAN;
            hash = mixed(hash, &element, sizeof element);
        }
    }
    return hash;
}

double relative_difference(const routine *r, void *first, void *second) {
    const argument_list of_first = r->arguments(first), of_second = r->arguments(second);
    const argument *a = of_first.each, *b = of_second.each;
    while (a->kind != IS_RESULT)
        a++, b++;
    if (digest_of(r, first) == digest_of(r, second))
        return 0;
    const double *const p = a->at, *const q = b->at;
    double difference = 0, size = DBL_MIN;
    for (size_t i = 0; i < bytes_of(a) / sizeof *p; i++) {
        if (!is_untouched(p[i]) || !is_untouched(q[i])) {
            difference = fmax(difference, largest_difference(p + i, 1, q + i, 1));
            size = fmax(size, fabs(p[i]));
        }
    }
    return difference / size;
}
