/* Reads roles word by word. The words are in role_words.inc. */
#include "value/role.h"

#include "util/text.h"
#include "value/lexicon.h"
#include "value/name.h"
#include "value/relator.h"

enum {
    ANY_ROLE = ROLE_OTHER * 2 - 1,
    DOUBTFUL = 1 << 9, /* with a capital it may be part of a name: "Quill, Ed", "Wexmoor (Ill.)" */
    FILLER = 1 << 10,  /* it changes no role: "joint author", "Verfasser/in" */
    OF = 1 << 11,      /* it narrows a role: "author of introduction" */
};

enum {
    PRINTED_BY = 1 << 0, /* it opens an imprint */
    LABEL = 1 << 1,      /* the same, but only before a full stop or a colon */
    PRINTER = 1 << 2,    /* it closes one */
    PUBLISHED = 1 << 3,  /* beside those, it shows that a publisher is named too */
};

/* Roles are sought only in so many bytes at the end of a name, which keeps the time linear. */
enum { LONGEST_ROLES = 80 };

#include "value/tables/role_words.inc"

DEFINE_LEXICON(role_words, role_rows, 1024)
DEFINE_LEXICON(openings, opening_rows, 128)
DEFINE_LEXICON(imprint_words, imprint_rows, 128)

/* The meanings of all the words up to an OF together, or 0 if one has none. */
static unsigned meanings_of(const char *text)
{
    unsigned meanings = 0;
    word_t word;
    for (const char *at = text; word_read(at, &word);) {
        const unsigned meaning = lexicon_match(&role_words, &word, &at);
        if (!meaning) {
            return 0;
        }
        if (meaning & OF) {
            const bool narrows = word.capitals < 2 && (meanings & ANY_ROLE) && word_read(at, &word);
            return narrows ? meanings | OF : 0;
        }
        meanings |= meaning;
    }
    return meanings;
}

role_set_t roles_named(const char *text)
{
    word_t word;
    if (!text || !word_read(text, &word)) {
        return 0;
    }
    /* A code may be in capitals, or have a full stop after it. */
    const bool is_one_word = !word.end[strspn(word.end, ".,)] ")];
    const unsigned meanings = meanings_of(relator_in_words(is_one_word ? word.key : text));
    /* The author of a preface is not the work's, but the donor of a copy is still a donor. */
    return (meanings & OF) && !(meanings & ROLE_ASSOCIATE) ? ROLE_OTHER : meanings & ANY_ROLE;
}

const char *role_in_english(role_set_t roles)
{
    static const struct {
        role_set_t role;
        const char *name;
    } names[] = {{ROLE_AUTHOR, "author"},         {ROLE_EDITOR, "editor"},
                 {ROLE_TRANSLATOR, "translator"}, {ROLE_ILLUSTRATOR, "illustrator"},
                 {ROLE_FUNDER, "funder"},         {ROLE_PUBLISHER, "publisher"}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (roles & names[i].role) {
            return names[i].name;
        }
    }
    return NULL;
}

/* Whether punctuation, an open date as in "1950- author", or a space in Chinese or Japanese sets
 * the word apart from the one before. */
static bool is_set_apart(const word_t *word)
{
    return word->is_caseless || word_gap_has(word, ",([") ||
           (word_gap_has(word, ".") && word_gap_has(word, " ")) ||
           (is_digit(word->gap[-1]) && *word->gap == '-');
}

/* The text before the word, with the punctuation that belongs to it: a closing bracket, the hyphen
 * of an open date, or the full stop of an initial. */
static const char *name_before(apr_pool_t *pool, const char *text, const word_t *word)
{
    const char *end = word->start;
    while (end > word->gap && strchr(" ,([", end[-1])) {
        end--;
    }
    if (end > word->gap && end[-1] == '.' && strchr(")]", end[-2])) {
        end--;
    }
    return text_trim_bytes(pool, text, (size_t)(end - text));
}

/* A word for a role may also be a given name, a surname, a place or a unit of a body. */
static bool is_role_after(const char *name, const word_t *word, unsigned meanings)
{
    if (!word->starts_with_capital) {
        return true;
    }
    if (meanings & DOUBTFUL) {
        return name_is_surely_personal(name) && !word_gap_has(word, ",") &&
               (word->length > strlen("Red") || *word->end == '.');
    }
    if (word_gap_has(word, "([")) {
        return true;
    }
    if (name_shape(name) == NAME_OF_ORGANIZATION) {
        return !(meanings & (ROLE_OTHER | ROLE_ASSOCIATE | OF));
    }
    return strpbrk(name, word_gap_has(word, ",") ? " ," : ",") != NULL;
}

static name_and_roles_t cut_from_end(apr_pool_t *pool, const char *text)
{
    const char *end = text + strlen(text);
    bool is_in_brackets = false;
    word_t word;
    word_read(text, &word);
    while (word_read(word.end, &word)) {
        is_in_brackets &= !word_gap_has(&word, ")]");
        const bool may_start =
            !is_in_brackets && end - word.start <= LONGEST_ROLES && is_set_apart(&word);
        const unsigned meanings = may_start ? meanings_of(word.start) : 0;
        const char *name = meanings & ANY_ROLE ? name_before(pool, text, &word) : NULL;
        if (name && is_role_after(name, &word, meanings)) {
            const char *words = text_trim_bytes(pool, word.start, strcspn(word.start, ")]"));
            /* "Anna Quill (owner of Fen Press)" says nothing of her part in the work. */
            return (name_and_roles_t){name, words,
                                      meanings & OF ? ROLE_OTHER : meanings & ANY_ROLE};
        }
        is_in_brackets |= word_gap_has(&word, "([");
    }
    return (name_and_roles_t){.name = text};
}

name_and_roles_t roles_cut(apr_pool_t *pool, const char *text)
{
    word_t word;
    if (!text || !word_read(text, &word)) {
        return (name_and_roles_t){.name = text};
    }
    const char *end = NULL;
    const role_set_t roles = lexicon_match(&openings, &word, &end);
    /* "By" with a capital is also a surname, and opens the names of firms. */
    if (roles && word.start == text && (end != word.end || word.capitals == 0)) {
        const char *name = text_trim(pool, end + strspn(end, ".:"));
        if (name) {
            return (name_and_roles_t){name, text_trim_bytes(pool, text, (size_t)(end - text)),
                                      roles};
        }
    }
    return cut_from_end(pool, text);
}

bool imprint_names_printer(const char *imprint)
{
    bool is_printer = false;
    word_t word;
    for (const char *at = imprint; at && word_read(at, &word);) {
        const unsigned meaning = lexicon_match(&imprint_words, &word, &at);
        if (meaning & PUBLISHED) {
            return false;
        }
        if (word.gap == imprint) {
            /* "Tip. Quill" and "Druck: Quill" are printers, and "Tip Top Books" is none. */
            is_printer =
                (meaning & PRINTED_BY) || ((meaning & LABEL) && (*at == '.' || *at == ':'));
        } else if ((meaning & PRINTER) && word_gap_has(&word, ",([")) {
            is_printer |= !at[strspn(at, ".)]")];
        }
    }
    return is_printer;
}
