#include "value/language.h"

#include "util/list.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/iri.h"

/* A subtag's place in a tag, RFC 5646, 2.1. They come in this order. */
typedef enum { EXTLANG, SCRIPT, REGION, VARIANT, SINGLETON, EXTENSION, ILL_FORMED } part_t;

/* A tag may be written as the IRI of its code, which is longer. */
enum { LONGEST_TAG = 64, LONGEST_SPELLING = 200 };

typedef struct {
    char two_letter[3];
    char three_letter[4];
    char bibliographic[4];
} iso639_t;

static const iso639_t languages[] = {
#include "value/iso639.inc"
};

static size_t count_while(const char *text, bool (*test)(char))
{
    size_t count = 0;
    while (test(text[count])) {
        count++;
    }
    return count;
}

static part_t part_of(const char *subtag, size_t length, part_t earliest)
{
    const bool is_letters = count_while(subtag, is_letter) == length;
    if (length == 1) {
        return SINGLETON;
    }
    if (earliest >= SINGLETON) {
        return EXTENSION;
    }
    if (is_letters && length <= 4) {
        return length == 2 ? REGION : length == 3 ? EXTLANG : SCRIPT;
    }
    if (length == 3) {
        return count_digits(subtag) == 3 ? REGION : ILL_FORMED;
    }
    return length >= 5 || (length == 4 && is_digit(*subtag)) ? VARIANT : ILL_FORMED;
}

bool language_tag_is_valid(const char *tag)
{
    size_t length = tag ? count_while(tag, is_letter) : 0;
    if (length < 2 || length > 3 || strnlen(tag, LONGEST_TAG + 1) > LONGEST_TAG) {
        return false;
    }
    part_t earliest = EXTLANG;
    part_t part = EXTLANG;
    bool is_private = false;
    for (tag += length; *tag == '-'; tag += length) {
        const bool follows_singleton = part == SINGLETON;
        length = count_while(++tag, is_alphanumeric);
        part = is_private ? EXTENSION : part_of(tag, length, earliest);
        if (length == 0 || length > 8 || part == ILL_FORMED || part < earliest ||
            (follows_singleton && part == SINGLETON)) {
            return false;
        }
        is_private = is_private || (length == 1 && to_lower(*tag) == 'x');
        earliest = part < VARIANT ? part + 1 : part == VARIANT ? VARIANT : SINGLETON;
    }
    return !*tag && part != SINGLETON;
}

static const char *well_formed(apr_pool_t *pool, const char *text)
{
    if (!text || strnlen(text, LONGEST_SPELLING + 1) > LONGEST_SPELLING) {
        return NULL;
    }
    if (language_tag_is_valid(text)) {
        return text;
    }
    char *tag = text_trim(pool, iri_is_web(text) ? text_after_last(text, "/#") : text);
    for (char *at = tag; at && (at = strchr(at, '_')) != NULL;) {
        *at = '-';
    }
    return language_tag_is_valid(tag) ? tag : NULL;
}

/* The first subtag in lower case, padded as the table's codes are. */
static void first_subtag(const char *tag, char code[4])
{
    memset(code, 0, 4);
    for (size_t i = 0; is_letter(tag[i]); i++) {
        code[i] = to_lower(tag[i]);
    }
}

static const iso639_t *find(const char code[4])
{
    for (const iso639_t *row = languages; row < languages + COUNT_OF(languages); row++) {
        if (code[2] ? memcmp(row->three_letter, code, 4) == 0 ||
                          memcmp(row->bibliographic, code, 4) == 0
                    : memcmp(row->two_letter, code, 2) == 0) {
            return row;
        }
    }
    return NULL;
}

static const char *with_code(apr_pool_t *pool, const char *code, const char *tag)
{
    return pool_strcat(pool, code, strchrnul(tag, '-'), NULL);
}

const char *language_tag(apr_pool_t *pool, const char *text)
{
    const char *tag = well_formed(pool, text);
    if (!tag || !is_letter(tag[2])) {
        return tag;
    }
    char code[4];
    first_subtag(tag, code);
    const iso639_t *row = find(code);
    return row && text_equals(row->bibliographic, code) ? with_code(pool, row->two_letter, tag)
                                                        : tag;
}

const char *language_iso639_3(apr_pool_t *pool, const char *text)
{
    const char *tag = well_formed(pool, text);
    if (!tag) {
        return NULL;
    }
    char code[4];
    first_subtag(tag, code);
    const iso639_t *row = find(code);
    return row || code[2] ? with_code(pool, row ? row->three_letter : code, tag) : NULL;
}

const char *language_shortest(apr_pool_t *pool, const char *text)
{
    const char *tag = well_formed(pool, text);
    if (!tag) {
        return NULL;
    }
    char code[4];
    first_subtag(tag, code);
    const iso639_t *row = code[2] ? find(code) : NULL;
    return with_code(pool, row ? row->two_letter : code, tag);
}
