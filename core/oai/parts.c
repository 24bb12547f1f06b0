/* A table covers the envelope. What a record carries may have any name. */
#include "oai/parts.h"

#include "util/list.h"
#include "util/text.h"

static const struct {
    const char *name;
    oai_part_t parent;
    oai_part_t part;
} parts[] = {
    {"OAI-PMH", PART_DOCUMENT, PART_ENVELOPE},
    {"record", PART_DOCUMENT, PART_RECORD},
    {"responseDate", PART_ENVELOPE, PART_RESPONSE_DATE},
    {"error", PART_ENVELOPE, PART_ERROR},
    {"record", PART_VERB, PART_RECORD},
    {"header", PART_VERB, PART_HEADER},
    {"metadataFormat", PART_VERB, PART_FORMAT},
    {"set", PART_VERB, PART_SET},
    {"resumptionToken", PART_VERB, PART_TOKEN},
    {"resumptionToken", PART_ENVELOPE,
     PART_TOKEN}, /* misplaced, but the list would else seem to end */
    {"repositoryName", PART_VERB, PART_REPOSITORY_NAME},
    {"baseURL", PART_VERB, PART_BASE_URL},
    {"deletedRecord", PART_VERB, PART_DELETED_RECORD},
    {"granularity", PART_VERB, PART_GRANULARITY},
    {"header", PART_RECORD, PART_HEADER},
    {"metadata", PART_RECORD, PART_METADATA},
    {"about", PART_RECORD, PART_ABOUT},
    {"identifier", PART_HEADER, PART_IDENTIFIER},
    {"datestamp", PART_HEADER, PART_DATESTAMP},
    {"setSpec", PART_HEADER, PART_MEMBERSHIP},
    {"metadataPrefix", PART_FORMAT, PART_IDENTIFIER},
    {"metadataNamespace", PART_FORMAT, PART_NAME},
    {"setSpec", PART_SET, PART_IDENTIFIER},
    {"setName", PART_SET, PART_NAME},
};

static oai_part_t part_in_envelope(const xml_tag_t *tag, oai_part_t parent, const char *namespace,
                                   oai_verb_t verb)
{
    /* Some endpoints forget the protocol's namespace, on the root or below a prefixed one. */
    if (tag->namespace && !text_equals(tag->namespace, namespace) &&
        !text_equals(tag->namespace, OAI_NAMESPACE)) {
        return PART_OTHER;
    }
    if (parent == PART_ENVELOPE && text_equals(tag->name, oai_verb_name(verb))) {
        return PART_VERB;
    }
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i].parent == parent && text_equals(parts[i].name, tag->name)) {
            return parts[i].part;
        }
    }
    return PART_OTHER;
}

oai_part_t oai_part_of(const xml_tag_t *tag, oai_part_t parent, const char *namespace,
                       oai_verb_t verb)
{
    switch (parent) {
    case PART_OTHER:
        return PART_OTHER;
    case PART_METADATA:
        return PART_PAYLOAD;
    case PART_PROVENANCE:
        return text_equals(tag->name, "originDescription") ? PART_ORIGIN : PART_STATEMENT;
    case PART_ABOUT:
        return text_equals(tag->namespace, OAI_PROVENANCE_NAMESPACE) ? PART_PROVENANCE
                                                                     : PART_STATEMENT;
    default:
        return part_in_envelope(tag, parent, namespace, verb);
    }
}
