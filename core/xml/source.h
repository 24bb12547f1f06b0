/* A document's bytes, in memory or in a file. Either can be read more than once. */
#ifndef MLR_XML_SOURCE_H
#define MLR_XML_SOURCE_H

#include "mlr.h"
#include "util/buffer.h"

typedef struct {
    const char *bytes; /* used when there is no file */
    apr_file_t *file;
    size_t length;
    const char *charset;     /* from the transport, or NULL */
    bool is_decoded;         /* it is UTF-8 by now, whatever it declares */
    bool *has_system_failed; /* for xml_source_blame_system(), or NULL */

    /* The longest comment or CDATA section, which libxml2 holds whole; 0 for no limit. */
    int longest_section_in_mb;
} xml_source_t;

xml_source_t xml_source_of(const mlr_document_t *document);

/* Notes that a read or an allocation failed, so that the document itself may be sound. */
void xml_source_blame_system(const xml_source_t *source);

/* Copies bytes that lie within the source. False when the file cannot be read. */
bool xml_source_copy(const xml_source_t *source, size_t offset, char *bytes, size_t length);

/* The bytes from `offset` on, `*length` of them or as many as there are. They are valid until
 * `scratch` is next used. NULL, with `*length` 0, when the file cannot be read. */
const char *xml_source_read(const xml_source_t *source, size_t offset, size_t *length,
                            buffer_t *scratch);

#endif
