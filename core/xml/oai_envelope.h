/* Follows the envelope of an OAI-PMH page, and that of a single `record`, which SRU has too.
 *
 * A harvested file is one OAI-PMH `record`. Its header names nothing, since the file has an address
 * of its own. */
#ifndef MLR_XML_OAI_ENVELOPE_H
#define MLR_XML_OAI_ENVELOPE_H

#include "xml/oai.h"
#include "xml/problems.h"

/* The elements of the envelope that are read as trees. */
typedef enum {
    OAI_PART_NONE,
    OAI_PART_HEADER,
    OAI_PART_TOKEN,
    OAI_PART_ERROR,
    OAI_PART_PROVENANCE,
} oai_part_t;

/* A depth is 0 while no such element is open. */
typedef struct {
    xml_problems_t *problems;
    apr_pool_t *pool; /* holds the latest part and its tree */
    int depth;        /* of the OAI-PMH element */
    int record_depth; /* of the innermost `record` */
    int data_depth;   /* of that record's `metadata` or `recordData` */
    bool is_page;     /* ListRecords, GetRecord or noRecordsMatch */
    bool is_harvested;
    bool is_in_metadata;
    bool has_other_metadata;    /* in a format that is not looked for */
    const oai_header_t *header; /* the one in force, or NULL */
    bool header_has_metadata;
    oai_origin_t *origin;
    const char *resumption_token;
} oai_envelope_t;

/* These take the events outside any tree. If an element begins a part, the caller builds its tree
 * in `pool` and passes that to oai_envelope_read(), with its XML if that is copied. */
oai_part_t oai_envelope_start(oai_envelope_t *envelope, const char *name, int depth);
void oai_envelope_text(oai_envelope_t *envelope, const char *bytes, size_t length);
void oai_envelope_end(oai_envelope_t *envelope, int depth);

void oai_envelope_read(oai_envelope_t *envelope, oai_part_t part, const xml_element_t *element,
                       const char *xml);

/* A copy of the header in force, or NULL. */
const oai_header_t *oai_envelope_header(const oai_envelope_t *envelope, apr_pool_t *pool);

#endif
