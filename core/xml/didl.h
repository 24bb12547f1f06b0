/* Collects the addresses of the files in an MPEG-21 DIDL envelope, as the repositories of DRIVER
 * and OpenAIRE write it, and puts them into the record that it holds. */
#ifndef MLR_XML_DIDL_H
#define MLR_XML_DIDL_H

#include "xml/tree.h"

/* All zeroes is the state outside such an envelope. */
typedef struct {
    apr_pool_t *pool; /* NULL outside; it holds the links */
    int depth;        /* of the DIDL element */
    bool is_in_link;  /* the open Item is an object file or the landing page */
    text_list_t links;
    size_t records;
} didl_t;

/* These take the events of the envelope. `pool` outlives the document. */
void didl_start(didl_t *didl, apr_pool_t *pool, const xml_tag_t *tag, int depth);
void didl_text(didl_t *didl, const char *bytes, size_t length);

/* Makes the links elements of a record's tree and of its XML, so that they last wherever that is
 * stored. `path` names the child and the grandchild that hold a link. Returns the new XML, or NULL
 * for NULL. It changes nothing unless this is the envelope's only record. */
const char *didl_add_links(const didl_t *didl, const xml_element_t *root, const char *const *path,
                           const char *xml);

/* For the end of the DIDL element. */
void didl_end(didl_t *didl);

#endif
