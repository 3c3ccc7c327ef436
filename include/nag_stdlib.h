/* Memory for callers of the by-value interface. Not affiliated with NAG. */
#ifndef CHEBPORT_NAG_STDLIB_H
#define CHEBPORT_NAG_STDLIB_H

#include <stdlib.h>

/* These two give a null pointer on failure, or if the size overflows. p may be null. */
#define NAG_ALLOC(n, type) NAG_REALLOC(NULL, n, type)
#define NAG_REALLOC(p, n, type) ((type *)chebport_resize(p, (size_t)(n), sizeof(type)))

/* Also sets p to null. */
#define NAG_FREE(p) ((void)(free((void *)(p)), (p) = 0))

#if defined(__GNUC__)
__attribute__((unused))
#endif
static void *
chebport_resize(void *memory, size_t count, size_t size) {
    const size_t most_bytes = ~(size_t)0 / 2;
    return count <= most_bytes / size ? realloc(memory, count > 0 ? count * size : 1) : NULL;
}

#endif
