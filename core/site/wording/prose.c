/* Makes a record's text fit for a page, whole or as an excerpt. */
#include "site/wording/prose.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/html_text.h"
#include "value/markup.h"

const char *prose_clean(apr_pool_t *pool, const char *text)
{
    text = text_clean(pool, markup_resolve_entities(pool, text));
    const char *plain = text ? html_text(pool, text) : NULL;
    /* A link or a heading needs some text, even if that is only tags. */
    return plain ? plain : text;
}

const char *prose_excerpt(apr_pool_t *pool, const char *text, size_t most)
{
    const char *line = text_collapse(pool, prose_clean(pool, text));
    if (!line || strlen(line) <= most) {
        return line;
    }
    size_t length = most;
    while (length > most / 2 && line[length] != ' ') {
        length--;
    }
    if (line[length] != ' ') {
        length = most;
    }
    while (utf8_is_continuation(line[length])) {
        length--;
    }
    return pool_strcat(pool, pool_strmemdup(pool, line, length), "…", NULL);
}
