/* Markup, and the frame of every HTML page. A page has no script, and loads nothing. */
#ifndef MLR_SITE_HTML_H
#define MLR_SITE_HTML_H

#include "rdf/renderer.h"

/* Adds `markup`, with each `%` replaced by the next argument as text. NULL is empty text.
 * This is the only way by which anything but a constant enters a page. */
void html_add(buffer_t *out, const char *markup, ...);

/* An element that holds a text, with its language if there is one. */
void html_add_text(buffer_t *out, const char *element, const char *text, const char *language);

/* A link if the IRI is http, https or mailto; else only the text. */
void html_add_link(buffer_t *out, const char *iri, const char *text, const char *language);

/* `description` may be NULL. */
void html_begin(output_t *page, const char *title, const char *description);
void html_end(output_t *page);

#endif
