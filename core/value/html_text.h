/* The text of HTML that stands, escaped, where plain text should. */
#ifndef MLR_VALUE_HTML_TEXT_H
#define MLR_VALUE_HTML_TEXT_H

#include <apr_pools.h>

/* The text without the usual tags of HTML. A blank line parts its paragraphs, items and lines, and
 * the web address of a link follows its words in brackets. Entities stay as they are. It is NULL if
 * nothing is left, and the argument itself where that has no such tag or only speaks of one, as
 * "The <b> element" does. */
const char *html_text(apr_pool_t *pool, const char *text);

#endif
