/* The user's text reaches an expression only as folded words, which hold no quote or other mark,
 * and only between quotes. So it is never syntax. */
#include "index/search/phrases.h"

#include "index/search/small_words.h"
#include "index/store/forms.h"
#include "index/store/tokens.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/words.h"

/* Each token holds a page of the index in memory, so a query's words share a number of them. */
enum { MOST_TOKENS = 1000, MOST_FORMS = 200 };

typedef struct {
    const char *start;
    const char *stop;
    bool is_quoted;
    bool is_prefix;
} piece_t;

typedef struct {
    index_t *db;
    phrases_t phrases;
    apr_hash_t *seen; /* the expressions, since an equal one would only add to the cost */
    size_t most_forms;
    bool needs_small_words;
} reader_t;

/* The length of the white space character at `at`, or 0. */
static size_t space_length(const char *at, const char *end)
{
    uint32_t character;
    const size_t length = utf8_decode(at, end, &character);
    return length > 0 && (is_space(*at) || is_unicode_space(character)) ? length : 0;
}

static size_t count_between_spaces(const char *at, const char *end)
{
    size_t count = 0;
    for (bool is_in_word = false; at < end;) {
        const size_t space = space_length(at, end);
        count += space == 0 && !is_in_word;
        is_in_word = space == 0;
        at += is_in_word ? 1 : space;
    }
    return count;
}

/* A quote that nothing closes is a mark like any other. */
static const char *closing_quote(const char *at)
{
    return *at == '"' ? strchr(at + 1, '"') : NULL;
}

static bool next_piece(const char **at, const char *end, piece_t *piece)
{
    while (*at < end && space_length(*at, end) > 0) {
        *at += space_length(*at, end);
    }
    if (*at == end) {
        return false;
    }
    const char *stop = closing_quote(*at);
    if (stop) {
        *piece = (piece_t){*at + 1, stop, true, stop[-1] == '*' || stop[1] == '*'};
        *at = stop + 1;
        return true;
    }
    stop = *at + 1;
    while (stop < end && space_length(stop, end) == 0 && !closing_quote(stop)) {
        stop++;
    }
    *piece = (piece_t){*at, stop, false, stop[-1] == '*'};
    *at = stop;
    return true;
}

static words_t words_of(const piece_t *piece)
{
    return words_in(piece->start, (size_t)(piece->stop - piece->start));
}

static bool is_apostrophe(const char *start, const char *stop)
{
    return bytes_are_one_of(start, (size_t)(stop - start), "' ’ ‘ ´ `");
}

/* Leaves "eau" of "l'eau", and "moon" of "moon's". */
static piece_t without_elision(piece_t piece)
{
    words_t first = words_of(&piece);
    if (piece.is_quoted || !words_next(&first)) {
        return piece;
    }
    words_t second = first;
    if (!words_next(&second) || !is_apostrophe(first.stop, second.start)) {
        return piece;
    }
    if (is_elision(first.folded) && !text_equals(second.folded, "s")) {
        piece.start = second.start;
    } else if (text_equals(second.folded, "s") && !words_next(&second) && !piece.is_prefix) {
        piece.stop = first.stop;
    }
    return piece;
}

static bool is_small(const piece_t *piece)
{
    words_t word = words_of(piece);
    return !piece->is_quoted && !piece->is_prefix && words_next(&word) &&
           is_small_word(word.folded) && !token_of_sign(&word) && !words_next(&word);
}

static void add_matched(reader_t *reader, const char *token, const char *suffix)
{
    apr_pool_t *pool = reader->db->pool;
    const char *word = pool_printf(pool, "%.*s%s", (int)strcspn(token, "_"), token, suffix);
    LIST_ADD(pool, &reader->phrases.matched, word);
}

/* The tokens that may stand for a word. The bare one finds a number or an identifier. */
static text_list_t tokens_of(reader_t *reader, const words_t *word, bool is_exact, bool is_prefix)
{
    index_t *db = reader->db;
    text_list_t spellings = {0};
    LIST_ADD(db->pool, &spellings, pool_strdup(db->pool, word->folded));
    if (word->umlauts) {
        buffer_t spelled = buffer_make(db->pool);
        words_spell_out(word, &spelled);
        LIST_ADD(db->pool, &spellings, buffer_text(&spelled));
    }
    text_list_t tokens = {0};
    LIST_ADD_ALL(db->pool, &tokens, &spellings);
    for (size_t i = 0; word->has_forms && !is_prefix && i < spellings.count; i++) {
        forms_add_exact(db, spellings.items[i], reader->most_forms, &tokens);
    }
    for (size_t i = 0; word->has_forms && !is_prefix && !is_exact && i < spellings.count; i++) {
        forms_add_others(db, spellings.items[i], reader->most_forms, &tokens);
    }
    return tokens;
}

/* The piece's words in a row. NULL if it has none. `*count` becomes their number. */
static const char *row_of_words(reader_t *reader, const piece_t *piece, bool is_needed,
                                size_t *count)
{
    buffer_t row = buffer_make(reader->db->pool);
    for (words_t word = words_of(piece); words_next(&word); (*count)++) {
        words_t next = word;
        const bool is_last = !words_next(&next);
        const char *sign = token_of_sign(&word);
        const bool is_prefix = piece->is_prefix && is_last && !sign;
        const bool is_marked =
            is_needed && (is_prefix || (is_last && *count == 0) || !is_small_word(word.folded));
        const text_list_t tokens =
            tokens_of(reader, &word, piece->is_quoted || !is_needed, is_prefix);
        for (size_t i = 0; i < tokens.count; i++) {
            buffer_add_part(&row, i == 0 ? " " : "|", tokens.items[i]);
            if (is_marked) {
                add_matched(reader, tokens.items[i], is_prefix ? "*" : "");
            }
        }
        buffer_add_part(&row, " ", sign);
    }
    if (row.length == 0) {
        return NULL;
    }
    return pool_strcat(row.pool, "\"", buffer_text(&row), piece->is_prefix ? "\"*" : "\"", NULL);
}

