/* Hashes the parser's events. An element's digest goes into its parent's when it ends. */
#include "package/digests.h"

#include <xxhash.h>

#include "util/budget.h"
#include "util/text.h"
#include "xml/parser.h"

typedef struct {
    size_t position;
    uint64_t outer; /* the parent's digest, up to and with this element's start tag */
} open_element_t;

typedef struct {
    xml_problems_t problems;
    buffer_t digests;
    buffer_t open; /* a stack of open_element_t */
    uint64_t digest;
} hasher_t;

uint64_t digest_add(uint64_t digest, const void *bytes, size_t length)
{
    return XXH3_64bits_withSeed(bytes, length, digest);
}

static void on_start(void *baton, const xml_tag_t *tag)
{
    hasher_t *hasher = baton;
    open_element_t element = {
        .position = hasher->digests.length,
        .outer = digest_add(hasher->digest, tag->name, strlen(tag->name)),
    };
    const char *const *attribute = (const char *const *)tag->attributes;
    for (int i = 0; i < tag->attribute_count; i++, attribute += XML_POINTERS_PER_ATTRIBUTE) {
        const uint64_t name =
            digest_add(0, attribute[XML_LOCAL_NAME], strlen(attribute[XML_LOCAL_NAME]));
        element.outer += digest_add(name, attribute[XML_VALUE],
                                    (size_t)(attribute[XML_VALUE_END] - attribute[XML_VALUE]));
    }
    hasher->digest = 0;
    buffer_add(&hasher->digests, (const char *)&hasher->digest, sizeof hasher->digest);
    buffer_add(&hasher->open, (const char *)&element, sizeof element);
    if (budget_status() != BUDGET_KEPT) {
        xml_fail(&hasher->problems, tag->line, "over the budget");
    }
}

static void on_end(void *baton)
{
    hasher_t *hasher = baton;
    if (hasher->open.overflowed || hasher->digests.overflowed) {
        return;
    }
    open_element_t element;
    hasher->open.length -= sizeof element;
    memcpy(&element, hasher->open.data + hasher->open.length, sizeof element);
    memcpy(hasher->digests.data + element.position, &hasher->digest, sizeof hasher->digest);
    hasher->digest = digest_add(element.outer, &hasher->digest, sizeof hasher->digest);
}

/* The parser cuts a text where it likes, so this goes byte by byte, as FNV-1a does. */
static void on_text(void *baton, const char *bytes, size_t length)
{
    static const uint64_t fnv_prime = 0x100000001b3;
    hasher_t *hasher = baton;
    for (size_t i = 0; i < length; i++) {
        if (!is_space(bytes[i])) {
            hasher->digest = (hasher->digest ^ (unsigned char)bytes[i]) * fnv_prime;
        }
    }
}

buffer_t digests_of_elements(apr_pool_t *pool, const xml_source_t *source)
{
    hasher_t hasher = {
        .problems.pool = pool, .digests = buffer_make(pool), .open = buffer_make(pool)};
    xml_parse(source, &(xml_events_t){on_start, on_end, on_text, &hasher}, &hasher.problems);
    return hasher.digests;
}

uint64_t digest_at(const buffer_t *digests, size_t position)
{
    uint64_t digest = 0;
    if (position < digests->length / sizeof digest) {
        memcpy(&digest, digests->data + position * sizeof digest, sizeof digest);
    }
    return digest;
}
