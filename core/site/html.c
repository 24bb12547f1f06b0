/* Escapes texts into markup. */
#include "site/html.h"

#include <stdarg.h>

#include "util/text.h"
#include "value/iri.h"

/* The build makes it from style.css. */
extern const char site_style[];

static void add_escaped(buffer_t *out, const char *text)
{
    static const char special[] = "&<>\"'";
    static const char *const escapes[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    if (text) {
        buffer_add_escaped(out, text, special, escapes);
    }
}

void html_add(buffer_t *out, const char *markup, ...)
{
    va_list texts;
    va_start(texts, markup);
    for (const char *place; (place = strchr(markup, '%')) != NULL; markup = place + 1) {
        buffer_add(out, markup, (size_t)(place - markup));
        add_escaped(out, va_arg(texts, const char *));
    }
    va_end(texts);
    buffer_add_text(out, markup);
}

static void add_language(buffer_t *out, const char *language)
{
    if (language) {
        html_add(out, " lang=\"%\"", language);
    }
}

void html_add_text(buffer_t *out, const char *element, const char *text, const char *language)
{
    html_add(out, "<%", element);
    add_language(out, language);
    html_add(out, " dir=\"auto\">%</%>", text_clean(out->pool, text), element);
}

void html_add_link(buffer_t *out, const char *iri, const char *text, const char *language)
{
    if (!iri_is_web(iri) && !skip_prefix_nocase(iri, "mailto:")) {
        html_add_text(out, "span", text, language);
        return;
    }
    html_add(out, "<a href=\"%\"", iri);
    add_language(out, language);
    html_add(out, ">%</a>", text_clean(out->pool, text));
}

void html_begin(output_t *page, const char *title, const char *description)
{
    buffer_t *out = &page->out;
    page->has_begun = true;
    html_add(out,
             "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
             "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
             "<title>%</title>\n",
             text_clean(out->pool, title));
    if (description) {
        html_add(out, "<meta name=\"description\" content=\"%\">\n", description);
    }
    html_add(out, "<style>\n");
    buffer_add_text(out, site_style);
    html_add(out, "</style>\n</head>\n<body>\n<main>\n");
}

void html_end(output_t *page)
{
    html_add(&page->out, "</main>\n</body>\n</html>\n");
}
