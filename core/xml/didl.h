/* Collects the addresses of the files in an MPEG-21 DIDL envelope, as the repositories of DRIVER
 * and OpenAIRE write it, and puts them into the record that it holds. */
#ifndef MLR_XML_DIDL_H
#define MLR_XML_DIDL_H

#include "xml/found.h"

typedef struct {
    apr_pool_t *pool;      /* holds the links; NULL outside a DIDL */
    int top_depth;         /* of the outermost open Item, or 0 */
    int item_depth;        /* of the Item that began last, or 0 once that has ended */
    int link_depth;        /* of the open Item that is an object file or the landing page, or 0 */
    text_list_t links;     /* of those Items */
    text_list_t top_links; /* of the outermost Item itself, where DSpace lists the files */
} didl_t;

/* These take the events inside the DIDL element. */
void didl_start(didl_t *didl, const xml_tag_t *tag, int depth);
void didl_text(didl_t *didl, const char *bytes, size_t length);
void didl_end(didl_t *didl, int depth);

/* Makes the links elements of the record's tree and of its XML, so that they last wherever that is
 * stored. */
void didl_add_links(const didl_t *didl, xml_found_t *record);

#endif
