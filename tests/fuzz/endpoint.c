/* A page of an endpoint, on its way into a folder. The length picks the verb. */
#include <string.h>

#include "fuzz.h"
#include "oai/harvested_file.h"
#include "oai/request.h"
#include "util/text.h"

#define ENDPOINT "https://example.org/oai"

static const char *fault_of_name(apr_pool_t *pool, const char *identifier)
{
    const char *name = harvested_name(pool, identifier);
    uint64_t key = 0;
    if (!is_alphanumeric(*name) || strlen(name) > 100 || !harvested_key_of_name(name, &key)) {
        return "a file's name is not safe";
    }
    return key == harvested_key(identifier) ? NULL : "a file's name has another's key";
}

static const char *fault_of_file(apr_pool_t *pool, const oai_item_t *record)
{
    const harvested_origin_t origin = {ENDPOINT, record->name, 1};
    const harvested_file_t file = harvested_file_make(pool, record, &origin);
    const xml_source_t source = {.bytes = file.text, .length = file.length};
    const oai_answer_t again = oai_answer_read(pool, &source, OAI_GET_RECORD, (oai_sink_t){0});
    /* The envelope of a file can take a record past one of the parser's limits. */
    if (again.fault) {
        return strstr(again.fault, "than the limit") ? NULL : again.fault;
    }
    if (!text_equals(harvested_file_identifier(pool, file.text, ENDPOINT), record->identifier)) {
        return "a file does not give its identifier back";
    }
    return NULL;
}

static bool take(void *baton, const oai_item_t *item, apr_pool_t *pool)
{
    buffer_t *faults = baton;
    if (item->identifier) {
        buffer_add_part(faults, "; ", fault_of_name(pool, item->identifier));
        buffer_add_part(faults, "; ", fault_of_file(pool, item));
    }
    return faults->length == 0;
}

const char *check(apr_pool_t *pool, const char *text, size_t length)
{
    const oai_verb_t verb = length % 2 ? OAI_LIST_RECORDS : length / 2 % (OAI_GET_RECORD + 1);
    const xml_source_t source = {.bytes = text, .length = length};
    buffer_t faults = buffer_make(pool);
    const oai_answer_t answer = oai_answer_read(pool, &source, verb, (oai_sink_t){take, &faults});
    if (faults.length > 0) {
        return buffer_text(&faults);
    }
    if ((answer.fault != NULL) != (answer.shape != OAI_WHOLE || answer.error != OAI_NO_ERROR)) {
        return "a fault has no cause, or a cause no fault";
    }
    if (answer.fault && strpbrk(answer.fault, "\n\r\033")) {
        return "a cause is not one line of text";
    }
    const oai_request_t next = {.verb = verb, .token = answer.token};
    if (strpbrk(oai_request_url(pool, ENDPOINT, &next), " \t\n\r#+")) {
        return "a token is not encoded";
    }
    return NULL;
}
