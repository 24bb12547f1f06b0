/* Grows a buffer: inside its pool while it is small, and on the heap once it is large. */
#include "util/buffer.h"

#include <stdlib.h>

#include "util/budget.h"
#include "util/pool.h"

/* A pool cannot give back an outgrown block, so large buffers move to the heap. */
enum { FIRST_CAPACITY = 96, LARGEST_IN_POOL = 64 * 1024, LARGEST_DOUBLED = 1024 * 1024 };

buffer_t buffer_make(apr_pool_t *pool)
{
    return (buffer_t){.pool = pool};
}

void buffer_set_limit(buffer_t *buffer, size_t limit)
{
    buffer->limit = limit;
    buffer->usable = buffer->capacity;
    if (limit > 0 && limit < buffer->capacity) {
        buffer->usable = limit + 1;
    }
}

/* The block is shrunk first. Once glibc has seen a large block freed, it lets every thread keep
 * twice that much, which malloc_trim() does not take back. */
static apr_status_t free_heap(void *heap)
{
    char *block = *(char **)heap;
    char *shrunk = realloc(block, 1);
    free(shrunk ? shrunk : block);
    return APR_SUCCESS;
}

void buffer_release(buffer_t *buffer)
{
    if (buffer->heap) {
        apr_pool_cleanup_run(buffer->pool, buffer->heap, free_heap);
    }
    *buffer = buffer_make(buffer->pool);
}

/* The cleanup is given a pointer that lives in the pool, since the buffer_t itself may be on a
 * stack that is gone by then. Returns NULL when the system has no memory left. */
static char *grow_on_heap(buffer_t *buffer, size_t capacity)
{
    if (!buffer->heap) {
        buffer->heap = pool_calloc(buffer->pool, sizeof *buffer->heap);
        apr_pool_cleanup_register(buffer->pool, buffer->heap, free_heap, apr_pool_cleanup_null);
    }
    budget_charge(buffer->pool, capacity - buffer->capacity);
    char *data = realloc(*buffer->heap, capacity);
    if (data) {
        *buffer->heap = data;
    }
    return data;
}

static bool grow(buffer_t *buffer, size_t capacity)
{
    /* realloc() carries over the bytes that are on the heap already. */
    const bool must_copy = !buffer->heap || !*buffer->heap;
    char *data = NULL;
    if (capacity > LARGEST_IN_POOL) {
        data = grow_on_heap(buffer, capacity);
    } else {
        data = pool_alloc(buffer->pool, capacity);
    }
    if (!data) {
        return false;
    }
    if (must_copy && buffer->length > 0) {
        memcpy(data, buffer->data, buffer->length);
    }
    buffer->data = data;
    buffer->capacity = capacity;
    buffer_set_limit(buffer, buffer->limit);
    return true;
}

/* The budget counts the capacity, so a large buffer grows by small steps. realloc() moves it
 * without copying. */
static size_t next_capacity(const buffer_t *buffer)
{
    if (buffer->capacity == 0) {
        return FIRST_CAPACITY;
    }
    if (buffer->capacity > LARGEST_DOUBLED) {
        return buffer->capacity + buffer->capacity / 8;
    }
    return 2 * buffer->capacity;
}

static void overflow(buffer_t *buffer, budget_status_t status)
{
    buffer->overflowed = true;
    budget_stop(status);
}

bool buffer_reserve(buffer_t *buffer, size_t extra)
{
    if (buffer_has_room(buffer, extra)) {
        return true;
    }
    if (buffer->overflowed) {
        return false;
    }
    if (buffer->limit && buffer->length + extra > buffer->limit) {
        overflow(buffer, BUDGET_OVER_OUTPUT);
        return false;
    }
    size_t capacity = next_capacity(buffer);
    if (capacity <= buffer->length + extra) {
        capacity = buffer->length + extra + 1;
    }
    if (!grow(buffer, capacity)) {
        overflow(buffer, BUDGET_OUT_OF_MEMORY);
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
            const size_t position = (size_t)(strchr(special, *text) - special);
            buffer_add_text(buffer, escapes[position]);
            text++;
        }
    }
}
