/* Escapes texts into markup. */
#include "site/html.h"

#include <string.h>

#include "site/prose.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

void html_add_parts(const page_t *page, const char *const *parts, size_t count)
{
    static const char special[] = "&<>\"'";
    static const char *const escapes[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    const char *markup = parts[0];
    const char *place = NULL;
    for (size_t i = 1; i < count && (place = strchr(markup, '%')) != NULL; i++) {
        buffer_add(page->out, markup, (size_t)(place - markup));
        if (parts[i]) {
            buffer_add_escaped(page->out, parts[i], special, escapes);
        }
        markup = place + 1;
    }
    buffer_add_text(page->out, markup);
}

static void add_language(const page_t *page, const char *language)
{
    if (language) {
        html_add(page, " lang=\"%\"", language);
    }
}

void html_add_verbatim(const page_t *page, const char *element, const char *text,
                       const char *language)
{
    html_add(page, "<%", element);
    add_language(page, language);
    html_add(page, " dir=\"auto\">%</%>", text_clean(page->pool, text), element);
}

void html_add_text(const page_t *page, const char *element, const char *text, const char *language)
{
    html_add_verbatim(page, element, prose_clean(page->pool, text), language);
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
        const size_t length = paragraph_length(at);
        const char *paragraph = text_trim_bytes(page->pool, at, length);
        if (paragraph) {
            html_add_verbatim(page, "p", paragraph, language);
        }
        at = text_skip_spaces(at + length);
    }
}

/* Following such an IRI, as a package's parts have, would only fetch the source of this page. */
static bool is_part_of_this_document(const page_t *page, const char *iri)
{
    const char *document = page->site->canonical;
    if (!document) {
        return false;
    }
    const size_t length = strcspn(document, "?");
    return strncmp(iri, document, length) == 0 && iri[length] == '#';
}

void html_add_link(const page_t *page, const char *iri, const char *text, const char *language)
{
    const bool can_be_followed = iri_is_web(iri) || skip_prefix_nocase(iri, "mailto:");
    if (!can_be_followed || is_part_of_this_document(page, iri)) {
        html_add_text(page, "span", text, language);
        return;
    }
    html_add(page, "<a href=\"%\"", iri);
    add_language(page, language);
    html_add(page, " dir=\"auto\">%</a>", prose_clean(page->pool, text));
}
