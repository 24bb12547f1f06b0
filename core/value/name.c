/* Judges a name by counting its kinds of words. The words are in name_words.inc. */
#include "value/name.h"

#include "util/text.h"
#include "value/lexicon.h"

enum {
    BODY = 1 << 0,            /* an institution, a firm or a meeting */
    BODY_OR_SURNAME = 1 << 1, /* the same, but people bear it too */
    LEGAL_FORM = 1 << 2,      /* one that could also be a person's initials */
    COMMON = 1 << 3,          /* an everyday word that is in no person's name */
    TITLE = 1 << 4,
    SUFFIX = 1 << 5,
    PARTICLE = 1 << 6,
    GIVEN = 1 << 7,
};

/* In letters, as "Dept" and "Thos" are. */
enum { LONGEST_ABBREVIATION = 4 };

#include "value/tables/given_names.inc"
#include "value/tables/name_words.inc"

DEFINE_LEXICON(name_words, word_rows, 4096)
DEFINE_LEXICON(endings, ending_rows, 512)
DEFINE_LEXICON(given_names, given_name_rows, 2048)

/* What a stretch of a name holds. Words that a hyphen or an apostrophe joins count as one. */
typedef struct {
    size_t words;       /* all but titles, suffixes, dates and lower-case particles */
    size_t initials;    /* those of `words` that are initials */
    size_t capitalized; /* "Olmos" */
    size_t in_capitals; /* "OLMOS", or an acronym */
    size_t lower_case;
    size_t ideographs; /* Chinese and Korean characters */
    size_t commas;     /* those with words on both sides */
    bool has_body;
    bool has_body_or_surname;
    bool has_body_after_comma;
    bool has_legal_form;
    bool has_common_word;
    bool has_small_word; /* a common word in lower case, such as "and", or "&" */
    bool has_common_ending;
    bool has_acronym;
    bool has_oddity; /* digits, symbols, inner capitals or a script that gives no hint */
    bool has_title;
    bool has_dotted_initial;
    bool has_given_name;
} tally_t;

static bool is_joined(const word_t *word)
{
    const size_t gap = (size_t)(word->start - word->gap);
    if (gap == 3) {
        return memcmp(word->gap, "’", 3) == 0 || memcmp(word->gap, "‐", 3) == 0;
    }
    return gap == 1 && word_gap_has(word, "-'`");
}

/* UTF-8 starts the Han ideographs and the Hangul syllables with these bytes. */
static bool is_ideographic(const word_t *word)
{
    const unsigned char first = (unsigned char)*word->start;
    return first >= 0xE4 && first <= 0xED;
}

/* A family name in capitals is longer than most acronyms, and has more vowels. */
static bool is_like_acronym(const word_t *word)
{
    size_t vowels = 0;
    for (const char *at = word->key; *at; at++) {
        if (!is_letter(*at) || strchr("aeiouy", *at)) {
            vowels++;
        }
    }
    return word->length < 5 || vowels * 4 < word->length;
}

/* "McKain" and "DeWitt" are surnames, but "OpenLearn" and "SURFnet" are not. */
static bool has_odd_capitals(const word_t *word)
{
    if (word->capitals == 1) {
        return false;
    }
    const char *text = word->start;
    return word->capitals > 2 || word->length < 4 || !(is_upper(text[2]) || is_upper(text[3]));
}

static void count_spelling(tally_t *tally, const word_t *word)
{
    const bool is_all_capitals = word->capitals == word->length;
    if (word->is_caseless && is_ideographic(word)) {
        tally->ideographs += word->length;
    } else if (word->is_caseless) {
        tally->has_oddity = true;
    } else if (!word->starts_with_capital) {
        if (!is_joined(word)) {
            tally->lower_case++;
        }
    } else if (is_all_capitals && word->length <= 2 && !is_joined(word) &&
               (word->length == 1 || tally->words > 1)) {
        tally->initials++;
        tally->has_dotted_initial |= word->length == 1 && *word->end == '.';
    } else if (is_all_capitals && word->length > 1) {
        tally->in_capitals++;
        tally->has_acronym |= is_like_acronym(word);
    } else if (word->length > 1) {
        tally->capitalized++;
        tally->has_oddity |= has_odd_capitals(word);
        /* Catalogs put a full stop between a body and its part: "France. Sénat". */
        tally->has_oddity |= word->length > LONGEST_ABBREVIATION && tally->commas == 0 &&
                             strncmp(word->end, ". ", 2) == 0;
    }
}

