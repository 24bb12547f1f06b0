#include "value/number.h"

#include "util/buffer.h"
#include "util/scan.h"

enum { MOST_DIGITS = 18, OLDEST = 999 };

const char *number_whole(const char *text)
{
    if (!text || !*text || text[count_digits(text)]) {
        return NULL;
    }
    while (text[0] == '0' && text[1]) {
        text++;
    }
    return strlen(text) <= MOST_DIGITS ? text : NULL;
}

bool number_is_decimal(const char *text)
{
    if (!text) {
        return false;
    }
    scan_one_of(&text, "+-");
    const size_t whole = count_digits(text);
    text += whole;
    const size_t fraction = scan_one_of(&text, ".") ? count_digits(text) : 0;
    return whole + fraction > 0 && whole <= MOST_DIGITS && !text[fraction];
}

/* An age range is read as a shape: N for a number, and a sign for each word that matters. Any
 * word that is not listed becomes `?`, so that "Grade 5" or "6-18 mois" names no age. */
static const struct {
    const char *sign;
    const char *words;
} age_words[] = {
    {"", "an ans year years yrs old ano anos jaar jahre jahren anni age ages aged edad idade de do "
         "dos des the of van von between entre para pour for alumnos alunos eleves les los ou or "
         "em u up"},
    {"-", "- a to tot bis et and y e en t/m jusqu'a hasta ate max maximum maxima"},
    {"+",
     "+ > >= acima partir from vanaf ab desde plus mais mas over older ouder diante min minimum "
     "minima"},
    {",", ", ;"},
};

/* Folds the few accented letters and dashes that those words hold to ASCII. */
static char fold(const char **at, const char *end)
{
    uint32_t c = 0;
    const size_t length = utf8_decode(*at, end, &c);
    *at += length ? length : 1;
    if ((c >= 0x2010 && c <= 0x2015) || c == 0x2212) {
        return '-';
    }
    if (c == 0x2019) {
        return '\'';
    }
    if (is_unicode_space(c) || c == '.' || c == ':') {
        return ' ';
    }
    return (char)(c < 0x80 ? to_lower((char)c) : latin_base_letter(c));
}

static const char *folded(apr_pool_t *pool, const char *text)
{
    buffer_t out = buffer_make(pool);
    for (const char *end = text + strlen(text); text < end;) {
        const char c = fold(&text, end);
        buffer_add_char(&out, (char)(c ? c : '?'));
    }
    return out.length ? buffer_text(&out) : "";
}

static const char *scan_sign(const char **at)
{
    const char *word = *at;
    const size_t length = strspn(word, "abcdefghijklmnopqrstuvwxyz'/>=");
    *at += length ? length : 1;
    for (size_t i = 0; i < sizeof age_words / sizeof *age_words; i++) {
        if (bytes_are_one_of(word, (size_t)(*at - word), age_words[i].words)) {
            return age_words[i].sign;
        }
    }
    return *word == ' ' ? "" : "?";
}

/* Also reduces a list of consecutive ages, "4,5,6", to its ends. */
static const char *shape_of(apr_pool_t *pool, const char *at, age_range_t *ends)
{
    buffer_t shape = buffer_make(pool);
    while (*at) {
        int age = 0;
        if (!scan_number(&at, 1, 9, &age)) {
            buffer_add_text(&shape, scan_sign(&at));
            continue;
        }
        if (age == ends->most + 1 && text_is_one_of(buffer_text(&shape), "n, n-n,")) {
            shape.length = 1;
            buffer_add_char(&shape, '-');
        }
        buffer_add_char(&shape, age <= OLDEST ? 'N' : '?');
        ends->least = ends->least == AGE_OPEN ? age : ends->least;
        ends->most = age;
    }
    return buffer_text(&shape);
}

age_range_t age_range_parse(apr_pool_t *pool, const char *text)
{
    age_range_t ends = {AGE_OPEN, AGE_OPEN};
    const char *shape = shape_of(pool, folded(pool, text), &ends);
    if (text_is_one_of(shape, "n n-n +n-n +n,-n") && ends.least <= ends.most) {
        return ends;
    }
    if (text_is_one_of(shape, "n- n+ +n -+n n-+")) {
        return (age_range_t){ends.least, AGE_OPEN};
    }
    return (age_range_t){AGE_OPEN, text_equals(shape, "-N") ? ends.most : AGE_OPEN};
}
