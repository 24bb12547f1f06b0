/* What the first bytes of a document tell: its encoding, and what its root is. */
#ifndef MLR_XML_PROLOG_H
#define MLR_XML_PROLOG_H

#include <apr_pools.h>

/* Only this many bytes at the start of a document are looked at. */
enum { XML_PROLOG_SIZE = 4096 };

typedef enum {
    XML_START_UNKNOWN, /* the bytes end too early to tell */
    XML_START_NOT_XML,
    XML_START_HTML,
    XML_START_OAI_PMH,
    XML_START_OTHER,
} xml_start_t;

typedef struct {
    xml_start_t start;
    const char *marked; /* the encoding that a byte order mark or the width of `<` gives */
    size_t mark_length;
    const char *declared; /* the XML declaration's encoding */
} xml_prolog_t;

xml_prolog_t xml_prolog_read(apr_pool_t *pool, const char *bytes, size_t length);

#endif
