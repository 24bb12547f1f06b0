/* Looks messages up, and fills them in. */
#include "site/wording/messages.h"

#include "mlr_site.h"
#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"

#define MESSAGE(name, ...) _Static_assert(COUNT_CELLS(__VA_ARGS__) == SITE_LANGUAGES, #name);
#define TERM(value, ...) _Static_assert(COUNT_CELLS(__VA_ARGS__) == SITE_LANGUAGES, value);
#include "site/wording/messages.inc"
#undef MESSAGE
#undef TERM

const char *const mlr_page_languages[] = {LANGUAGE_TAGS, NULL};

static const char *const messages[MESSAGES][SITE_LANGUAGES] = {
#define MESSAGE(name, ...) {__VA_ARGS__},
#define TERM(...)
#include "site/wording/messages.inc"
#undef MESSAGE
#undef TERM
};

static const struct {
    const char *value;
    const char *words[SITE_LANGUAGES];
} terms[] = {
#define MESSAGE(...)
#define TERM(value, ...) {value, {__VA_ARGS__}},
#include "site/wording/messages.inc"
#undef MESSAGE
#undef TERM
};

site_language_t site_language_of(const char *tag)
{
    for (site_language_t language = 0; language < SITE_LANGUAGES; language++) {
        if (text_equals(tag, mlr_page_languages[language])) {
            return language;
        }
    }
    return 0;
}

const char *message(site_language_t language, message_t id)
{
    return messages[id][language];
}

/* Reads one form of a message, up to a bar or the end. */
static const char *fill(apr_pool_t *pool, const char *form, const char *first, const char *second)
{
    buffer_t text = buffer_make(pool);
    while (*form && *form != '|') {
        const size_t plain = strcspn(form, "{|");
        buffer_add(&text, form, plain);
        form += plain;
        if (*form == '{') {
            buffer_add_part(&text, "", form[1] == '1' ? first : second);
            form += strlen("{1}");
        }
    }
    return buffer_text(&text);
}

const char *message_with(apr_pool_t *pool, site_language_t language, message_t id,
                         const char *first, const char *second)
{
    return fill(pool, message(language, id), first, second);
}

const char *message_count(apr_pool_t *pool, site_language_t language, message_t id, size_t count)
{
    const char *form = message(language, id);
    const char *number = message_number(pool, language, count);
    if (!text_is_one_of(number, message(language, SAY_COUNTS_IN_SINGULAR))) {
        form = text_after_last(form, "|");
    }
    return fill(pool, form, number, NULL);
}

const char *message_number(apr_pool_t *pool, site_language_t language, size_t number)
{
    if (number < 1000) {
        return pool_number(pool, number);
    }
    return pool_printf(pool, "%s%s%03d", message_number(pool, language, number / 1000),
                       message(language, SAY_THOUSANDS), (int)(number % 1000));
}

/* Records write "narrative text" as "Narrative_Text" and "narrativeText" too. */
static bool is_spelling_of(const char *text, const char *value)
{
    for (; *value; value++) {
        if (is_letter(*value)) {
            if (to_lower(*text++) != *value) {
                return false;
            }
        } else {
            text += strspn(text, " _-,");
        }
    }
    return *text == '\0';
}

const char *message_term(site_language_t language, const char *value)
{
    for (size_t i = 0; value && i < COUNT_OF(terms); i++) {
        if (is_spelling_of(value, terms[i].value)) {
            return terms[i].words[language];
        }
    }
    return NULL;
}
