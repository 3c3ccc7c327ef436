#include "text.h"

#include <stdlib.h>
#include <string.h>

/* Reads to the end, or until past the limit. Returns NULL if memory runs out. */
static char *read_bytes(FILE *file, size_t *size) {
    char *bytes = NULL;
    *size = 0;
    for (size_t room = 4096;; room = room < MOST_BYTES / 4 ? 4 * room : MOST_BYTES + 1) {
        char *const larger = realloc(bytes, room);
        if (larger == NULL) {
            free(bytes);
            return NULL;
        }
        bytes = larger;
        *size += fread(bytes + *size, 1, room - *size, file);
        if (*size < room || *size > MOST_BYTES)
            return bytes;
    }
}

/* Each unit becomes one to three bytes. No number or separator needs a pair of them. */
static char *from_utf16(const unsigned char *bytes, size_t *size) {
    const bool is_big_endian = bytes[0] == 0xfe;
    unsigned char *const text = malloc(*size / 2 * 3), *next = text;
    for (size_t i = 2; text != NULL && i + 1 < *size; i += 2) {
        const unsigned unit = 256U * bytes[i + !is_big_endian] + bytes[i + is_big_endian];
        const unsigned more = unit < 0x80 ? 0 : unit < 0x800 ? 1 : 2;
        *next++ = (unsigned char)((more == 0 ? 0 : more == 1 ? 0xc0 : 0xe0) | unit >> 6 * more);
        for (unsigned left = more; left > 0; left--)
            *next++ = (unsigned char)(0x80 | (unit >> 6 * (left - 1) & 0x3f));
    }
    *size = text != NULL ? (size_t)(next - text) : 0;
    return (char *)text;
}

char *read_text(FILE *file, span *text, const char **cause) {
    size_t size;
    char *bytes = read_bytes(file, &size);
    *cause = "out of memory";
    if (bytes == NULL)
        return NULL;
    if (ferror(file) || size > MOST_BYTES) {
        *cause = ferror(file) ? "the file cannot be read"
                              : "the file is larger than the limit of 16 MiB";
        free(bytes);
        return NULL;
    }
    if (size >= 2 && (memcmp(bytes, "\xff\xfe", 2) == 0 || memcmp(bytes, "\xfe\xff", 2) == 0)) {
        char *const decoded = from_utf16((const unsigned char *)bytes, &size);
        free(bytes);
        if (decoded == NULL)
            return NULL;
        bytes = decoded;
    }
    *text = (span){bytes, bytes + size};
    if (size >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0)
        text->start += 3;
    if (text->end > text->start && text->end[-1] == '\x1a') /* the end-of-file mark of DOS */
        text->end--;
    return bytes;
}

span take_line(span *text) {
    span line = {text->start, text->start};
    while (line.end < text->end && *line.end != '\n' && *line.end != '\r')
        line.end++;
    text->start = line.end < text->end ? line.end + 1 : line.end;
    if (text->start < text->end && *line.end == '\r' && *text->start == '\n')
        text->start++;
    while (line.end > line.start && (line.end[-1] == '\0' || line.end[-1] == ' '))
        line.end--;
    return line;
}
