/* A run of bytes that grows, and lives as long as its pool. */
#ifndef MLR_UTIL_BUFFER_H
#define MLR_UTIL_BUFFER_H

#include <apr_pools.h>
#include <stdbool.h>
#include <string.h>

typedef struct {
    apr_pool_t *pool;
    char *data;
    size_t length;
    size_t capacity;
    size_t limit;    /* see buffer_set_limit() */
    size_t usable;   /* the capacity, or less of it where the limit comes first */
    bool overflowed; /* the limit or the memory ran out, so bytes are missing */
    char **heap;     /* set once the bytes have moved out of the pool */
} buffer_t;

buffer_t buffer_make(apr_pool_t *pool);

/* Empties the buffer, and frees at once what it has outside its pool. */
void buffer_release(buffer_t *buffer);

/* Sets the most that the buffer may hold, which is no less than it holds; 0 for no limit. */
void buffer_set_limit(buffer_t *buffer, size_t limit);

/* One byte always stays free, for the NUL of buffer_text(). */
static inline bool buffer_has_room(const buffer_t *buffer, size_t extra)
{
    return extra < buffer->usable - buffer->length;
}

/* Makes room for `extra` more bytes and a NUL. When it cannot, it stops the work that runs under a
 * budget; elsewhere it sets `overflowed` and returns false. */
bool buffer_reserve(buffer_t *buffer, size_t extra);

/* The content with a NUL after it, or NULL when there is none. Valid until the next addition. */
const char *buffer_text(buffer_t *buffer);

static inline void buffer_add(buffer_t *buffer, const char *bytes, size_t length)
{
    if (length > 0 && (buffer_has_room(buffer, length) || buffer_reserve(buffer, length))) {
        memcpy(buffer->data + buffer->length, bytes, length);
        buffer->length += length;
    }
}

static inline void buffer_add_text(buffer_t *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

static inline void buffer_add_char(buffer_t *buffer, char c)
{
    buffer_add(buffer, &c, 1);
}

/* Adds `part`, after `separator` unless it is the first. A NULL part adds nothing. */
void buffer_add_part(buffer_t *buffer, const char *separator, const char *part);

/* Adds the text, with each character of `special` replaced by the escape at the same position. */
void buffer_add_escaped(buffer_t *buffer, const char *text, const char *special,
                        const char *const *escapes);

#endif
