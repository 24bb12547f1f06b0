/* Enlarges a document in the ways that make a conversion costly: long values, and many elements. */
#include "amplify.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static size_t below(size_t limit, unsigned short seed[3])
{
    return (size_t)nrand48(seed) % limit;
}

/* Half of the room, a quarter, an eighth and so on are equally likely. */
static size_t some_of(size_t room, unsigned short seed[3])
{
    return room >> (1 + below(6, seed));
}

static void open_gap(char *at, const char *end, size_t size)
{
    memmove(at + size, at, (size_t)(end - at));
}

size_t lengthen_a_value(char *xml, size_t length, size_t capacity, unsigned short seed[3])
{
    static const char *const units[] = {"a", "^", "-abcde", " a", "/", "&amp;", "\xC3\xA9"};
    const char *unit = units[below(sizeof units / sizeof *units, seed)];
    const size_t count = some_of(capacity - length, seed) / strlen(unit);

    /* A value ends before an end tag or a closing quotation mark. */
    for (size_t at = below(length + 1, seed); at + 1 < length; at++) {
        if (memcmp(xml + at, "</", 2) == 0 || memcmp(xml + at, "'>", 2) == 0) {
            open_gap(xml + at, xml + length, count * strlen(unit));
            for (size_t i = 0; i < count * strlen(unit); i++) {
                xml[at + i] = unit[i % strlen(unit)];
            }
            return length + count * strlen(unit);
        }
    }
    return length;
}

/* The length of the element that starts at `start`, or 0 if it does not end. */
static size_t element_length(const char *start, const char *end)
{
    int depth = 0;
    for (const char *at = start + 1; at < end; at++) {
        const bool is_end_tag = at[-1] == '<' && *at == '/';
        const bool ends_empty_element = at[-1] == '/' && *at == '>';
        if (is_end_tag || ends_empty_element) {
            depth--;
        } else if (at[-1] == '<') {
            depth++;
        }
        if (*at == '>' && depth <= 0) {
            return (size_t)(at + 1 - start);
        }
    }
    return 0;
}

/* A graph holds equal values once, so each copy gets its number before its first end tag. */
static void write_copy(char *to, const char *element, size_t size, size_t number)
{
    const char *end_tag = memmem(element, size, "</", 2);
    size_t head = size;
    if (end_tag) {
        head = (size_t)(end_tag - element);
    }
    char digits[8];
    snprintf(digits, sizeof digits, "%05zu", number % 100000);
    memcpy(to, element, head);
    memcpy(to + head, digits, 5);
    memcpy(to + head + 5, element + head, size - head);
}

size_t repeat_an_element(char *xml, size_t length, size_t capacity, unsigned short seed[3])
{
    for (size_t at = 1 + below(length + 1, seed); at + 1 < length; at++) {
        if (xml[at] != '<' || xml[at + 1] == '/') {
            continue;
        }
        const size_t size = element_length(xml + at, xml + length);
        if (size == 0) {
            return length;
        }
        const size_t count = some_of(capacity - length, seed) / (size + 5);
        char *copies = xml + at + size;
        open_gap(copies, xml + length, count * (size + 5));
        for (size_t i = 0; i < count; i++) {
            write_copy(copies + i * (size + 5), xml + at, size, i);
        }
        return length + count * (size + 5);
    }
    return length;
}
