/* Looks for years and periods in a text. The words are in period_words.inc. */
#include "value/period.h"

#include "util/scan.h"
#include "value/iri.h"
#include "value/lexicon.h"

enum {
    PERIOD = 1 << 0,
    ERA = 1 << 1,     /* makes a year of the number before it */
    MONTH = 1 << 2,   /* or a season */
    ADDRESS = 1 << 3, /* the number after it is no year */
    PLACE = 1 << 4,   /* only starts like a period */
    STREET = 1 << 5,  /* a text that starts with it is a place, whatever that is named after */
    ENDING = 1 << 6,  /* it counts at the end of a word too: "江戸時代" */
};

#include "value/tables/period_words.inc"

DEFINE_LEXICON(period_words, period_rows, 2048)

/* Whether the number goes on a code or a decimal: "A-1010", "D1075", "48.1950", "1:2000". The
 * year of "12.03.1999" has two points before it, and that of "1914.1918" is found by then. */
static bool continues_code(const word_t *number, const word_t *before, const char *text)
{
    const size_t gap = (size_t)(number->start - number->gap);
    if (before->length == 0 || gap > 1) {
        return false;
    }
    if (before->is_number) {
        return (*number->gap == ':' && before->length == 1) ||
               (*number->gap == '.' && (before->start == text || before->start[-1] != '.'));
    }
    const bool is_prefix = before->capitals == before->length && before->length <= 2;
    return is_prefix && (gap == 0 || *number->gap == '-');
}

/* Whether a town, a street or the rest of a postcode follows: "1010 Wien", "1000-001". */
static bool starts_address(const word_t *number)
{
    word_t next;
    if (!word_read(number->end, &next) || next.start - next.gap != 1) {
        return false;
    }
    if (next.is_number) {
        return *next.gap == '-' && next.length == 3;
    }
    if (*next.gap != ' ' || (lexicon_match(&period_words, &next, NULL) & (MONTH | ERA))) {
        return false;
    }
    return next.starts_with_capital || text_is_one_of(next.key, "m km ft");
}

static bool is_year(const word_t *word, unsigned meaning_before)
{
    const char *digits = word->key;
    int year = 0;
    if (word->length != 4 || !scan_number(&digits, 4, 4, &year) || year < 1000 || year > 2100) {
        return false;
    }
    if (meaning_before & MONTH) {
        return true;
    }
    const bool is_in_address = (meaning_before & ADDRESS) && !word_gap_has(word, ",;(");
    return !is_in_address && !starts_address(word);
}

/* "XIXe s.", "s. XIX" and "XIX w." abbreviate the word for a century. */
static bool is_short_century(const word_t *word, const word_t *before)
{
    const size_t numerals = strspn(word->start, "IVX");
    if (strcmp(before->key, "s") == 0 && *before->end == '.') {
        return numerals > 1 && numerals == word->length;
    }
    if (*word->end == '.' && text_is_one_of(word->key, "w в вв")) {
        return word_is_roman_numeral(before);
    }
    return numerals > 1 && numerals < word->key_length &&
           text_is_one_of(word->key + numerals, "e eme");
}

bool period_is_in(const char *text)
{
    if (iri_is_web(text)) {
        return false;
    }
    word_t before = {.start = text, .end = text, .gap = text};
    unsigned meaning_before = 0;
    word_t word;
    for (const char *at = text; at && word_read(at, &word);) {
        const unsigned meaning = lexicon_match(&period_words, &word, &at);
        if ((meaning & STREET) && word.gap == text) {
            return false;
        }
        if (word.is_caseless && (lexicon_match_ending(&period_words, &word) & ENDING)) {
            return true;
        }
        const bool has_era = ((meaning & ERA) && before.is_number && !word_gap_has(&word, ",;")) ||
                             (word.is_number && word.length <= 4 && strcmp(before.key, "ad") == 0);
        if ((meaning & PERIOD) || has_era || is_short_century(&word, &before)) {
            return true;
        }
        if (is_year(&word, meaning_before) && !continues_code(&word, &before, text)) {
            return true;
        }
        before = word;
        meaning_before = meaning;
    }
    return false;
}
