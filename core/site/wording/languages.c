/* Compares languages by their first subtag, so that `fr-CA` counts as French. */
#include "site/wording/languages.h"

#include "util/text.h"

bool languages_match(const char *a, const char *b)
{
    if (!a || !b) {
        return a == b;
    }
    while (is_letter(*a) && to_lower(*a) == to_lower(*b)) {
        a++;
        b++;
    }
    return !is_letter(*a) && !is_letter(*b);
}

const value_t *value_for_visitor(const page_t *page, const value_list_t *texts)
{
    FOR_EACH (const value_t, text, texts) {
        if (languages_match(text->language, say(page, SAY_LANGUAGE_TAG))) {
            return text;
        }
    }
    return LIST_FIRST(texts);
}
