/* Reads a range of ages by reducing its text to a pattern: N for each number, and a sign for each
 * word that matters. "From 6 to 8 years" becomes "+N-N", and a few such patterns are known to be
 * ranges. A word that is not listed becomes "?", so that "Grade 5" or "6-18 mois" names no age. */
#include "value/age.h"

#include "util/buffer.h"
#include "util/list.h"
#include "util/scan.h"
#include "util/unicode.h"
#include "util/utf8.h"

enum { OLDEST = 999, MOST_DIGITS = 9 };

/* "-" means "up to", "+" means "from" or "and over", and "<" means "at most" of the number before
 * it. The words without a sign are ignored. Some words mean something else at the end of the text:
 * "12 max" is not "12-", and "5e" is a class at school. */
static const struct {
    const char *sign;
    const char *sign_at_end;
    const char *words;
} age_words[] = {
    {"", "",
     "old age ages aged edad idade alter leeftijd eta de do da dai di "
     "dos des the of van von between entre para pour for alumnos alunos eleves les los ou or "
     "em u"},
    {"", "+", "up"},
    {"-", "-", "-"},
    {"-", "?", "a ai to tot bis et and y e en t/m jusqu'a hasta ate"},
    {"-", "<", "max maximum maxima"},
    {"+", "+",
     "+ > >= acima partir from vanaf ab desde plus mais mas over older ouder diante min minimum "
     "minima"},
    {",", ",", ", ;"},
};

/* It may only follow a number: "7-9 years" are ages, but "Years 7-9" are classes at school. */
static bool is_word_for_years(const char *word, size_t length)
{
    return bytes_are_one_of(word, length, "an ans year years yrs ano anos jaar jahre jahren anni");
}

/* The lower-case ASCII for a character of those words, accents and dashes included; else "?". */
static char to_ascii(uint32_t c)
{
    const bool is_dash = (c >= 0x2010 && c <= 0x2015) || c == 0x2212;
    if (is_dash) {
        return '-';
    }
    if (c == 0x2019) {
        return '\''; /* the typographic apostrophe */
    }
    if (is_unicode_space(c) || c == '.' || c == ':') {
        return ' ';
    }
    if (c < 0x80) {
        return to_lower((char)c);
    }
    const char letter = latin_base_letter(c);
    if (letter == '\0') {
        return '?';
    }
    return letter;
}

static const char *fold_to_ascii(apr_pool_t *pool, const char *text)
{
    if (*text == '\0') {
        return "";
    }
    buffer_t out = buffer_make(pool);
    const char *end = text + strlen(text);
    while (text < end) {
        uint32_t character = 0;
        size_t length = utf8_decode(text, end, &character);
        if (length == 0) {
            length = 1; /* An invalid byte is passed over on its own. */
        }
        buffer_add_char(&out, to_ascii(character));
        text += length;
    }
    return buffer_text(&out);
}

/* Takes a word, or else one character, and returns what stands for it in the pattern. */
static const char *scan_sign(const char **at, bool is_after_number)
{
    const char *word = *at;
    size_t length = strspn(word, "abcdefghijklmnopqrstuvwxyz'/>=");
    if (length == 0) {
        length = 1;
    }
    *at += length;
    if (*word == ' ' || (is_after_number && is_word_for_years(word, length))) {
        return "";
    }
    const bool is_at_end = *text_skip_spaces(*at) == '\0';
    for (size_t i = 0; i < COUNT_OF(age_words); i++) {
        if (bytes_are_one_of(word, length, age_words[i].words)) {
            return is_at_end ? age_words[i].sign_at_end : age_words[i].sign;
        }
    }
    return "?";
}

/* Returns the text's pattern, and stores its first and last numbers in `ends`. */
static const char *pattern_of(apr_pool_t *pool, const char *at, age_range_t *ends)
{
    buffer_t pattern = buffer_make(pool);
    while (*at) {
        int age = 0;
        if (!scan_number(&at, 1, MOST_DIGITS, &age)) {
            buffer_add_text(&pattern, scan_sign(&at, ends->least != AGE_OPEN));
            continue;
        }
        /* A list of consecutive ages, "4,5,6", is a range too, so its pattern restarts as "N-". */
        if (age == ends->most + 1 && text_is_one_of(buffer_text(&pattern), "n, n-n,")) {
            pattern.length = 1;
            buffer_add_char(&pattern, '-');
        }
        buffer_add_char(&pattern, age <= OLDEST ? 'N' : '?');
        if (ends->least == AGE_OPEN) {
            ends->least = age;
        }
        ends->most = age;
    }
    return buffer_text(&pattern);
}

age_range_t age_range_parse(apr_pool_t *pool, const char *text)
{
    const age_range_t none = {.least = AGE_OPEN, .most = AGE_OPEN};
    age_range_t ends = none;
    const char *pattern = pattern_of(pool, fold_to_ascii(pool, text), &ends);
    if (text_is_one_of(pattern, "n n-n +n-n +n,-n n-n<") && ends.least <= ends.most) {
        return ends;
    }
    if (text_is_one_of(pattern, "n- n+ +n -+n n-+")) {
        return (age_range_t){.least = ends.least, .most = AGE_OPEN};
    }
    if (text_is_one_of(pattern, "-n n<")) {
        return (age_range_t){.least = AGE_OPEN, .most = ends.most};
    }
    return none;
}
