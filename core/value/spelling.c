/* Parts a term into its words, or joins them. */
#include "value/spelling.h"

#include "util/buffer.h"
#include "util/text.h"
#include "value/lexicon.h"

const char *spelling_in_words(apr_pool_t *pool, const char *camel_case)
{
    buffer_t words = buffer_make(pool);
    for (const char *at = camel_case; at && *at; at++) {
        if (at > camel_case && is_upper(*at) && is_letter(at[-1]) && !is_upper(at[-1])) {
            buffer_add_char(&words, ' ');
        }
        buffer_add_char(&words, to_lower(*at));
    }
    return buffer_text(&words);
}

const char *spelling_in_letters(apr_pool_t *pool, const char *text)
{
    buffer_t letters = buffer_make(pool);
    for (word_t word = {.end = text}; text && word_read(word.end, &word);) {
        if (!word.is_number) {
            buffer_add(&letters, word.key, word.key_length);
        }
    }
    return buffer_text(&letters);
}
