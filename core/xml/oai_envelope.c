/* Knows each element by its name and by how far below the OAI-PMH element it stands. */
#include "xml/oai_envelope.h"

#include "util/pool.h"
#include "util/text.h"

enum { LONGEST_IDENTIFIER = 4000 };

/* As in OAI-PMH/ListRecords/record/metadata. */
enum { VERB_LEVEL = 1, RECORD_LEVEL, METADATA_LEVEL };

static void meet_other_metadata(oai_envelope_t *envelope)
{
    if (envelope->is_in_metadata) {
        envelope->has_other_metadata = true;
        envelope->header_has_metadata = true;
    }
}

static oai_part_t start_in_page(oai_envelope_t *envelope, const char *name, int level)
{
    if (level == VERB_LEVEL) {
        envelope->is_page |= text_is_one_of(name, "listrecords getrecord");
        return text_equals_nocase(name, "error") ? OAI_PART_ERROR : OAI_PART_NONE;
    }
    if (level == RECORD_LEVEL && envelope->is_page && text_equals_nocase(name, "resumptionToken")) {
        return OAI_PART_TOKEN;
    }
    if (level == METADATA_LEVEL && envelope->is_page && text_equals_nocase(name, "header")) {
        return OAI_PART_HEADER;
    }
    if (level == METADATA_LEVEL) {
        envelope->is_in_metadata = text_equals_nocase(name, "metadata");
    } else if (level > METADATA_LEVEL) {
        meet_other_metadata(envelope);
    }
    return OAI_PART_NONE;
}

static void follow_record(oai_envelope_t *envelope, const char *name, int depth)
{
    if (text_equals_nocase(name, "record")) {
        envelope->record_depth = depth;
    } else if (envelope->record_depth && depth == envelope->record_depth + 1) {
        if (text_is_one_of(name, "metadata recorddata")) {
            envelope->data_depth = depth;
        }
        envelope->is_harvested |= depth == 2 && text_equals_nocase(name, "header");
    }
}

oai_part_t oai_envelope_start(oai_envelope_t *envelope, const char *name, int depth)
{
    oai_part_t part = OAI_PART_NONE;
    follow_record(envelope, name, depth);
    if (envelope->is_harvested && !envelope->origin && depth == 3 &&
        text_equals_nocase(name, "provenance")) {
        part = OAI_PART_PROVENANCE;
    } else if (envelope->depth) {
        part = start_in_page(envelope, name, depth - envelope->depth);
    } else if (text_equals_nocase(name, "OAI-PMH")) {
        envelope->depth = depth;
    }
    if (part != OAI_PART_NONE) {
        envelope->header = NULL;
        apr_pool_clear(envelope->pool);
    }
    return part;
}

void oai_envelope_text(oai_envelope_t *envelope, const char *bytes, size_t length)
{
    for (size_t i = 0; envelope->is_in_metadata && i < length; i++) {
        if (!is_space(bytes[i])) {
            meet_other_metadata(envelope);
            return;
        }
    }
}

static void end_record(oai_envelope_t *envelope)
{
    const oai_header_t *header = envelope->header;
    if (header && !header->is_deleted && !envelope->header_has_metadata) {
        xml_note(envelope->problems, header->line, MLR_NOTE_DROPPED,
                 "an OAI-PMH record has no metadata", header->identifier);
    }
    envelope->header = NULL;
    envelope->header_has_metadata = false;
}

void oai_envelope_end(oai_envelope_t *envelope, int depth)
{
    if (envelope->depth && depth == envelope->depth + METADATA_LEVEL) {
        envelope->is_in_metadata = false;
    } else if (envelope->depth && depth == envelope->depth + RECORD_LEVEL) {
        end_record(envelope);
    }
    if (depth == envelope->record_depth) {
        envelope->record_depth = 0;
    } else if (depth == envelope->data_depth) {
        envelope->data_depth = 0;
    }
}

static void read_header(oai_envelope_t *envelope, const xml_element_t *element)
{
    const oai_header_t header = oai_header_read(element);
    if (!header.identifier) {
        xml_note(envelope->problems, header.line, MLR_NOTE_DROPPED,
                 "an OAI-PMH header has no identifier", NULL);
    } else if (strlen(header.identifier) > LONGEST_IDENTIFIER) {
        xml_fail(envelope->problems, header.line,
                 "an OAI-PMH identifier is longer than the limit of 4,000 bytes");
    } else {
        envelope->header = pool_memdup(envelope->pool, &header, sizeof header);
    }
}

void oai_envelope_read(oai_envelope_t *envelope, oai_part_t part, const xml_element_t *element,
                       const char *xml)
{
    apr_pool_t *lasting = envelope->problems->pool;
    switch (part) {
    case OAI_PART_HEADER:
        read_header(envelope, element);
        break;
    case OAI_PART_TOKEN:
        envelope->resumption_token = pool_strdup(lasting, xml_text(element));
        break;
    case OAI_PART_ERROR:
        envelope->is_page |= text_equals(xml_attribute(element, "code"), "noRecordsMatch");
        break;
    case OAI_PART_PROVENANCE:
        envelope->origin = oai_origin_read(lasting, element);
        if (envelope->origin) {
            envelope->origin->xml = pool_strdup(lasting, xml);
        }
        break;
    case OAI_PART_NONE:
        break;
    }
}

const oai_header_t *oai_envelope_header(const oai_envelope_t *envelope, apr_pool_t *pool)
{
    if (!envelope->header) {
        return NULL;
    }
    oai_header_t *copy = pool_memdup(pool, envelope->header, sizeof *copy);
    copy->identifier = pool_strdup(pool, copy->identifier);
    copy->datestamp = pool_strdup(pool, copy->datestamp);
    return copy;
}
