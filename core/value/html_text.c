/* Only tags of known names go, so that "a < b" and "<1900-1950>" stay. */
#include "value/html_text.h"

#include "util/buffer.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/scripts.h"

static const char blocks[] =
    "blockquote br dd div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre table tr ul";
static const char inlines[] = "a b big bold center cite code em font i img italic s small span "
                              "strike strong sub sup tbody td th thead tt u";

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
    if (is_whole && (is_named(&tag, blocks) || is_named(&tag, inlines))) {
        tag.after = rest + length + 1;
    }
    return tag;
}

/* The evidence is an end tag, or a <p> or <br> that does not stand between spaces like a word. */
static bool is_html(const char *text)
{
    for (const char *at = strchr(text, '<'); at; at = strchr(at + 1, '<')) {
        const tag_t tag = tag_at(at);
        if (!tag.after) {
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

static void add_stand_in(buffer_t *out, const tag_t *tag)
{
    if (is_named(tag, blocks)) {
        while (out->length > 0 && is_space(out->data[out->length - 1])) {
            out->length--;
        }
        buffer_add_text(out, "\n\n");
    } else if (is_named(tag, "td th") && tag->is_end) {
        buffer_add_char(out, ' ');
    } else if (is_named(tag, "sup") && !tag->is_end) {
        /* This one has tags inside it. Without a sign, a power would join its base. */
        buffer_add_char(out, '^');
    }
}

const char *html_text(apr_pool_t *pool, const char *text)
{
    text = scripts_resolve_tags(pool, text);
    if (!is_html(text)) {
        return text;
    }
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
        add_stand_in(&out, &tag);
        if (is_named(&tag, "a")) {
            if (address) {
                add_address(&out, link_start, address);
            }
            address = address_of(pool, &tag);
            link_start = out.length;
        }
    }
    buffer_add_text(&out, rest);
    return text_trim(pool, buffer_text(&out));
}
