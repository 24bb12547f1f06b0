/* Recognises placeholders: texts made only of the words in placeholder_words.inc. */
#include "value/placeholder.h"

#include "util/text.h"
#include "value/lexicon.h"

enum {
    ABSENT = 1 << 0,         /* a placeholder by itself: "n/a" */
    ABSENT_OR_NAME = 1 << 1, /* the same, but with a capital it may be a name: "Null", "Na" */
    NO_NAME = 1 << 2,        /* nobody's name, though it may be a topic: "anonymous" */
    UNKNOWN = 1 << 3,        /* a placeholder by itself or beside a FIELD: "place unknown" */
    WITHOUT = 1 << 4,        /* one before a FIELD: "no keywords" */
    NOT = 1 << 5,            /* one before a STATE: "not given" */
    FIELD = 1 << 6,
    STATE = 1 << 7,
    FILLER = 1 << 8,
    SURNAME = 1 << 9,             /* people bear it too */
    ABSENT_OR_INITIALS = 1 << 10, /* "B.m." and "[B.M.]" are ABSENT, but "B.M." is not */
};

#include "value/tables/placeholder_words.inc"

DEFINE_LEXICON(placeholders, placeholder_rows, 4096)

static bool is_variable(const char *text)
{
    const bool opens = (*text == '{' || *text == '$') && text[1] == '{';
    return opens && text[strlen(text) - 1] == '}';
}

/* A symbol such as "∞" or "%" may be a keyword. */
static bool is_punctuation(const char *text)
{
    return !text[strspn(text, " \t\n-_.,;:?!*#/\\|()[]{}<>\"'–—…")];
}

/* "Null, Na" and "Na, N. A." are people, as catalogues write them. */
static bool is_spelled_as_name(const word_t *word, unsigned meaning)
{
    return (meaning & (ABSENT_OR_NAME | SURNAME)) && word->starts_with_capital &&
           word->capitals == 1 && *word->end != '/';
}

static bool is_spelled_as_initials(const word_t *first, const char *end, const char *text)
{
    word_t second;
    return *text != '[' && word_read(first->end, &second) && second.end == end &&
           second.capitals > 0;
}

/* The first word of "Author: n/a" and of "ISBN n/a". */
static bool is_label(const word_t *word, unsigned meaning, const char *text)
{
    return (meaning & FIELD) && word->gap == text &&
           (*word->end == ':' || (*word->end == ' ' && text_is_one_of(word->key, "isbn issn")));
}

/* What the words of a text have shown so far. */
typedef struct {
    unsigned meanings;
    bool all_stand_alone;
    bool all_make_phrase;
    bool denies;
} verdict_t;

static void weigh(verdict_t *verdict, unsigned meaning, unsigned standing_alone)
{
    verdict->all_stand_alone &= (meaning & standing_alone) != 0;
    verdict->all_make_phrase &= (meaning & (UNKNOWN | WITHOUT | NOT | FIELD | STATE | FILLER)) != 0;
    verdict->denies |= (meaning & UNKNOWN) ||
                       ((meaning & FIELD) && (verdict->meanings & WITHOUT)) ||
                       ((meaning & STATE) && (verdict->meanings & NOT));
    verdict->meanings |= meaning;
}

static bool says_nothing(const char *text, bool is_name)
{
    if (!text || is_variable(text)) {
        return text != NULL;
    }
    const unsigned standing_alone =
        ABSENT | ABSENT_OR_NAME | ABSENT_OR_INITIALS | UNKNOWN | (is_name ? NO_NAME : 0);
    verdict_t verdict = {.all_stand_alone = true, .all_make_phrase = true};
    word_t word;
    word_t name;
    unsigned name_meaning = 0;
    for (const char *at = text; word_read(at, &word);) {
        const unsigned meaning = lexicon_match(&placeholders, &word, &at);
        if (!meaning ||
            ((meaning & ABSENT_OR_INITIALS) && is_spelled_as_initials(&word, at, text))) {
            return false;
        }
        if (is_label(&word, meaning, text)) {
            continue;
        }
        if (!verdict.meanings && is_spelled_as_name(&word, meaning)) {
            name = word;
            name_meaning = meaning;
        }
        verdict.all_stand_alone &= !name_meaning || strcmp(name.key, word.key) == 0;
        weigh(&verdict, meaning, standing_alone);
    }
    if (!verdict.meanings) {
        return is_name || is_punctuation(text);
    }
    if (verdict.all_make_phrase && verdict.denies) {
        return true;
    }
    return verdict.all_stand_alone && (is_name || !(name_meaning & ABSENT_OR_NAME));
}

bool is_placeholder(const char *text)
{
    return says_nothing(text, false);
}

bool is_placeholder_for_name(const char *text)
{
    return says_nothing(text, true);
}

bool is_placeholder_in_name(const char *part, const char *other)
{
    if (!is_placeholder_for_name(part)) {
        return false;
    }
    word_t word;
    if (!other || is_placeholder_for_name(other) || !word_read(part, &word)) {
        return true;
    }
    const bool is_initial = word.length == 1 && word.starts_with_capital && *word.end == '.';
    return !is_initial && !is_spelled_as_name(&word, lexicon_match(&placeholders, &word, NULL));
}
