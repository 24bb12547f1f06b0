/* Recognises placeholders. The words are in placeholder_words.inc. */
#include "value/placeholder.h"

#include "util/text.h"
#include "value/lexicon.h"

enum { ABSENT = 1 << 0, ABSENT_OR_NAME = 1 << 1 };

#include "value/tables/placeholder_words.inc"

DEFINE_LEXICON(placeholders, placeholder_rows, 512)

static bool is_variable(const char *text)
{
    const bool opens = skip_prefix_nocase(text, "{{") || skip_prefix_nocase(text, "${");
    return opens && text[strlen(text) - 1] == '}';
}

/* "Null, Na" and "Na, N. A." are people, as catalogues write them. */
static bool is_spelled_as_name(const word_t *word, unsigned meaning)
{
    return (meaning & ABSENT_OR_NAME) && word->starts_with_capital && word->capitals == 1;
}

bool is_placeholder(const char *text)
{
    if (!text) {
        return false;
    }
    if (is_variable(text)) {
        return true;
    }
    word_t word;
    word_t first = {0};
    unsigned first_meaning = 0;
    for (const char *at = text; word_read(at, &word);) {
        const unsigned meaning = lexicon_match(&placeholders, &word, &at);
        if (!meaning) {
            return false;
        }
        if (!first_meaning) {
            first = word;
            first_meaning = meaning;
        } else if (is_spelled_as_name(&first, first_meaning) && strcmp(first.key, word.key) != 0) {
            return false;
        }
    }
    return true;
}

bool is_placeholder_in_name(const char *part, const char *other)
{
    if (!is_placeholder(part)) {
        return false;
    }
    word_t word;
    if (!other || is_placeholder(other) || !word_read(part, &word)) {
        return true;
    }
    const bool is_initial = word.length == 1 && word.starts_with_capital && *word.end == '.';
    return !is_initial && !is_spelled_as_name(&word, lexicon_match(&placeholders, &word, NULL));
}
