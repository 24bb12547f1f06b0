/* Resolves entities and character references. */
#include "value/markup.h"

#include <stdlib.h>

#include "util/list.h"
#include "util/pool.h"
#include "util/scan.h"
#include "util/utf8.h"

enum { LAST_CHARACTER = 0x10FFFF };

typedef struct {
    char name[sizeof "thetasym"];
    uint16_t character;
} entity_t;

static const entity_t html_entities[] = {
#include "value/tables/entities.inc"
};

static const entity_t xml_entities[] = {
    {"amp", '&'}, {"apos", '\''}, {"gt", '>'}, {"lt", '<'}, {"quot", '"'},
};

/* As in browsers, references from 128 to 159 mean the characters of Windows-1252. */
static const uint16_t windows_characters[] = {
    0x20AC, ' ',    0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, ' ',    0x017D, ' ',    ' ',    0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, ' ',    0x017E, 0x0178,
};

static int compare_with_entity(const void *name, const void *entity)
{
    return strcmp(name, ((const entity_t *)entity)->name);
}

static uint32_t find_entity(const char *name, const entity_t *entities, size_t count)
{
    const entity_t *entity = bsearch(name, entities, count, sizeof *entities, compare_with_entity);
    if (!entity) {
        return 0;
    }
    return entity->character;
}

uint32_t markup_html_entity(const char *name)
{
    return find_entity(name, html_entities, COUNT_OF(html_entities));
}

static uint32_t read_name(const char **at)
{
    char name[sizeof html_entities->name] = "";
    for (size_t i = 0; i < sizeof name - 1 && is_alphanumeric(**at); i++) {
        name[i] = *(*at)++;
    }
    const uint32_t character = find_entity(name, xml_entities, COUNT_OF(xml_entities));
    if (character) {
        return character;
    }
    return markup_html_entity(name);
}

static uint32_t read_number(const char **at)
{
    int base = 10;
    if (scan_one_of(at, "xX")) {
        base = 16;
    }
    int value = 0;
    for (; value <= LAST_CHARACTER && hex_value(**at) >= 0 && hex_value(**at) < base; ++*at) {
        value = value * base + hex_value(**at);
    }
    const bool is_surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (value == 0 || value > LAST_CHARACTER || is_surrogate || value == 0xFFFE ||
        value == 0xFFFF) {
        return 0;
    }
    if (value >= 0x80 && value < 0xA0) {
        return windows_characters[value - 0x80];
    }
    if (value == 0x7F || (value < ' ' && !is_space((char)value))) {
        return ' ';
    }
    return (uint32_t)value;
}

/* Reads what follows an `&`, and moves `at` past it. Gives 0, and stays, if it is no reference. */
static uint32_t read_reference(const char **at)
{
    const char *next = *at;
    uint32_t character = 0;
    if (scan_one_of(&next, "#")) {
        character = read_number(&next);
    } else {
        character = read_name(&next);
    }
    if (!character || !scan_one_of(&next, ";")) {
        return 0;
    }
    *at = next;
    return character;
}

const char *markup_resolve_entities(apr_pool_t *pool, const char *text)
{
    if (!text || !strchr(text, '&')) {
        return text;
    }
    /* No character is longer than its reference. */
    const size_t length = strlen(text);
    char *resolved = pool_alloc(pool, length + 1);
    char *out = resolved;
    for (const char *at = text; *at;) {
        if (*at != '&') {
            *out++ = *at++;
            continue;
        }
        at++;
        uint32_t character = read_reference(&at);
        while (character == '&') {
            character = read_reference(&at);
        }
        if (character) {
            out += utf8_encode(character, out);
        } else {
            *out++ = '&';
        }
    }
    *out = '\0';
    if (strcmp(resolved, text) == 0) {
        return text;
    }
    return resolved;
}
