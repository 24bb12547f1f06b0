/* An endpoint reports an unknown or deleted record inside a 200. This turns that into a status. */
#include "filter/get_record.h"

#include "access/request.h"
#include "http/query.h"
#include "oai/answer.h"

bool get_record_is_behind(const request_rec *r)
{
    return text_equals(query_value(r->pool, r->args, "verb"), oai_verb_name(OAI_GET_RECORD)) &&
           !request_argument(r, "verb");
}

static bool note_if_deleted(void *is_deleted, const oai_item_t *record, apr_pool_t *pool)
{
    (void)pool;
    *(bool *)is_deleted = record->is_deleted;
    return false;
}

bool get_record_reply_if_missing(request_rec *r, const mlr_document_t *answer, reply_t *reply)
{
    const xml_source_t source = {
        .bytes = answer->bytes, .length = answer->length, .charset = answer->charset};
    bool is_deleted = false;
    const oai_sink_t sink = {note_if_deleted, &is_deleted};
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, r->pool);
    const oai_error_t error = oai_answer_read(scratch, &source, OAI_GET_RECORD, sink).error;
    apr_pool_destroy(scratch);
    if (is_deleted) {
        *reply = reply_with_error(r, HTTP_GONE, "The repository has deleted this record.");
    } else if (error == OAI_ID_DOES_NOT_EXIST) {
        *reply = reply_with_error(r, HTTP_NOT_FOUND, "The repository has no such record.");
    } else if (error == OAI_CANNOT_DISSEMINATE_FORMAT) {
        *reply = reply_with_error(r, HTTP_NOT_FOUND,
                                  "The repository does not have this record in the format that "
                                  "this address asks it for.");
    } else {
        return false;
    }
    return true;
}
