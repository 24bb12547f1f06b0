/* Decides a document's encoding, and reads it piece by piece as UTF-8. */
#ifndef MLR_XML_DECODER_H
#define MLR_XML_DECODER_H

#include "util/charset.h"
#include "xml/problems.h"
#include "xml/prolog.h"
#include "xml/source.h"

typedef struct {
    const xml_source_t *source;
    xml_start_t start;
    const char *encoding;
    charset_t *charset; /* NULL for UTF-8, which the parser checks */
    size_t offset;
    buffer_t scratch;
    const char *fault; /* why nothing more can be read */
} xml_decoder_t;

xml_decoder_t xml_decoder_open(const xml_source_t *source, xml_problems_t *problems);

/* Adds the text of about `count` more bytes to `out`. False at the end, or at a fault. */
bool xml_decoder_read(xml_decoder_t *decoder, size_t count, buffer_t *out);

#endif
