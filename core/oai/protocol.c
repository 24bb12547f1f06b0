/* The tables of verbs and of errors. */
#include "oai/protocol.h"

#include "util/text.h"

static const char *const verbs[] = {
    [OAI_IDENTIFY] = "Identify",        [OAI_LIST_METADATA_FORMATS] = "ListMetadataFormats",
    [OAI_LIST_SETS] = "ListSets",       [OAI_LIST_IDENTIFIERS] = "ListIdentifiers",
    [OAI_LIST_RECORDS] = "ListRecords", [OAI_GET_RECORD] = "GetRecord",
};

static const char *const error_codes[] = {
    [OAI_BAD_ARGUMENT] = "badArgument",
    [OAI_BAD_RESUMPTION_TOKEN] = "badResumptionToken",
    [OAI_BAD_VERB] = "badVerb",
    [OAI_CANNOT_DISSEMINATE_FORMAT] = "cannotDisseminateFormat",
    [OAI_ID_DOES_NOT_EXIST] = "idDoesNotExist",
    [OAI_NO_METADATA_FORMATS] = "noMetadataFormats",
    [OAI_NO_RECORDS_MATCH] = "noRecordsMatch",
    [OAI_NO_SET_HIERARCHY] = "noSetHierarchy",
};

const char *oai_verb_name(oai_verb_t verb)
{
    return verbs[verb];
}

oai_verb_t oai_verb_of(const char *name)
{
    oai_verb_t verb = OAI_IDENTIFY;
    while (verb < OAI_UNKNOWN_VERB && !text_equals(name, verbs[verb])) {
        verb++;
    }
    return verb;
}

const char *oai_error_code(oai_error_t error)
{
    return error_codes[error];
}

oai_error_t oai_error_of(const char *code)
{
    oai_error_t error = OAI_BAD_ARGUMENT;
    while (error < OAI_UNKNOWN_ERROR && !text_equals_nocase(code, error_codes[error])) {
        error++;
    }
    return error;
}
