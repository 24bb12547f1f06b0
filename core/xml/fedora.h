/* Follows the versions of a datastream in FOXML, which Fedora exports with all their history. */
#ifndef MLR_XML_FEDORA_H
#define MLR_XML_FEDORA_H

#include "xml/parser.h"

/* All zeroes is the state outside a datastream. */
typedef struct {
    int depth;        /* of the open datastream */
    size_t versions;  /* of the open datastream, so far */
    bool is_deleted;  /* the open datastream */
    bool is_outdated; /* an earlier version in the document is newer than the open one */
    char latest[sizeof "2000-01-01T00:00:00.000"];
} fedora_t;

/* Takes each start tag of the envelope. True if it opens a version that replaces those before it in
 * its datastream. Where the dates do not tell, the last in the document is the latest. */
bool fedora_start(fedora_t *fedora, const xml_tag_t *tag, int depth);

#endif
