/* Finds the years in a text, then the month and the day beside each, and then what joins them. The
 * words are in date_words.inc. */
#include "value/date_span.h"

#include "util/pool.h"
#include "util/scan.h"
#include "value/lexicon.h"

enum {
    MONTH = 0xF, /* these bits hold its number */
    ABOUT = 1 << 4,
    TO = 1 << 5,
    OR = 1 << 6,
    BEFORE = 1 << 7,
    AFTER = 1 << 8,
    ONWARDS = 1 << 9,
    CORRECTION = 1 << 10, /* the date after it is the true one */
    CENTURY = 1 << 11,
    DECADE = 1 << 12,
    OTHER_ERA = 1 << 13,
    JOINER = 1 << 14,           /* may stand between the parts of one date */
    UNTIL = 1 << 15,            /* as the first word, it makes an end of the date after it */
    NUMBERING = 1 << 16,        /* the number after it is no part of a date: "no. 4/2010" */
    CENTURY_OF_ROMAN = 1 << 17, /* a letter for "century", beside a Roman numeral: "s. XIX" */
};

#include "value/tables/date_words.inc"

DEFINE_LEXICON(date_words, date_rows, 2048)

enum {
    MOST_TOKENS = 24,
    MONTHS = 12,
    FIRST_PRINTED_YEAR = 1450,
    FIRST_YEAR = 1000,
    LAST_YEAR = 2100,
    LAST_CENTURY = 21
};

/* A word or a number. Joiners are left out, and stand in the gap of the next token. */
typedef struct {
    const char *gap;
    const char *start;
    const char *end;
    unsigned meaning;
    unsigned meaning_of_gap;
    size_t digits; /* 0 for a word */
    int number;    /* of a Roman numeral too */
} token_t;

/* An empty token follows the last, and has the rest of the text as its gap. */
typedef struct {
    token_t items[MOST_TOKENS + 1];
    size_t count;
    unsigned meanings;
} tokens_t;

/* One date in the text. A decade or a century has a `last_year` too. */
typedef struct {
    int year, month, day, last_year;
    const token_t *first;
    const token_t *next;
} point_t;

static int roman_digit(char letter)
{
    static const char letters[] = "ivxlcdm";
    static const int values[] = {1, 5, 10, 50, 100, 500, 1000};
    const char *found = letter ? strchr(letters, to_lower(letter)) : NULL;
    return found ? values[found - letters] : 0;
}

/* What stands between the letters of the numeral counts for nothing. */
static int roman_value(const char *at, size_t length)
{
    int value = 0;
    for (size_t i = 0; i < length; i++) {
        const int digit = roman_digit(at[i]);
        value += i + 1 < length && roman_digit(at[i + 1]) > digit ? -digit : digit;
    }
    return value;
}

/* "XIX" and "XIXe"; 0 for any other word. */
static int small_roman_number(const word_t *word)
{
    const size_t length = strspn(word->key, "ivx");
    if (word->key[length] && !text_is_one_of(word->key + length, "e eme")) {
        return 0;
    }
    return roman_value(word->key, length);
}

/* The year of an old imprint, "M.DCC.LXXXIX.", if the text is nothing else; or 0. */
static int roman_year(const char *text)
{
    enum { LONGEST = 32 };
    const size_t length = strspn(text, "MDCLXVI. []");
    if (text[length] || length > LONGEST || !strpbrk(text, "CLXVI")) {
        return 0; /* "MM" and "M.D." are hardly years */
    }
    const int year = roman_value(text, length);
    return year >= FIRST_PRINTED_YEAR && year <= LAST_YEAR ? year : 0;
}

static bool is_small_number(const token_t *token)
{
    return token->digits == 1 || token->digits == 2;
}

