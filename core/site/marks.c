/* A word is marked by its folded form, whatever the language of its text. */
#include "site/marks.h"

#include "site/wording/prose.h"
#include "util/list.h"
#include "util/pool.h"

/* In bytes. */
enum { ALWAYS_SHOWN = 130, SHOWN_BEFORE = 60, LONGEST_PASSAGE = 300, MOST_SEARCHED = 4000 };

static bool is_matched(const mlr_results_t *results, const words_t *word)
{
    FOR_EACH (const char, matched, &results->matched_words) {
        size_t same = 0;
        while (same < word->length && matched[same] == word->folded[same]) {
            same++;
        }
        if (matched[same] == '*' || (same == word->length && matched[same] == '\0')) {
            return true;
        }
    }
    return false;
}

bool marks_next(const mlr_results_t *results, words_t *word)
{
    while (results && results->matched_words.count > 0 && words_next(word)) {
        if (is_matched(results, word)) {
            return true;
        }
    }
    return false;
}

const char *marks_passage(apr_pool_t *pool, const mlr_results_t *results, const char *text)
{
    if (results->matched_words.count == 0 || strlen(text) <= ALWAYS_SHOWN) {
        return NULL;
    }
    const char *line = prose_excerpt(pool, text, MOST_SEARCHED);
    if (!line) {
        return NULL;
    }
    words_t match = words_in(line, strlen(line));
    if (!marks_next(results, &match) || match.stop - line <= ALWAYS_SHOWN) {
        return NULL;
    }
    words_t first = words_in(line, strlen(line));
    while (words_next(&first) && match.start - first.start > SHOWN_BEFORE) {
    }
    return pool_strcat(pool, "…", prose_excerpt(pool, first.start, LONGEST_PASSAGE), NULL);
}