/* "e-learning" also finds "elearning", and an identifier is found however it is punctuated. */
static const char *or_as_one_word(reader_t *reader, const piece_t *piece, const char *expression)
{
    apr_pool_t *pool = reader->db->pool;
    const char *text = pool_strmemdup(pool, piece->start, (size_t)(piece->stop - piece->start));
    const char *token = token_of_identifier(pool, text);
    /* "3.14" is not "314". */
    if (!token || piece->is_prefix || (strlen(token) < 8 && !token[strspn(token, "0123456789")])) {
        return expression;
    }
    const char *other = pool_strcat(pool, "\"", token, "\"", NULL);
    const piece_t joined = {token, token + strlen(token), piece->is_quoted, false};
    words_t word = words_of(&joined);
    if (words_next(&word) && word.length == strlen(token) && !piece->is_quoted) {
        other = row_of_words(reader, &joined, true, &(size_t){0});
    }
    if (text_equals(other, expression)) {
        return expression;
    }
    return pool_strcat(pool, "(", expression, " OR ", other, ")", NULL);
}

static void add_piece(reader_t *reader, piece_t piece)
{
    apr_pool_t *pool = reader->db->pool;
    piece = without_elision(piece);
    const bool is_needed = reader->needs_small_words || !is_small(&piece);
    size_t count = 0;
    phrase_t phrase = {.expression = row_of_words(reader, &piece, is_needed, &count)};
    words_t word = words_of(&piece);
    if (!words_next(&word) || apr_hash_get(reader->seen, phrase.expression, APR_HASH_KEY_STRING)) {
        return;
    }
    apr_hash_set(reader->seen, phrase.expression, APR_HASH_KEY_STRING, phrase.expression);
    if (!is_needed) {
        reader->phrases.small = text_join(pool, reader->phrases.small, " OR ", phrase.expression);
        return;
    }
    phrase.start = word.start;
    phrase.stop = word.stop;
    if (count > 1 || !word.has_forms) {
        phrase.expression = or_as_one_word(reader, &piece, phrase.expression);
    } else if (!piece.is_prefix) {
        phrase.word = pool_strdup(pool, word.folded);
    }
    LIST_ADD(pool, &reader->phrases.needed, pool_memdup(pool, &phrase, sizeof phrase));
}

/* Returns false if the query has too many words. */
static bool survey(reader_t *reader, const char *text, const char *end)
{
    size_t typed = 0;
    size_t words = 1;
    piece_t piece;
    reader->needs_small_words = true;
    for (const char *at = text; next_piece(&at, end, &piece);) {
        const size_t before = words;
        for (words_t word = words_of(&piece); words_next(&word);) {
            words++;
        }
        if (words > before) {
            typed += count_between_spaces(piece.start, piece.stop);
            piece = without_elision(piece);
            reader->needs_small_words &= is_small(&piece);
        }
    }
    reader->most_forms = MOST_TOKENS / words < MOST_FORMS ? MOST_TOKENS / words + 2 : MOST_FORMS;
    return typed <= MLR_MOST_QUERY_WORDS && count_between_spaces(text, end) <= MLR_MOST_QUERY_WORDS;
}

phrases_t phrases_read(index_t *db, const char *text)
{
    reader_t reader = {.db = db, .seen = apr_hash_make(db->pool)};
    const char *end = text ? text + strlen(text) : NULL;
    if (!text) {
        return reader.phrases;
    }
    if (end - text > MLR_LONGEST_QUERY) {
        database_fail(db, MLR_INDEX_BAD_QUERY, "the query is longer than 1,024 bytes");
    } else if (!survey(&reader, text, end)) {
        database_fail(db, MLR_INDEX_BAD_QUERY, "the query has more than 32 words");
    } else if (token_of_isbn(db->pool, text)) {
        add_piece(&reader, (piece_t){.start = text, .stop = end});
    } else {
        piece_t piece;
        for (const char *at = text; next_piece(&at, end, &piece);) {
            add_piece(&reader, piece);
        }
    }
    if (reader.phrases.needed.count == 0 && count_between_spaces(text, end) > 0) {
        /* Marks alone are not indexed, and an empty phrase matches nothing. */
        static const phrase_t nothing = {.expression = "\"\""};
        LIST_ADD(db->pool, &reader.phrases.needed, &nothing);
    }
    return reader.phrases;
}

/* FTS5 has no optional term. So the small words stand beside a second copy of the needed ones,
 * which every hit has, and thereby count half. */
expressions_t phrases_join(apr_pool_t *pool, const phrases_t *phrases, bool needs_all)
{
    const char *all = NULL;
    const char *any = NULL;
    FOR_EACH (const phrase_t, phrase, &phrases->needed) {
        all = text_join(pool, all, " AND ", phrase->expression);
        any = text_join(pool, any, " OR ", phrase->expression);
    }
    const char *finds = needs_all ? all : any;
    if (!phrases->small) {
        return (expressions_t){finds, finds, needs_all || phrases->needed.count == 1};
    }
    return (expressions_t){
        .finds = finds,
        .ranks = pool_strcat(pool, "(", finds, ") AND (", any, " OR ", phrases->small, ")", NULL)};
}