/* A Roman numeral is the month in "5.III.1920", and the century in "s. XIX" and "XIX w.". */
static void interpret_roman_numerals(tokens_t *tokens)
{
    for (size_t i = 0; i < tokens->count; i++) {
        token_t *token = &tokens->items[i];
        if (token->digits > 0 || token->number == 0) {
            continue;
        }
        if (i > 0 && is_small_number(token - 1) && token[1].digits == 4 &&
            token->number <= MONTHS) {
            token->meaning = (unsigned)token->number;
        } else if (token->number > 1 &&
                   ((token[1].meaning | (i > 0 ? token[-1].meaning : 0)) & CENTURY_OF_ROMAN)) {
            tokens->meanings |= CENTURY;
        }
    }
}

static bool read_tokens(const char *text, tokens_t *tokens)
{
    token_t token = {.gap = text};
    word_t word;
    for (const char *at = text; word_read(at, &word);) {
        token.meaning = lexicon_match(&date_words, &word, &at);
        if (token.meaning & JOINER) {
            token.meaning_of_gap |= token.meaning;
            continue;
        }
        if ((token.meaning & NUMBERING) && word_read(at, &word) && word.is_number) {
            at = word.end + strspn(word.end, "/");
            token = (token_t){.gap = at};
            continue;
        }
        if (tokens->count == MOST_TOKENS) {
            return false;
        }
        const char *digits = word.start;
        token.start = word.start;
        token.end = at;
        token.digits = word.is_number ? word.length : 0;
        if (!scan_number(&digits, 1, 8, &token.number)) {
            token.number = small_roman_number(&word);
        }
        /* "c. 1985" is circa, and "c1985" a year of copyright. */
        if (strcmp(word.key, "c") == 0 && (*at == '.' || *at == ' ')) {
            token.meaning |= ABOUT;
        }
        tokens->meanings |= token.meaning;
        tokens->items[tokens->count++] = token;
        token = (token_t){.gap = at};
    }
    token.start = token.end = token.gap + strlen(token.gap);
    tokens->items[tokens->count] = token;
    interpret_roman_numerals(tokens);
    return true;
}

static bool gap_has_dash(const token_t *token)
{
    for (const char *at = token->gap; at < token->start; at++) {
        if (*at == '-' || *at == '/' || skip_prefix_nocase(at, "..") ||
            skip_prefix_nocase(at, "–") || skip_prefix_nocase(at, "—")) {
            return true;
        }
    }
    return false;
}

/* Whether a number goes on the date before it, as in "2010-03" and "2010年3月". */
static bool is_attached(const token_t *token)
{
    const bool has_mark = token->start - token->gap == 1 && strchr("-/._", *token->gap);
    return is_small_number(token) && (has_mark || (token->meaning_of_gap & JOINER));
}

/* "189-", "18uu", "19XX" and "[19..]" leave digits open. */
static bool read_open_year(const token_t *token, point_t *point)
{
    const size_t open = 4 - token->digits;
    if (token->digits < 2 || token->digits > 3 || strspn(token->end, "-?uxX_.") < open ||
        (*token->end == '.' && open == 1 && token->end[1] != ']') || is_digit(token->end[open])) {
        return false;
    }
    const int years = open == 1 ? 10 : 100;
    point->year = token->number * years;
    point->last_year = point->year + years - 1;
    return true;
}

static bool read_year(const token_t *token, const tokens_t *tokens, point_t *point)
{
    *point = (point_t){.first = token, .next = token + 1};
    if (token->digits == 4) {
        point->year = token->number;
        const bool is_plural = *token->end == 's' || skip_prefix_nocase(token->end, "'s") ||
                               skip_prefix_nocase(token->end, "er") || (tokens->meanings & DECADE);
        if (is_plural && point->year % 10 == 0) {
            /* "The 1900s" may be a century, but "the 2000s" are a decade. */
            const bool is_century = point->year % 100 == 0 && point->year < 2000;
            point->last_year = point->year + (is_century ? 99 : 9);
        }
    } else if (token->digits == strlen("yyyymmdd") || token->digits == strlen("yyyymmddhhmmss") ||
               (token->digits == 6 && (tokens->count == 1 || *token->end == 'u'))) {
        const int number = token->digits == 6 ? token->number * 100 : token->number;
        point->year = number / 10000;
        point->month = number / 100 % 100;
        point->day = number % 100;
    } else if ((tokens->meanings & CENTURY) && token->number <= LAST_CENTURY) {
        point->year = (token->number - 1) * 100;
        point->last_year = point->year + 99;
    } else {
        read_open_year(token, point);
    }
    return point->year >= FIRST_YEAR && point->year <= LAST_YEAR && point->month <= MONTHS;
}

