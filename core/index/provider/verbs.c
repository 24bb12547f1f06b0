/* Answers a request of OAI-PMH from one state of the index. */
#include <sys/param.h>

#include "index/provider/entry.h"
#include "index/provider/list.h"
#include "index/provider/sets.h"
#include "util/pool.h"

static void identify(provider_t *provider)
{
    const mlr_oai_request_t *asked = provider->asked;
    const char *title = mlr_dataset_title(asked->options);
    const oai_identity_t identity = {
        .name = title ? title : asked->url,
        .url = asked->url,
        .contact = mlr_dataset_contact(asked->options),
        .earliest_time =
            database_number(provider->db, "SELECT time FROM generations ORDER BY id", ""),
        .sample_name = "/records/example.xml#record",
    };
    oai_add_identity(&provider->response.out, &identity);
}

/* The item of the request in a format, and in `*formats` all that it has or had. It is unknown to a
 * client that may not fetch it. If it is NULL, the answer has become an error. */
static entry_t *find_entry(provider_t *provider, const oai_format_t *format, unsigned *formats)
{
    index_t *db = provider->db;
    item_t item = {
        .identifier = oai_identifier_read(db->pool, provider->request.identifier),
        .scope = provider->asked->folder,
    };
    *formats = item_find(db, &item);
    entry_t *entry = entry_find(db->pool, db, item, format);
    entry_check(db->pool, provider, entry);
    if (*formats && entry_is_served(provider, entry)) {
        return entry;
    }
    oai_response_refuse(&provider->response, OAI_ID_DOES_NOT_EXIST,
                        "This repository has no record with that identifier.");
    return NULL;
}

static void add_formats(provider_t *provider, unsigned formats)
{
    for (const oai_format_t *format = oai_formats; format->prefix; format++) {
        if (formats & format->bit) {
            oai_add_format(&provider->response.out, format);
        }
    }
}

static void list_formats(provider_t *provider)
{
    if (!provider->request.identifier) {
        add_formats(provider, OAI_DC | items_formats(provider->db, provider->asked->folder));
        return;
    }
    unsigned formats = 0;
    const entry_t *entry = find_entry(provider, oai_dc_format, &formats);
    if (entry && entry->record.id) {
        add_formats(provider, entry->record.formats);
    } else if (entry) {
        oai_response_refuse(&provider->response, OAI_NO_METADATA_FORMATS,
                            "That record has been deleted.");
    }
}

/* Every record has oai_dc, so that tells whether the client may learn of its other formats. */
static void get_record(provider_t *provider)
{
    unsigned formats = 0;
    if (!find_entry(provider, oai_dc_format, &formats)) {
        return;
    }
    const oai_format_t *format = oai_format_named(provider->request.prefix);
    if (!format || !(formats & format->bit)) {
        oai_response_refuse(&provider->response, OAI_CANNOT_DISSEMINATE_FORMAT,
                            "That record has no such format. ListMetadataFormats lists its own.");
        return;
    }
    entry_t *entry = find_entry(provider, format, &formats);
    if (entry) {
        entry_add(provider, entry);
    }
}

/* A harvester asks next from this time, so no change that the answer lacks may be dated before it.
 * The clock will not do: a refresh may be about to publish, or this may be a copy that lags. But
 * each later generation is dated after this state's own, and after the refresh that last found the
 * state true, whose time is the file's. */
static int64_t response_date(const provider_t *provider)
{
    index_t *db = provider->db;
    const int64_t next =
        database_number(db, "SELECT time + 1 FROM generations ORDER BY id DESC", "");
    const int64_t time = MIN(apr_time_sec(provider->asked->time), MAX(next, db->file.st_mtime));
    return provider->owed > 0 ? MIN(provider->owed, time) : time;
}

mlr_index_status_t mlr_oai_answer(mlr_index_t *index, const mlr_oai_request_t *request,
                                  mlr_oai_answer_t *answer)
{
    static void (*const verbs[])(provider_t *) = {
        [OAI_IDENTIFY] = identify,        [OAI_LIST_METADATA_FORMATS] = list_formats,
        [OAI_LIST_SETS] = sets_answer,    [OAI_LIST_IDENTIFIERS] = list_answer,
        [OAI_LIST_RECORDS] = list_answer, [OAI_GET_RECORD] = get_record,
    };
    database_begin_query(index, SECONDS_FOR_AN_ANSWER);
    items_prepare(index);
    provider_t provider = {.db = index, .asked = request};
    apr_pool_create(&provider.scratch, index->pool);
    const oai_refusal_t refusal =
        oai_arguments_read(index->pool, request->arguments, &provider.request);
    provider.response =
        oai_response_begin(index->pool, request->url, refusal.error ? NULL : &provider.request);
    if (refusal.error) {
        oai_response_refuse(&provider.response, refusal.error, refusal.message);
    } else {
        verbs[provider.request.verb](&provider);
    }
    answer->xml = oai_response_end(&provider.response, response_date(&provider));
    answer->length = provider.response.out.length;
    answer->withheld = provider.withheld;
    if (!answer->xml) {
        database_fail(index, MLR_INDEX_UNUSABLE, "the memory ran out");
    }
    apr_pool_destroy(provider.scratch);
    return index->status;
}
