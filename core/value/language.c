/* Checks the form of language tags, and converts their first subtag among the codes of ISO 639. */
#include "value/language.h"

#include "util/list.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/iri.h"

/* A subtag's place in a tag, RFC 5646, 2.1. They come in this order. */
typedef enum { EXTLANG, SCRIPT, REGION, VARIANT, SINGLETON, EXTENSION, ILL_FORMED } part_t;

/* A tag may be written as the IRI of its code, which is longer. */
enum { LONGEST_SUBTAG = 8, LONGEST_TAG = 64, LONGEST_SPELLING = 200 };

typedef struct {
    char two_letter[3];
    char three_letter[4];
    char bibliographic[4]; /* ISO 639-2/B, such as "fre", where that differs */
} iso639_t;

static const iso639_t languages[] = {
#include "value/tables/iso639.inc"
};

static size_t count_while(const char *text, bool (*test)(char))
{
    size_t count = 0;
    while (test(text[count])) {
        count++;
    }
    return count;
}

/* What a subtag is follows from its length, its characters, and the `earliest` part that may still
 * come. */
static part_t part_of(const char *subtag, size_t length, part_t earliest)
{
    const bool is_letters = count_while(subtag, is_letter) == length;
    if (length == 1) {
        return SINGLETON;
    }
    if (earliest >= SINGLETON) {
        return EXTENSION;
    }
    if ((length == 2 && is_letters) || (length == 3 && count_digits(subtag) == 3)) {
        return REGION;
    }
    if (length == 3 && is_letters) {
        return EXTLANG;
    }
    if (length == 4 && is_letters) {
        return SCRIPT;
    }
    if (length >= 5 || (length == 4 && is_digit(*subtag))) {
        return VARIANT;
    }
    return ILL_FORMED;
}

/* Variants and extensions may repeat, and the parts before them may not. */
static part_t earliest_after(part_t part)
{
    if (part < VARIANT) {
        return part + 1;
    }
    if (part == VARIANT) {
        return VARIANT;
    }
    return SINGLETON;
}

/* Checks the subtags that follow the language, each with the hyphen before it. A singleton such as
 * "u" opens an extension, which must not be empty. After the singleton "x" all is for private use,
 * and any subtag will do. */
static bool are_subtags_valid(const char *at)
{
    part_t previous = EXTLANG;
    part_t earliest = EXTLANG;
    bool is_private = false;
    while (scan_one_of(&at, "-")) {
        const size_t length = count_while(at, is_alphanumeric);
        if (length == 0 || length > LONGEST_SUBTAG) {
            return false;
        }
        part_t part = EXTENSION;
        if (!is_private) {
            part = part_of(at, length, earliest);
        }
        if (part == ILL_FORMED || part < earliest || (part == SINGLETON && previous == SINGLETON)) {
            return false;
        }
        if (part == SINGLETON && to_lower(*at) == 'x') {
            is_private = true;
        }
        previous = part;
        earliest = earliest_after(part);
        at += length;
    }
    return *at == '\0' && previous != SINGLETON;
}

bool language_tag_is_valid(const char *tag)
{
    if (!tag) {
        return false;
    }
    const size_t length = count_while(tag, is_letter);
    if (length < 2 || length > 3 || strnlen(tag, LONGEST_TAG + 1) > LONGEST_TAG) {
        return false;
    }
    return are_subtags_valid(tag + length);
}

/* The tag that a text means, be it the tag itself, "pt_BR" or the IRI of a code; else NULL. */
static const char *well_formed(apr_pool_t *pool, const char *text)
{
    if (!text || strnlen(text, LONGEST_SPELLING + 1) > LONGEST_SPELLING) {
        return NULL;
    }
    if (language_tag_is_valid(text)) {
        return text;
    }
    if (iri_is_web(text)) {
        text = text_after_last(text, "/#");
    }
    char *tag = text_trim(pool, text);
    if (!tag) {
        return NULL;
    }
    text_replace(tag, '_', '-');
    if (!language_tag_is_valid(tag)) {
        return NULL;
    }
    return tag;
}

/* The first subtag in lower case, padded as the table's codes are. */
static void first_subtag(const char *tag, char code[4])
{
    memset(code, 0, 4);
    for (size_t i = 0; is_letter(tag[i]); i++) {
        code[i] = to_lower(tag[i]);
    }
}

static bool has_three_letters(const char code[4])
{
    return code[2] != '\0';
}

static bool row_has_code(const iso639_t *row, const char code[4])
{
    if (has_three_letters(code)) {
        return memcmp(row->three_letter, code, 4) == 0 || memcmp(row->bibliographic, code, 4) == 0;
    }
    return memcmp(row->two_letter, code, 2) == 0;
}

/* The table holds only the languages that have a two-letter code. */
static const iso639_t *find_language(const char code[4])
{
    for (size_t i = 0; i < COUNT_OF(languages); i++) {
        if (row_has_code(&languages[i], code)) {
            return &languages[i];
        }
    }
    return NULL;
}

/* The tag, with `code` in place of its first subtag. */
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
    const iso639_t *row = find_language(code);
    if (row && text_equals(row->bibliographic, code)) {
        return with_code(pool, row->two_letter, tag);
    }
    return tag;
}

const char *language_iso639_3(apr_pool_t *pool, const char *text)
{
    const char *tag = well_formed(pool, text);
    if (!tag) {
        return NULL;
    }
    char code[4];
    first_subtag(tag, code);
    const iso639_t *row = find_language(code);
    if (row) {
        return with_code(pool, row->three_letter, tag);
    }
    if (has_three_letters(code)) {
        return with_code(pool, code, tag);
    }
    return NULL;
}

const char *language_shortest(apr_pool_t *pool, const char *text)
{
    const char *tag = well_formed(pool, text);
    if (!tag) {
        return NULL;
    }
    char code[4];
    first_subtag(tag, code);
    if (has_three_letters(code)) {
        const iso639_t *row = find_language(code);
        if (row) {
            return with_code(pool, row->two_letter, tag);
        }
    }
    return with_code(pool, code, tag);
}