/* What stands before the year, from `from` on: "5 March", "March 5," or "5.3.". Several days leave
 * only the month, and several months or an ambiguous order only the year. */
static void read_before_year(const token_t *from, point_t *point)
{
    const token_t *year = point->first;
    int numbers[2] = {0};
    size_t count = 0;
    size_t months = 0;
    for (const token_t *token = year; token > from; token--) {
        if (token[-1].meaning & MONTH) {
            point->month = (int)(token[-1].meaning & MONTH);
            months++;
        } else if (is_small_number(token - 1)) {
            numbers[count++ > 0] = token[-1].number;
        } else if (!(token[-1].meaning & TO)) {
            break;
        }
        point->first = token - 1;
    }
    if (months > 0) {
        point->month = months == 1 ? point->month : 0;
        point->day = count == 1 ? numbers[0] : 0;
    } else if (count == 2 && (*year->gap == '.' || numbers[1] > 12 || numbers[0] > 12)) {
        point->month = numbers[numbers[0] > 12];
        point->day = numbers[numbers[0] <= 12];
    } else if (count == 1 && (*year->gap == '/' || *year->gap == '.')) {
        point->month = numbers[0];
    }
}

/* "1998-99" and "2001/02" end with a year. */
static bool is_short_year(const token_t *token, int year)
{
    return token->digits == 2 && gap_has_dash(token) && !is_attached(token + 1) &&
           (token->number > 12 || *token->gap != '-') &&
           (token->number == (year + 1) % 100 ||
            (token->number > 12 && token->number > year % 100));
}

/* "-03-05", " Mar 5". */
static void read_after_year(point_t *point)
{
    const token_t *token = point->next;
    const bool is_name = (token->meaning & MONTH) && !(token[1].meaning & MONTH) &&
                         token[1].digits != 4 && (!token[1].digits || token[2].digits != 4);
    if (!is_name && (!is_attached(token) || is_short_year(token, point->year))) {
        return;
    }
    point->month = is_name ? (int)(token->meaning & MONTH) : token->number;
    token++;
    if (is_name ? is_small_number(token) : is_attached(token)) {
        point->day = token->number;
        token++;
    }
    point->next = token;
}

static bool read_point(const token_t *from, const tokens_t *tokens, point_t *point)
{
    for (const token_t *token = from; token < tokens->items + tokens->count; token++) {
        if (!read_year(token, tokens, point)) {
            continue;
        }
        if (token->digits == 4 && !point->last_year) {
            read_before_year(from, point);
            if (!point->month && (point->first == token || !point->first->digits)) {
                read_after_year(point);
            }
        }
        return true;
    }
    return false;
}

/* As much of the date as exists. */
static date_t date_of(apr_pool_t *pool, int year, int month, int day)
{
    date_t date = date_parse(pool, pool_printf(pool, "%04d-%d-%d", year, month, day));
    if (!date.lexical) {
        date = date_parse(pool, pool_printf(pool, "%04d-%d", year, month));
    }
    return date.lexical ? date : date_parse(pool, pool_printf(pool, "%04d", year));
}

/* East Asia writes a range with one. After a lone date, it stands for "about". */
static bool gap_has_tilde(const token_t *token)
{
    const char *mark = text_skip_spaces(token->gap);
    return *mark == '~' || skip_prefix_nocase(mark, "～") || skip_prefix_nocase(mark, "〜");
}

/* The meanings of the tokens from `from` to `to`, with TO for a dash or a tilde before any. */
static unsigned meanings_between(const token_t *from, const token_t *to)
{
    unsigned meanings = 0;
    for (; from <= to; from++) {
        meanings |= from->meaning | from->meaning_of_gap |
                    (gap_has_dash(from) || gap_has_tilde(from) ? TO : 0);
    }
    return meanings;
}

