/* What each element of an endpoint's answer is, by its name and its parent. */
#ifndef MLR_OAI_PARTS_H
#define MLR_OAI_PARTS_H

#include "oai/protocol.h"
#include "xml/parser.h"

typedef enum {
    PART_OTHER,
    PART_DOCUMENT,
    PART_ENVELOPE,
    PART_VERB,
    PART_RECORD,
    PART_HEADER,
    PART_METADATA,
    PART_ABOUT,
    PART_PROVENANCE,
    PART_FORMAT,
    PART_SET,
    /* Those that are copied. */
    PART_PAYLOAD,
    PART_ORIGIN,
    PART_STATEMENT,
    /* Those whose text is wanted. */
    PART_RESPONSE_DATE,
    PART_ERROR,
    PART_TOKEN,
    PART_REPOSITORY_NAME,
    PART_BASE_URL,
    PART_DELETED_RECORD,
    PART_GRANULARITY,
    PART_IDENTIFIER,
    PART_NAME,
    PART_DATESTAMP,
    PART_MEMBERSHIP,
} oai_part_t;

static inline bool oai_part_is_copied(oai_part_t part)
{
    return part >= PART_PAYLOAD && part <= PART_STATEMENT;
}

static inline bool oai_part_is_gathered(oai_part_t part)
{
    return part >= PART_RESPONSE_DATE;
}

/* `namespace` is the root's, and `verb` is the one that was asked. */
oai_part_t oai_part_of(const xml_tag_t *tag, oai_part_t parent, const char *namespace,
                       oai_verb_t verb);

#endif