/* "Sá" and "Ab" are names, and "S. A." before a surname is initials. */
static bool is_legal_form(const tally_t *tally, const word_t *word, const char *end)
{
    word_t next;
    if (word_read(end, &next)) {
        return word->length > 1 && word->capitals == word->length && !tally->has_given_name &&
               tally->words > 0;
    }
    if (word_gap_has(word, "&")) {
        return true;
    }
    return tally->words > 0 && (word->capitals > 1 || end != word->end) && !tally->has_given_name;
}

static void count_meaning(tally_t *tally, const word_t *word, unsigned meaning)
{
    if (lexicon_match(&given_names, word, NULL)) {
        tally->has_given_name = true;
    } else if (!meaning) {
        const unsigned ending = lexicon_match_ending(&endings, word);
        tally->has_body |= (ending & BODY) != 0;
        tally->has_common_ending |= (ending & COMMON) != 0;
    }
    tally->has_body |= (meaning & BODY) != 0;
    /* "Quill Card Co., Wexmoor" is no family name with a given name. */
    tally->has_body |= (meaning & LEGAL_FORM) && word->length > 1 && tally->words > 1 &&
                       tally->commas == 0 && strncmp(word->end, ".,", 2) == 0;
    tally->has_common_word |= (meaning & COMMON) && word->length > 1;
    tally->has_small_word |= (meaning & COMMON) && word->length > 1 && word->capitals == 0;
    if (meaning & BODY_OR_SURNAME) {
        tally->has_body_or_surname = true;
        tally->has_body_after_comma |= tally->commas > 0;
    }
}

static bool is_left_uncounted(const word_t *word, unsigned meaning)
{
    return (meaning & SUFFIX) || ((meaning & PARTICLE) && !word->starts_with_capital) ||
           (word->is_caseless && word->length == 1 && !is_ideographic(word));
}

static tally_t count_words(const char *start, const char *end)
{
    tally_t tally = {0};
    bool is_after_comma = false;
    bool is_in_dates = false;
    const char *counted_end = NULL;
    word_t word = {.end = start};
    while (word_read(word.end, &word) && word.start < end) {
        const char *phrase_end = NULL;
        const unsigned meaning = lexicon_match(&name_words, &word, &phrase_end);
        is_after_comma |= word_gap_has(&word, ",;") && tally.words > 0;
        if (word_gap_has(&word, "&+")) {
            tally.has_common_word = tally.has_small_word = true;
        }
        tally.has_oddity |= word_gap_has(&word, "@/:_=!|#");
        is_in_dates |= word.is_number && word.length >= 3 && is_after_comma;
        if (is_in_dates || (is_after_comma && tally.commas > 0 && word.capitals == 0)) {
            /* A catalogue's heading ends with dates and roles: "1901-1980, author". */
            tally.has_body |= (meaning & BODY) && word.starts_with_capital;
        } else if (word.is_number) {
            tally.has_oddity = true;
        } else if ((meaning & TITLE) && (word.capitals < word.length || *word.end == '.')) {
            tally.has_title = true;
        } else if (!is_left_uncounted(&word, meaning)) {
            tally.has_legal_form |=
                (meaning & LEGAL_FORM) && is_legal_form(&tally, &word, phrase_end);
            if (is_after_comma) {
                tally.commas++;
                is_after_comma = false;
            }
            if (!counted_end || word.gap != counted_end || !is_joined(&word)) {
                tally.words++;
            }
            counted_end = word.end;
            count_meaning(&tally, &word, meaning);
            count_spelling(&tally, &word);
        }
    }
    return tally;
}

