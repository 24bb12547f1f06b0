/* Takes the tags out of a text that is evidently HTML. */
#include "site/wording/prose.h"

#include "util/buffer.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/markup.h"
#include "value/scripts.h"

static const char blocks[] = "p br div li ul ol dl dt dd tr table blockquote hr h1 h2 h3 h4 h5 h6";
static const char inlines[] = "a b i u em strong span font small sub sup code cite img italic bold "
                              "s strike big center tt tbody thead td th";

typedef struct {
    const char *name;
    size_t name_length;
    bool is_end;
    const char *after;
} tag_t;

static bool is_named(const tag_t *tag, const char *names)
{
    return bytes_are_one_of(tag->name, tag->name_length, names);
}

/* Whether a tag for formatting begins at this `<`. It reads no further than the next `<`. */
static bool read_tag(const char *at, tag_t *tag)
{
    at++;
    tag->is_end = scan_one_of(&at, "/");
    tag->name = at;
    while (is_alphanumeric(*at)) {
        at++;
    }
    tag->name_length = (size_t)(at - tag->name);
    const size_t rest = strcspn(at, "<>");
    if (at[rest] != '>') {
        return false;
    }
    tag->after = at + rest + 1;
    /* In "a<b and c>d" there is no attribute, so there is no tag. */
    const bool is_bare = strspn(at, " /") == rest;
    const bool has_attribute = is_space(*at) && memchr(at, '=', rest);
    return (is_bare || has_attribute) && (is_named(tag, blocks) || is_named(tag, inlines));
}

static bool is_html(const char *text)
{
    for (const char *at = strchr(text, '<'); at; at = strchr(at + 1, '<')) {
        tag_t tag;
        if (!read_tag(at, &tag)) {
            continue;
        }
        const bool is_spoken_of =
            at > text && at[-1] == ' ' && tag.after[0] == ' ' && tag.after[-2] != '/';
        if (tag.is_end || (is_named(&tag, "p br") && !is_spoken_of)) {
            return true;
        }
    }
    return false;
}

static const char *stand_in_for(const tag_t *tag)
{
    if (is_named(tag, blocks)) {
        return "\n\n";
    }
    if (is_named(tag, "td th")) {
        return " ";
    }
    /* Without a sign, 10<sup>3</sup> would read as 103. */
    if (is_named(tag, "sup") && !tag->is_end && (is_digit(*tag->after) || *tag->after == '-')) {
        return "^";
    }
    return "";
}

static const char *without_tags(apr_pool_t *pool, const char *at)
{
    buffer_t text = buffer_make(pool);
    while (*at) {
        tag_t tag;
        if (*at == '<' && read_tag(at, &tag)) {
            buffer_add_text(&text, stand_in_for(&tag));
            at = tag.after;
        } else {
            buffer_add_char(&text, *at++);
        }
    }
    return text_trim(pool, buffer_text(&text));
}

const char *prose_clean(apr_pool_t *pool, const char *text)
{
    text = text_clean(pool, markup_resolve_entities(pool, text));
    if (!text || !strchr(text, '<')) {
        return text;
    }
    text = scripts_resolve_tags(pool, text);
    if (!is_html(text)) {
        return text;
    }
    /* A link or a heading needs some text, even if that is only tags. */
    const char *plain = without_tags(pool, text);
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
