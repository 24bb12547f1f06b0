/* Only tags of known names go, so that "a < b" and "<1900-1950>" stay. */
#include "value/html_text.h"

#include "util/buffer.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/scripts.h"

#define BLOCKS "blockquote div h1 h2 h3 h4 h5 h6 ol p pre table ul"
#define LINES "br hr li tr"
#define OTHERS "a b cite code em font i img small span strong sub sup tbody td th thead u"

typedef struct {
    const char *name;
    size_t name_length;
    bool is_end;
    const char *after; /* NULL if it is no tag */
} tag_t;

static bool is_named(const tag_t *tag, const char *names)
{
    return bytes_are_one_of(tag->name, tag->name_length, names);
}

static tag_t tag_at(const char *opener)
{
    tag_t tag = {.is_end = opener[1] == '/'};
    tag.name = opener + 1 + tag.is_end;
    tag.name_length = strcspn(tag.name, " \t\r\n/<>");
    const char *rest = tag.name + tag.name_length;
    const size_t length = strcspn(rest, "<>");
    /* Words that are no attributes belong to a comparison, as in "a<b and c>d". */
    const bool is_whole =
        rest[length] == '>' && (strspn(rest, " /") == length || memchr(rest, '=', length));
    if (is_whole && is_named(&tag, BLOCKS " " LINES " " OTHERS)) {
        tag.after = rest + length + 1;
    }
    return tag;
}

static const char *address_of(apr_pool_t *pool, const tag_t *link)
{
    static const char attribute[] = "href=";
    const char *at =
        memmem(link->name, (size_t)(link->after - link->name), attribute, strlen(attribute));
    if (!at) {
        return NULL;
    }
    at += strlen(attribute);
    at += strspn(at, "\"'");
    const char *address = text_trim_bytes(pool, at, strcspn(at, "\"' >"));
    return iri_is_web(address) ? address : NULL;
}

/* The link's words begin at `start`. */
static void add_address(buffer_t *out, size_t start, const char *address)
{
    const char *words = NULL;
    if (out->length > start) {
        words = text_trim_bytes(out->pool, out->data + start, out->length - start);
    }
    if (!words) {
        buffer_add_text(out, address);
    } else if (!text_equals(words, address)) {
        buffer_add_text(out, " (");
        buffer_add_text(out, address);
        buffer_add_char(out, ')');
    }
}

static void add_break(buffer_t *out, const tag_t *tag)
{
    const bool ends_line = out->length > 0 && out->data[out->length - 1] == '\n';
    if (is_named(tag, BLOCKS) && !ends_line) {
        buffer_add_text(out, "\n\n");
    } else if (is_named(tag, LINES) && !ends_line) {
        buffer_add_char(out, '\n');
    } else if (is_named(tag, "td th") && tag->is_end) {
        buffer_add_char(out, ' ');
    }
}

const char *html_text(apr_pool_t *pool, const char *text)
{
    text = scripts_resolve_tags(pool, text);
    buffer_t out = buffer_make(pool);
    const char *rest = text;
    const char *address = NULL;
    size_t link_start = 0;
    for (const char *at = strchr(text, '<'); at; at = strchr(at + 1, '<')) {
        const tag_t tag = tag_at(at);
        if (!tag.after) {
            continue;
        }
        buffer_add(&out, rest, (size_t)(at - rest));
        rest = tag.after;
        add_break(&out, &tag);
        if (is_named(&tag, "a")) {
            if (address) {
                add_address(&out, link_start, address);
            }
            address = address_of(pool, &tag);
            link_start = out.length;
        }
    }
    if (rest == text) {
        return text;
    }
    buffer_add_text(&out, rest);
    return text_trim(pool, buffer_text(&out));
}
