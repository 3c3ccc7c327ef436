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

/* Writes a character below U+10000 as one to three bytes of UTF-8, and returns their end. */
static unsigned char *put_utf8(unsigned char *next, unsigned code) {
    const unsigned more = code < 0x80 ? 0 : code < 0x800 ? 1 : 2;
    *next++ = (unsigned char)((more == 0 ? 0 : more == 1 ? 0xc0 : 0xe0) | code >> 6 * more);
    for (unsigned left = more; left > 0; left--)
        *next++ = (unsigned char)(0x80 | (code >> 6 * (left - 1) & 0x3f));
    return next;
}

/* Converts UTF-16 to UTF-8 in new memory. No number or separator needs a surrogate pair, so each
 * half of one becomes the replacement character. */
static char *from_utf16(const unsigned char *bytes, size_t *size) {
    const bool is_big_endian = bytes[0] == 0xfe;
    unsigned char *const text = malloc(*size / 2 * 3), *next = text;
    for (size_t i = 2; text != NULL && i + 1 < *size; i += 2) {
        const unsigned unit = 256U * bytes[i + !is_big_endian] + bytes[i + is_big_endian];
        next = put_utf8(next, 0xd800 <= unit && unit < 0xe000 ? 0xfffd : unit);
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

/* The length of the UTF-8 sequence at the front of a text, or 0 if it is not one that XML allows.
 */
static size_t utf8_length(span text) {
    static const unsigned long least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *const bytes = (const unsigned char *)text.start;
    const size_t length = *bytes < 0x80 ? 1 : *bytes < 0xe0 ? 2 : *bytes < 0xf0 ? 3 : 4;
    if (length == 1)
        return 1;
    if (*bytes < 0xc0 || *bytes > 0xf4 || length > length_of(text))
        return 0;
    unsigned long code = *bytes & 0x7fU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    const bool is_reserved = (0xd800 <= code && code < 0xe000) || code == 0xfffe || code == 0xffff;
    return code < least[length] || code > 0x10ffff || is_reserved ? 0 : length;
}

void copy_printable(char *copy, size_t size, span text) {
    unsigned char *next = (unsigned char *)copy;
    while (!is_empty(text) && (size_t)(next - (unsigned char *)copy) + 4 < size) {
        const unsigned byte = (unsigned char)*text.start;
        const size_t length = utf8_length(text);
        if (length > 1)
            next = (unsigned char *)memcpy(next, text.start, length) + length;
        else
            next = put_utf8(next, byte < 0x20 || (0x7f <= byte && byte < 0xa0) ? ' ' : byte);
        text.start += starts_with(text, "\"\"") ? 2 : length > 1 ? length : 1;
    }
    *next = '\0';
}
