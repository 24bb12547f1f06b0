/* Escapes texts into markup. */
#include "site/html.h"

#include <string.h>

#include "site/wording/prose.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

/* In escaped bytes. A server refuses a longer address, and a part of one would lead astray. */
enum { LONGEST_TEXT = 48 * 1000, LONGEST_TEXT_WHEN_FULL = 2000, LONGEST_ADDRESS = 8000 };

static const char *const escapes[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};

/* It cuts neither a character nor an escape in two. */
static void shorten(buffer_t *out, size_t start)
{
    const size_t most = start > HTML_FULL ? LONGEST_TEXT_WHEN_FULL : LONGEST_TEXT;
    if (out->length - start <= most) {
        return;
    }
    size_t end = start + most;
    while (end > start && utf8_is_continuation(out->data[end])) {
        end--;
    }
    const size_t reach = end - start < strlen("&quot") ? end - start : strlen("&quot");
    const char *escape = memrchr(out->data + end - reach, '&', reach);
    out->length = escape ? (size_t)(escape - out->data) : end;
    buffer_add_text(out, "…");
}

bool html_take_back_if_full(const page_t *page, size_t length)
{
    if (!html_is_full(page)) {
        return false;
    }
    page->out->length = length;
    return true;
}

void html_add_whole(const page_t *page, const char *text)
{
    if (text) {
        buffer_add_escaped(page->out, text, "&<", escapes);
    }
}

void html_add_parts(const page_t *page, const char *const *parts, size_t count)
{
    const char *markup = parts[0];
    const char *place = NULL;
    for (size_t i = 1; i < count && (place = strchr(markup, '%')) != NULL; i++) {
        buffer_add(page->out, markup, (size_t)(place - markup));
        if (parts[i]) {
            const size_t start = page->out->length;
            buffer_add_escaped(page->out, parts[i], "&<>\"'", escapes);
            if (page->out->length - start > LONGEST_TEXT_WHEN_FULL) {
                shorten(page->out, start);
            }
        }
        markup = place + 1;
    }
    buffer_add_text(page->out, markup);
}

static void add_element(const page_t *page, const char *element, const char *clean_text,
                        const char *language)
{
    if (language) {
        html_add(page, "<% lang=\"%\" dir=\"auto\">%</%>", element, language, clean_text, element);
    } else {
        html_add(page, "<% dir=\"auto\">%</%>", element, clean_text, element);
    }
}

void html_add_verbatim(const page_t *page, const char *element, const char *text,
                       const char *language)
{
    add_element(page, element, text_clean(page->pool, text), language);
}

void html_add_text(const page_t *page, const char *element, const char *text, const char *language)
{
    add_element(page, element, prose_clean(page->pool, text), language);
}

/* The length of the text before its first blank line. */
static size_t paragraph_length(const char *text)
{
    const char *at = text + strcspn(text, "\n");
    while (*at && at[1 + strspn(at + 1, " \t\r")] != '\n') {
        at += 1 + strcspn(at + 1, "\n");
    }
    return (size_t)(at - text);
}

void html_add_paragraphs(const page_t *page, const char *text, const char *language)
{
    const char *at = prose_clean(page->pool, text);
    while (at && *at) {
        if (html_is_half_full(page)) {
            html_add(page, "<p>…</p>");
            return;
        }
        const size_t length = paragraph_length(at);
        const char *paragraph = text_trim_bytes(page->pool, at, length);
        if (paragraph) {
            add_element(page, "p", paragraph, language);
        }
        at = text_skip_spaces(at + length);
    }
}

const char *html_own_fragment(const page_t *page, const char *iri)
{
    const char *document = page->site->canonical;
    if (!document || !iri) {
        return NULL;
    }
    const size_t length = strcspn(document, "?");
    if (strncmp(iri, document, length) != 0 || iri[length] != '#') {
        return NULL;
    }
    return iri + length;
}

/* Where a link to the IRI leads, or NULL. One in this document would only fetch its source. */
static const char *target_of(const page_t *page, const char *iri)
{
    if (!iri_is_web(iri) && !skip_prefix_nocase(iri, "mailto:")) {
        return NULL;
    }
    return html_own_fragment(page, iri) || strlen(iri) > LONGEST_ADDRESS ? NULL : iri;
}

static void add_link(const page_t *page, const char *iri, const char *clean_text,
                     const char *language)
{
    const char *target = target_of(page, iri);
    if (!target) {
        add_element(page, "span", clean_text, language);
        return;
    }
    html_add(page, "<a href=\"%\"", target);
    /* A query on an indexed folder is a search or a dump, which is no page for a crawler. */
    const char *query = page->site->search ? skip_prefix_nocase(target, page->site->search) : NULL;
    if ((query && *query == '?') || text_equals(strchr(target, '?'), "?dump")) {
        html_add(page, " rel=\"nofollow\"");
    }
    if (language) {
        html_add(page, " lang=\"%\"", language);
    }
    html_add(page, " dir=\"auto\">%</a>", clean_text);
}

void html_add_link(const page_t *page, const char *iri, const char *text, const char *language)
{
    add_link(page, iri, prose_clean(page->pool, text), language);
}

void html_add_verbatim_link(const page_t *page, const char *iri, const char *text)
{
    add_link(page, iri, text_clean(page->pool, text), NULL);
}

/* The marks at its end belong to the sentence, as does a bracket that it has not opened. */
static size_t address_length(const char *start)
{
    size_t length = strcspn(start, " \t\r\n<>\"");
    while (strchr(".,;:!?'", start[length - 1]) ||
           (start[length - 1] == ')' && !memchr(start, '(', length)) ||
           (start[length - 1] == ']' && !memchr(start, '[', length))) {
        length--;
    }
    return length;
}

void html_add_linked_text(const page_t *page, const char *text, const char *language)
{
    const char *rest = prose_clean(page->pool, text);
    if (language) {
        html_add(page, "<span lang=\"%\" dir=\"auto\">", language);
    } else {
        html_add(page, "<span dir=\"auto\">");
    }
    const char *at = rest;
    while (at && (at = strstr(at, "http")) != NULL && !html_is_full(page)) {
        if (!iri_is_web(at)) {
            at++;
            continue;
        }
        const char *address = pool_strmemdup(page->pool, at, address_length(at));
        if (iri_is_valid(page->pool, address) && target_of(page, address)) {
            html_add(page, "%<a href=\"%\">%</a>",
                     pool_strmemdup(page->pool, rest, (size_t)(at - rest)), address, address);
            rest = at + strlen(address);
        }
        at += strlen(address);
    }
    html_add(page, "%</span>", rest);
}
