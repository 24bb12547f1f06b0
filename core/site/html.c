#include "site/html.h"

#include <stdarg.h>

#include "util/text.h"
#include "value/iri.h"

static const char style[] =
    ":root{color-scheme:light dark;--page:#fdfcfa;--ink:#1f2328;--soft:#5c636b;--line:#dfdcd5;"
    "--link:#0b5cad;--well:#f3f1ec;--alert:#a4262c}\n"
    "@media(prefers-color-scheme:dark){:root{--page:#16181b;--ink:#e4e3df;--soft:#a0a6ad;"
    "--line:#363a40;--link:#82b8f5;--well:#202328;--alert:#ff9c9c}}\n"
    "*{box-sizing:border-box}\n"
    "body{margin:0;background:var(--page);color:var(--ink);font:1rem/1.55 system-ui,sans-serif;"
    "overflow-wrap:anywhere}\n"
    "main{max-width:48rem;margin:0 auto;padding:2rem 1.25rem 3rem}\n"
    "h1,article>h2:first-child{font-size:1.9rem;line-height:1.2;margin:.3rem 0 .6rem;color:var(--ink)}\n"
    "h2:not(:first-child),h3{font-size:.8rem;letter-spacing:.07em;text-transform:uppercase;"
    "color:var(--soft);margin:1.8rem 0 .6rem;padding-top:1rem;border-top:1px solid var(--line)}\n"
    "a{color:var(--link);text-underline-offset:.15em;text-decoration-thickness:1px}\n"
    "article+article{margin-top:4rem}\n"
    ".soft,dt,summary,small{color:var(--soft)}.soft,.soft p{margin:.2rem 0}\n"
    ".text{font-size:1.08rem}\n"
    "dl{display:grid;grid-template-columns:10rem minmax(0,1fr);gap:.3rem 1rem;margin:0}\n"
    "dt{grid-column:1}dd{grid-column:2;margin:0}\n"
    "dd dl{display:block;border-left:2px solid var(--line);padding-left:.8rem;margin-bottom:.5rem}\n"
    "dd dd{margin-bottom:.3rem}\n"
    "details{margin-top:1.8rem;padding-top:1rem;border-top:1px solid var(--line)}\n"
    "summary{cursor:pointer}details>dl{font-size:.92rem}\n"
    "ul{list-style:none;margin:0;padding:0}.entries li{padding:.35rem 0}\n"
    ".notes li{padding:.2rem 0;font-size:.92rem}\n"
    "nav{margin-top:1.8rem;padding-top:1rem;border-top:1px solid var(--line);font-size:.92rem}\n"
    "nav a{display:inline-block;margin:0 .9rem .2rem 0}\n"
    "textarea,pre{width:100%;padding:.8rem;"
    "background:var(--well);color:inherit;border:1px solid var(--line);border-radius:.3rem;"
    "font:.85rem/1.45 ui-monospace,monospace}\n"
    "textarea{display:block;margin-top:.4rem}pre{overflow-x:auto;tab-size:4;overflow-wrap:normal}\n"
    ".controls{display:flex;flex-wrap:wrap;gap:.8rem 1.2rem;align-items:center}\n"
    "select,button{font:inherit;padding:.35rem .7rem}.error{color:var(--alert)}\n"
    "@media(max-width:34rem){dl{display:block}dt{margin-top:.6rem;font-size:.88rem}"
    "h1,article>h2:first-child{font-size:1.5rem}}\n";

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

void html_add_text(buffer_t *out, const char *element, const char *text, const char *language)
{
    html_add(out, "<%", element);
    html_add(out, language ? " lang=\"%\"" : "", language);
    html_add(out, " dir=\"auto\">%</%>", text, element);
}

void html_add_link(buffer_t *out, const char *iri, const char *text, const char *language)
{
    if (!iri_is_web(iri) && !skip_prefix_nocase(iri, "mailto:")) {
        html_add_text(out, "span", text, language);
        return;
    }
    html_add(out, language ? "<a href=\"%\" lang=\"%\">" : "<a href=\"%\">", iri, language);
    html_add(out, "%</a>", text);
}

void html_begin(output_t *page, const char *title, const char *description)
{
    if (page->has_begun) {
        return;
    }
    page->has_begun = true;
    html_add(&page->out,
             "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
             "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
             "<title>%</title>\n",
             title);
    html_add(&page->out, description ? "<meta name=\"description\" content=\"%\">\n" : "",
             description);
    buffer_add_text(&page->out, "<style>\n");
    buffer_add_text(&page->out, style);
    buffer_add_text(&page->out, "</style>\n</head>\n<body>\n<main>\n");
}

static void begin_if_empty(output_t *page)
{
    if (!page->has_begun) {
        html_begin(page, "No records", NULL);
        html_add(&page->out, "<h1>No records</h1>\n");
    }
}

void html_write_links(output_t *page, const list_t *links)
{
    begin_if_empty(page);
    const char *group = NULL;
    html_add(&page->out, "<nav aria-label=\"Other representations\"><dl>");
    FOR_EACH (const html_link_t, link, links) {
        if (!text_equals(group, link->group)) {
            html_add(&page->out, group ? "</dd>\n<dt>%</dt><dd>" : "\n<dt>%</dt><dd>", link->group);
            group = link->group;
        }
        html_add_link(&page->out, link->url, link->label, NULL);
        html_add(&page->out, " ");
    }
    html_add(&page->out, group ? "</dd>\n</dl></nav>\n" : "</dl></nav>\n");
}

void html_finish(output_t *page)
{
    begin_if_empty(page);
    html_add(&page->out, "</main>\n</body>\n</html>\n");
}