static bool names_a_body(const tally_t *tally)
{
    if (tally->has_body) {
        return true;
    }
    if (tally->has_legal_form && (tally->commas == 0 || tally->has_common_word)) {
        return true;
    }
    const bool has_personal_sign = tally->has_given_name || tally->has_title ||
                                   tally->has_dotted_initial ||
                                   (tally->commas == 1 && !tally->has_body_after_comma);
    return tally->has_body_or_surname && (tally->has_common_word || !has_personal_sign);
}

static name_shape_t personal_shape(const tally_t *tally)
{
    const bool is_marked = tally->has_title || tally->has_dotted_initial;
    const bool is_vouched_for = is_marked || tally->has_given_name;
    if (tally->words == tally->initials || (tally->words < 2 && !tally->has_title)) {
        return NAME_UNCLEAR;
    }
    const bool is_cased_as_name =
        tally->capitalized > 0 && tally->lower_case == 0 && !tally->has_acronym;
    const bool is_mixed = tally->lower_case > 1 && tally->capitalized > 0;
    if (is_mixed || (!is_cased_as_name && !is_vouched_for && tally->commas == 0)) {
        return NAME_UNCLEAR;
    }
    const size_t full_words = tally->words - tally->initials;
    if (tally->commas == 1 && full_words <= 8) {
        if (tally->capitalized == 0 && tally->has_acronym && !is_vouched_for) {
            return NAME_UNCLEAR;
        }
        /* "Olmos, S.A." is a firm if it publishes. */
        if (tally->has_legal_form) {
            return NAME_LIKELY_PERSON;
        }
        return NAME_SURE_PERSON;
    }
    if (tally->commas > 0 || full_words > 7 || (full_words > 5 && !is_vouched_for)) {
        return NAME_UNCLEAR;
    }
    if (is_marked) {
        return NAME_SURE_PERSON;
    }
    return NAME_LIKELY_PERSON;
}

static name_shape_t shape_of(const tally_t *tally)
{
    if (names_a_body(tally)) {
        return NAME_OF_ORGANIZATION;
    }
    /* "New, Anna" is a person, and "Quill, Anna and Peter" is not. */
    const bool is_surname = tally->commas == 1 && tally->has_given_name && !tally->has_small_word;
    if (tally->has_common_word && !is_surname) {
        return NAME_OF_COMMON_WORDS;
    }
    const bool has_personal_sign = tally->has_given_name || tally->has_title ||
                                   tally->has_dotted_initial || tally->commas == 1;
    if (tally->has_oddity || (tally->has_common_ending && !has_personal_sign)) {
        return NAME_UNCLEAR;
    }
    if (tally->ideographs > 0 && tally->capitalized == 0) {
        const bool is_short =
            tally->ideographs <= 4 || (tally->words == 2 && tally->ideographs <= 6);
        if (tally->ideographs > 1 && is_short && tally->in_capitals == 0) {
            return NAME_LIKELY_PERSON;
        }
        return NAME_UNCLEAR;
    }
    return personal_shape(tally);
}

/* Catalogues mark a firm as "(Firm)", and a meeting as "(3rd : 2002 : Wexmoor)". */
static bool qualifies_a_body(const char *bracket, const char *end)
{
    if (is_digit(bracket[1]) && strstr(bracket, " : ")) {
        return true;
    }
    word_t word;
    return word_read(bracket, &word) && word.end + 1 == end &&
           (lexicon_match(&name_words, &word, NULL) & BODY) &&
           !text_is_one_of(word.key, "editor editeur editore publisher");
}