/* The end of what starts at `start`, if it has one; `is_range` also for an open end. */
static void read_end(apr_pool_t *pool, const tokens_t *tokens, const point_t *start,
                     date_span_t *span)
{
    const token_t *next = start->next;
    point_t end;
    const unsigned link =
        read_point(next, tokens, &end) && end.year >= start->year && end.first - next <= 2
            ? meanings_between(next, end.first)
            : 0;
    if (link & (TO | OR)) {
        span->end = date_of(pool, end.last_year ? end.last_year : end.year, end.month, end.day);
        span->is_doubtful |= (link & OR) != 0;
    } else if (start->last_year) {
        span->end = date_of(pool, start->last_year, 0, 0);
    } else if (!start->month && is_short_year(next, start->year)) {
        const int years = (next->number - start->year % 100 + 100) % 100;
        span->end = date_of(pool, start->year + years, 0, 0);
    } else {
        const bool is_open = gap_has_dash(next) && !skip_prefix_nocase(next->gap, "--") &&
                             (next->digits == 0 || next->number == 9999) &&
                             !(next->meaning & MONTH);
        span->is_range = is_open || (tokens->meanings & (AFTER | ONWARDS));
    }
    if (text_equals(span->start.lexical, span->end.lexical)) {
        span->end = (date_t){0};
    }
    span->is_range |= span->end.lexical != NULL;
}

static date_span_t read_words(apr_pool_t *pool, const char *text)
{
    tokens_t tokens = {0};
    point_t start;
    if (!read_tokens(text, &tokens) || (tokens.meanings & OTHER_ERA)) {
        return (date_span_t){0};
    }
    tokens.meanings |= (*text == '<' ? BEFORE : 0) | (*text == '>' ? AFTER : 0);
    if (!read_point(tokens.items, &tokens, &start)) {
        return (date_span_t){.start = date_of(pool, roman_year(text), 0, 0)};
    }
    point_t corrected;
    if ((start.next->meaning & CORRECTION) && read_point(start.next, &tokens, &corrected)) {
        start = corrected;
    }
    date_span_t span = {
        .start = date_of(pool, start.year, start.month, start.day),
        .is_doubtful =
            (tokens.meanings & (ABOUT | BEFORE | AFTER)) || start.last_year || strpbrk(text, "?~%"),
    };
    read_end(pool, &tokens, &start, &span);
    const bool has_no_start = (tokens.meanings & BEFORE) || (tokens.items[0].meaning & UNTIL) ||
                              (start.first == tokens.items && gap_has_dash(start.first));
    if (!span.is_range && has_no_start) {
        return (date_span_t){.end = span.start, .is_range = true, .is_doubtful = span.is_doubtful};
    }
    return span;
}

date_span_t date_span_read(apr_pool_t *pool, const char *text)
{
    /* MARC writes 9999 for an open end. */
    if (!text || skip_prefix_nocase(text, "9999")) {
        return (date_span_t){0};
    }
    const date_t date = date_parse(pool, text);
    const bool may_be_two_years = date.precision == DATE_MONTH && text[4] == '/';
    if (date.lexical && !may_be_two_years) {
        return (date_span_t){.start = date};
    }
    const char *slash = strchr(text, '/');
    if (slash) {
        const date_t start = date_parse(pool, pool_strmemdup(pool, text, (size_t)(slash - text)));
        const date_t end = date_parse(pool, slash + 1);
        if (start.lexical && end.lexical && strcmp(start.lexical, end.lexical) < 0 &&
            !text_equals(end.lexical, "9999")) {
            return (date_span_t){.start = start, .end = end, .is_range = true};
        }
    }
    return read_words(pool, text);
}

const char *date_span_text(apr_pool_t *pool, const date_span_t *span)
{
    if (!span->is_range) {
        return span->start.lexical;
    }
    return pool_strcat(pool, span->start.lexical ? span->start.lexical : "..", "/",
                       span->end.lexical ? span->end.lexical : "..", NULL);
}
