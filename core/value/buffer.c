#include "value/buffer.h"

#include <stdlib.h>

/* A pool cannot give back an outgrown block, so large buffers move to the heap. */
enum { FIRST_CAPACITY = 96, LARGEST_IN_POOL = 64 * 1024 };

buffer_t buffer_make(apr_pool_t *pool)
{
    return (buffer_t){.pool = pool};
}

static apr_status_t free_heap(void *heap)
{
    free(*(char **)heap);
    return APR_SUCCESS;
}

static char *grow_on_heap(buffer_t *buffer, size_t capacity)
{
    if (!buffer->heap) {
        buffer->heap = apr_pcalloc(buffer->pool, sizeof *buffer->heap);
        apr_pool_cleanup_register(buffer->pool, buffer->heap, free_heap, apr_pool_cleanup_null);
    }
    char *data = realloc(*buffer->heap, capacity);
    if (data) {
        *buffer->heap = data;
    }
    return data;
}

static bool grow(buffer_t *buffer, size_t capacity)
{
    const bool must_copy = !buffer->heap || !*buffer->heap;
    char *data = capacity > LARGEST_IN_POOL ? grow_on_heap(buffer, capacity)
                                            : apr_palloc(buffer->pool, capacity);
    if (!data) {
        return false;
    }
    if (must_copy && buffer->length > 0) {
        memcpy(data, buffer->data, buffer->length);
    }
    buffer->data = data;
    buffer->capacity = capacity;
    return true;
}

bool buffer_reserve(buffer_t *buffer, size_t extra)
{
    const size_t needed = buffer->length + extra + 1;
    if (needed <= buffer->capacity) {
        return true;
    }
    size_t capacity = buffer->capacity ? buffer->capacity * 2 : FIRST_CAPACITY;
    if (capacity < needed) {
        capacity = needed;
    }
    if (buffer->limit && capacity > buffer->limit) {
        capacity = buffer->limit + 1;
    }
    if (buffer->overflowed || capacity < needed || !grow(buffer, capacity)) {
        buffer->overflowed = true;
        return false;
    }
    return true;
}

const char *buffer_text(buffer_t *buffer)
{
    if (buffer->length == 0) {
        return NULL;
    }
    buffer->data[buffer->length] = '\0';
    return buffer->data;
}

void buffer_add_part(buffer_t *buffer, const char *separator, const char *part)
{
    if (!part) {
        return;
    }
    if (buffer->length > 0) {
        buffer_add_text(buffer, separator);
    }
    buffer_add_text(buffer, part);
}

void buffer_add_escaped(buffer_t *buffer, const char *text, const char *special,
                        const char *const *escapes)
{
    while (*text) {
        const size_t plain = strcspn(text, special);
        buffer_add(buffer, text, plain);
        text += plain;
        if (*text) {
            buffer_add_text(buffer, escapes[strchr(special, *text) - special]);
            text++;
        }
    }
}
