/* The names that OAI-PMH 2.0 fixes, for whoever asks and whoever answers. */
#ifndef MLR_OAI_PROTOCOL_H
#define MLR_OAI_PROTOCOL_H

#define OAI_NAMESPACE "http://www.openarchives.org/OAI/2.0/"
#define OAI_PROVENANCE_NAMESPACE OAI_NAMESPACE "provenance"

/* The granularity of a repository whose datestamps have a time of day. */
#define OAI_SECONDS "YYYY-MM-DDThh:mm:ssZ"

enum { OAI_DAY_LENGTH = sizeof "YYYY-MM-DD" - 1 };

typedef enum {
    OAI_IDENTIFY,
    OAI_LIST_METADATA_FORMATS,
    OAI_LIST_SETS,
    OAI_LIST_IDENTIFIERS,
    OAI_LIST_RECORDS,
    OAI_GET_RECORD,
    OAI_UNKNOWN_VERB,
} oai_verb_t;

typedef enum {
    OAI_NO_ERROR,
    OAI_BAD_ARGUMENT,
    OAI_BAD_RESUMPTION_TOKEN,
    OAI_BAD_VERB,
    OAI_CANNOT_DISSEMINATE_FORMAT,
    OAI_ID_DOES_NOT_EXIST,
    OAI_NO_METADATA_FORMATS,
    OAI_NO_RECORDS_MATCH,
    OAI_NO_SET_HIERARCHY,
    OAI_UNKNOWN_ERROR,
} oai_error_t;

const char *oai_verb_name(oai_verb_t verb);
/* OAI_UNKNOWN_VERB for any other text, and NULL. */
oai_verb_t oai_verb_of(const char *name);

const char *oai_error_code(oai_error_t error);

/* The error that has this code, in any case. OAI_UNKNOWN_ERROR for any other text, and NULL. */
oai_error_t oai_error_of(const char *code);

#endif
