/* A token holds only what FTS5's `ascii` tokenizer takes for one. */
#include "index/store/tokens.h"

#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/doi.h"
#include "value/iri.h"

enum { LONGEST_IDENTIFIER = 300, OLD_ISBN_LENGTH = 10, ISBN_LENGTH = 13 };

const char *token_of_sign(const words_t *word)
{
    static const char *const signs[][2] = {{"++", "⧺"}, {"#", "♯"}, {"♯", "♯"}};
    for (size_t i = 0; word->length == 1 && word->has_forms && i < COUNT_OF(signs); i++) {
        const size_t length = strlen(signs[i][0]);
        if ((size_t)(word->end - word->stop) >= length &&
            memcmp(word->stop, signs[i][0], length) == 0) {
            return signs[i][1];
        }
    }
    return NULL;
}

void tokens_add(buffer_t *out, const char *text, size_t length, const char *language)
{
    const size_t language_length = strcspn(language, "-");
    for (words_t word = words_in(text, length); words_next(&word);) {
        buffer_add_char(out, ' ');
        buffer_add(out, word.folded, word.length);
        if (word.has_forms) {
            buffer_add_char(out, '_');
            buffer_add(out, language, language_length);
        }
        if (word.has_forms && word.umlauts) {
            buffer_add_char(out, '_');
            words_spell_out(&word, out);
        }
        buffer_add_part(out, " ", token_of_sign(&word));
    }
}

/* An ISBN of ten digits is the same with 978 before it, and another check digit (ISO 2108). */
static const char *lengthened(apr_pool_t *pool, const char *old)
{
    char *isbn = pool_strcat(pool, "978", old, NULL);
    int sum = 0;
    for (int i = 0; i < ISBN_LENGTH - 1; i++) {
        sum += (isbn[i] - '0') * (i % 2 ? 3 : 1);
    }
    isbn[ISBN_LENGTH - 1] = (char)('0' + (10 - sum % 10) % 10);
    return isbn;
}

const char *token_of_isbn(apr_pool_t *pool, const char *text)
{
    char digits[ISBN_LENGTH + 1] = "";
    size_t count = 0;
    for (words_t word = words_in(text, strcspn(text, "(")); words_next(&word);) {
        const char *part = word.folded;
        if (count == 0 && skip_prefix_nocase(part, "isbn")) {
            part += strlen("isbn");
        } else if (count == 0 && text_is_one_of(part, "urn 10 13") && !is_digit(*text)) {
            continue;
        }
        const size_t length = strlen(part);
        if (count + length > ISBN_LENGTH || strspn(part, "0123456789x") < length) {
            return NULL;
        }
        memcpy(digits + count, part, length + 1);
        count += length;
    }
    if (count == OLD_ISBN_LENGTH && strcspn(digits, "x") >= OLD_ISBN_LENGTH - 1) {
        return lengthened(pool, digits);
    }
    return count == ISBN_LENGTH ? pool_strdup(pool, digits) : NULL;
}

/* What is left without a resolver, a scheme or a label. */
static const char *essence_of(apr_pool_t *pool, const char *text)
{
    static const char *const labels[] = {"doi.org/", "hdl.handle.net/",
                                         "hdl:", "urn:issn:", "issn"};
    const char *doi = doi_iri(pool, text);
    const char *address = iri_without_scheme(doi ? doi : text);
    text = address ? address : text;
    for (size_t i = 0; i < sizeof labels / sizeof *labels; i++) {
        if (skip_prefix_nocase(text, labels[i])) {
            return text + strlen(labels[i]);
        }
    }
    return text;
}

const char *token_of_identifier(apr_pool_t *pool, const char *text)
{
    if (strnlen(text, LONGEST_IDENTIFIER) == LONGEST_IDENTIFIER) {
        return NULL;
    }
    const char *isbn = token_of_isbn(pool, text);
    if (isbn) {
        return isbn;
    }
    text = essence_of(pool, text);
    buffer_t token = buffer_make(pool);
    for (words_t word = words_in(text, strlen(text)); words_next(&word);) {
        buffer_add(&token, word.folded, word.length);
    }
    return buffer_text(&token);
}
