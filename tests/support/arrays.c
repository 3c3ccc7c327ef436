#include "arrays.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* As a double this is a NaN, and as an integer -1. */
enum { MARK = 0xff };

typedef struct block {
    struct block *next;
    unsigned char *pages, *data; /* pages is NULL for a temporary */
    size_t length, bytes;
    bool is_output;
} block;

static __thread block *blocks;
static __thread placement chosen;

static size_t page_size(void) { return (size_t)sysconf(_SC_PAGESIZE); }

__attribute__((noinline)) void *unwatched_memory(size_t bytes) {
    void *memory = NULL;
    if (posix_memalign(&memory, 2 * sizeof(void *), bytes + 1) != 0 || memory == NULL)
        abort();
    return memset(memory, 0, bytes);
}

static block *new_block(void) {
    block *const b = unwatched_memory(sizeof *b);
    b->next = blocks;
    return blocks = b;
}

static void *guarded(const void *values, chebport_int count, size_t size) {
    const size_t page = page_size();
    block *const b = new_block();
    b->bytes = count > 0 ? (size_t)count * size : 0;
    b->length = (b->bytes / page + 1) * page;
    b->is_output = values == NULL;
    unsigned char *const all =
        mmap(NULL, b->length + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (all == MAP_FAILED || mprotect(all + page, b->length, PROT_READ | PROT_WRITE) != 0)
        abort();
    b->pages = memset(all + page, MARK, b->length);
    b->data = b->pages + (chosen == AT_PAGE_END ? b->length - b->bytes : 0);
    if (values != NULL) {
        memcpy(b->data, values, b->bytes);
        if (mprotect(b->pages, b->length, PROT_READ) != 0)
            abort();
    }
    return b->data;
}

void place_arrays(placement where) { chosen = where; }

const double *input(const double *values, chebport_int count) {
    return guarded(values, count, sizeof *values);
}

const chebport_int *integer_input(const chebport_int *values, chebport_int count) {
    return guarded(values, count, sizeof *values);
}

double *output(chebport_int count) { return guarded(NULL, count, sizeof(double)); }

double *workspace(chebport_int count) {
    double *const array = output(count);
    blocks->is_output = false;
    return array;
}

chebport_int *integer_output(chebport_int count) {
    return guarded(NULL, count, sizeof(chebport_int));
}

const double *input_with(const double *values, chebport_int count, chebport_int index,
                         double value) {
    double *const copy =
        memcpy(temporary(count, sizeof value), values, (size_t)count * sizeof value);
    copy[index] = value;
    return input(copy, count);
}

void *temporary(chebport_int count, size_t size) {
    block *const b = new_block();
    b->bytes = (size_t)count * size;
    b->data = unwatched_memory(b->bytes + size);
    return b->data;
}

size_t bytes_from(const void *start) {
    for (const block *b = blocks; b != NULL; b = b->next)
        if ((uintptr_t)start - (uintptr_t)b->data <= b->bytes)
            return b->bytes - ((uintptr_t)start - (uintptr_t)b->data);
    return SIZE_MAX;
}

static bool is_marked(const unsigned char *bytes, size_t count) {
    return count == 0 || (bytes[0] == MARK && memcmp(bytes, bytes + 1, count - 1) == 0);
}

bool is_untouched(double element) {
    return is_marked((const unsigned char *)&element, sizeof element);
}

bool outputs_are_untouched(void) {
    for (const block *b = blocks; b != NULL; b = b->next)
        if (b->is_output && !is_marked(b->data, b->bytes))
            return false;
    return true;
}

void accept_outputs(void) {
    for (block *b = blocks; b != NULL; b = b->next)
        b->is_output = false;
}

bool release_arrays(void) {
    bool intact = true;
    while (blocks != NULL) {
        block *const b = blocks;
        blocks = b->next;
        if (b->pages != NULL) {
            intact &= is_marked(b->data == b->pages ? b->data + b->bytes : b->pages,
                                b->length - b->bytes);
            munmap(b->pages - page_size(), b->length + 2 * page_size());
        } else {
            free(b->data);
        }
        free(b);
    }
    return intact;
}
