/* The text of HTML that stands, escaped, where plain text should. */
#ifndef MLR_VALUE_HTML_TEXT_H
#define MLR_VALUE_HTML_TEXT_H

#include <apr_pools.h>

/* The text without the usual tags of HTML. Paragraphs stay apart, and the web address of a link
 * follows its words in brackets. It is the argument itself where that has no such tag, and NULL if
 * nothing is left. Entities stay as they are. */
const char *html_text(apr_pool_t *pool, const char *text);

#endif
