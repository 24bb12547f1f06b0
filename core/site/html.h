/* Markup that cannot be left unescaped. */
#ifndef MLR_SITE_HTML_H
#define MLR_SITE_HTML_H

#include "site/site.h"
#include "util/buffer.h"

/* A page that is being written. Every function that writes part of one takes this. */
typedef struct {
    buffer_t *out;
    apr_pool_t *pool; /* for what is needed only until this part is written */
    const site_t *site;
} page_t;

/* No page passes 1 MB. A loop whose length a record decides ends once the page is full, and one
 * that is to leave room for what follows, once it is half full. html_add() shortens a long text. */
enum { HTML_FULL = 800 * 1000 };

static inline bool html_is_full(const page_t *page)
{
    return page->out->length > HTML_FULL;
}

static inline bool html_is_half_full(const page_t *page)
{
    return page->out->length > HTML_FULL / 2;
}

/* If the page is full, cuts it back to an earlier length, and returns true. */
bool html_take_back_if_full(const page_t *page, size_t length);

/* html_add(page, "<p>%</p>", text) adds the markup, with each `%` replaced by the next argument,
 * escaped. NULL is empty text. It is the only way into a page, and it compiles only if the markup
 * is a string literal and the arguments are strings. */
/* NOLINTBEGIN(bugprone-suspicious-missing-comma): joining to "" is what demands a literal. */
#define html_add(page, ...)                                                                        \
    html_add_parts(page, (const char *const[]){"" __VA_ARGS__},                                    \
                   sizeof((const char *const[]){"" __VA_ARGS__}) / sizeof(const char *))
/* NOLINTEND(bugprone-suspicious-missing-comma) */

/* For the macro alone. */
void html_add_parts(const page_t *page, const char *const *parts, size_t count);

/* The content of a `textarea` or a `pre`, which is never shortened. */
void html_add_whole(const page_t *page, const char *text);

/* A message in the page's language. */
static inline const char *say(const page_t *page, message_t id)
{
    return message(page->site->language, id);
}

static inline const char *say_count(const page_t *page, message_t id, size_t count)
{
    return message_count(page->pool, page->site->language, id, count);
}

static inline const char *say_number(const page_t *page, size_t number)
{
    return message_number(page->pool, page->site->language, number);
}

static inline const char *say_with(const page_t *page, message_t id, const char *argument)
{
    return message_with(page->pool, page->site->language, id, argument, NULL);
}

/* For a link to another page of the site. */
static inline const char *page_url(const page_t *page, const char *url)
{
    return site_page_url(page->pool, page->site, url);
}

/* The next four take a record's text, clean it with prose_clean(), and mark its direction and its
 * language, which may be NULL. */

void html_add_text(const page_t *page, const char *element, const char *text, const char *language);
/* A `p` for each stretch between blank lines. */
void html_add_paragraphs(const page_t *page, const char *text, const char *language);
/* A link if the IRI is http, https or mailto and leads out of the document; else only the text. */
void html_add_link(const page_t *page, const char *iri, const char *text, const char *language);
/* A `span` in which each address on the web is a link. */
void html_add_linked_text(const page_t *page, const char *text, const char *language);

/* As html_add_link(), for a text that is shown to the letter, such as an IRI or a file's name. */
void html_add_verbatim_link(const page_t *page, const char *iri, const char *text);

/* An element whose text is shown to the letter. */
void html_add_verbatim(const page_t *page, const char *element, const char *text,
                       const char *language);

/* "#resource-2" for such an IRI in the document that the page shows; else NULL. */
const char *html_own_fragment(const page_t *page, const char *iri);

#endif