/* Where the text before a comma, a slash or a dash ends; NULL if none comes before `end`. */
static const char *next_break(const char *at, const char *end)
{
    for (; at < end; at++) {
        if (is_letter(*at)) {
            continue;
        }
        if (strchr(",;/|", *at) || strncmp(at, " - ", 3) == 0 || strncmp(at, " – ", 5) == 0) {
            return at;
        }
    }
    return NULL;
}

/* The shape of "Nerea Olmos, Wexmoor College" or "Olmos, Nerea, Wexmoor College". Without a sign
 * that a person comes first, it is the organisation that it seemed to be. */
static name_shape_t shape_before_affiliation(const char *name, const char *end)
{
    const char *at = next_break(name, end);
    for (int tries = 0; at && tries < 2; tries++, at = next_break(at + 1, end)) {
        const tally_t before = count_words(name, at);
        const name_shape_t shape = shape_of(&before);
        if (shape == NAME_SURE_PERSON || (shape == NAME_LIKELY_PERSON && before.has_given_name)) {
            /* "Nerea Olmos, Inc." has a legal form there, and no affiliation. */
            const tally_t after = count_words(at, end);
            if (after.words - after.initials > 1 && after.commas <= 3) {
                return shape;
            }
        }
    }
    return NAME_OF_ORGANIZATION;
}

name_shape_t name_shape(const char *name)
{
    if (!name || !*name) {
        return NAME_UNCLEAR;
    }
    const char *end = name + strlen(name);
    const char *bracket = name + 1 + strcspn(name + 1, "([<");
    const tally_t head = count_words(name, bracket);
    const name_shape_t shape = shape_of(&head);
    if (shape == NAME_OF_ORGANIZATION) {
        return shape_before_affiliation(name, bracket);
    }
    if (bracket == end) {
        return shape;
    }
    if (qualifies_a_body(bracket, end)) {
        return NAME_OF_ORGANIZATION;
    }
    const tally_t whole = count_words(name, end);
    if (name_shape_is_personal(shape)) {
        /* The brackets may also stand inside the name: "Blue Moss (Wexmoor) Ltd". */
        const tally_t tail = count_words(bracket + strcspn(bracket, ")]>"), end);
        if (tail.has_body && tail.words == 1) {
            return NAME_OF_ORGANIZATION;
        }
    } else if (whole.has_body) {
        return NAME_OF_ORGANIZATION;
    }
    return shape;
}

name_shape_t name_shape_between(const char *start, const char *end)
{
    const tally_t tally = count_words(start, end);
    return shape_of(&tally);
}

bool name_is_particles(const char *text)
{
    bool has_word = false;
    for (word_t word = {.end = text}; word_read(word.end, &word); has_word = true) {
        if (!(lexicon_match(&name_words, &word, NULL) & PARTICLE) || *word.end == '.') {
            return false;
        }
    }
    return has_word;
}

bool name_has_acronym(const char *name)
{
    return count_words(name, name + strlen(name)).has_acronym;
}

bool name_starts_with_given_name(const char *name)
{
    word_t word;
    return name && word_read(name, &word) && lexicon_match(&given_names, &word, NULL);
}

bool name_has_given_name(const char *name)
{
    return count_words(name, name + strlen(name)).has_given_name;
}

bool name_is_surely_personal(const char *name)
{
    const name_shape_t shape = name_shape(name);
    return shape == NAME_SURE_PERSON ||
           (shape == NAME_LIKELY_PERSON && name_starts_with_given_name(name));
}

bool name_ends_with_whole_word(const char *name)
{
    word_t last = {0};
    for (word_t word = {.end = name}; word_read(word.end, &word);) {
        last = word;
    }
    if (last.is_number || last.is_caseless) {
        return last.is_caseless || last.length == strlen("1950");
    }
    if (last.length <= LONGEST_ABBREVIATION) {
        return last.length == LONGEST_ABBREVIATION && lexicon_match(&given_names, &last, NULL);
    }
    return last.gap == name || lexicon_match(&name_words, &last, NULL) ||
           lexicon_match_ending(&endings, &last) || name_shape_is_personal(name_shape(name));
}
