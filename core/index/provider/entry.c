/* A record is made from the XML in the index. No file is read. */
#include "index/provider/entry.h"

#include "convert/alternates.h"
#include "index/provider/oai_dc.h"
#include "index/store/digests.h"
#include "index/store/names.h"
#include "index/store/sources.h"
#include "util/pool.h"
#include "value/timestamp.h"

mlr_access_t entry_access(provider_t *provider, int64_t file, const char *path)
{
    const mlr_gate_t *gate = &provider->asked->gate;
    if (file != provider->file_id) {
        provider->file_id = file;
        provider->access = gate->look_up(gate->baton, path, &provider->file);
    }
    if (provider->access == MLR_CLIENT_GONE) {
        database_fail(provider->db, MLR_INDEX_INTERRUPTED, "the client has left");
    }
    return provider->access;
}

static void withhold(provider_t *provider, const item_record_t *record)
{
    provider->withheld = pool_strdup(provider->db->pool, record->path);
    database_fail(provider->db, MLR_INDEX_INTERRUPTED,
                  "the folder has changed, and the next refresh has yet to see that");
}

bool entry_is_served(provider_t *provider, const item_record_t *record)
{
    const mlr_access_t access = entry_access(provider, record->file, record->path);
    if (access == MLR_WITHHELD) {
        withhold(provider, record);
    }
    return access == MLR_SERVED;
}

static const char *page_of(apr_pool_t *pool, const item_record_t *record,
                           const mlr_document_t *document)
{
    if (record->address) {
        return mlr_url_with(pool, document->url, MLR_RECORD_ARGUMENT, record->address);
    }
    return record->is_download ? alternates_page_of_download(pool, document) : document->url;
}

/* If the settings are other than at the refresh, and are put back before the next, the history will
 * show no change. So the record is owed, and the responseDate goes back to its datestamp. */
static void add_dublin_core(provider_t *provider, const item_record_t *record,
                            const source_t *source, int64_t time)
{
    apr_pool_t *pool = provider->scratch;
    const bool is_resettled = digest_of_settings(&provider->file) != record->settings;
    if (is_resettled && (provider->owed == 0 || time < provider->owed)) {
        provider->owed = time;
    }
    mlr_indexed_file_t file = provider->file;
    file.base = record->base;
    mlr_document_t document = public_document(pool, provider->db, &file);
    document.length = source->file_size;
    const char *page = page_of(pool, record, &document);
    buffer_t *out = &provider->response.out;
    const size_t start = out->length;
    const mlr_result_t result = oai_dc_add(out, &document, &source->stored, page, pool);
    if (out->length > start) {
        return;
    }
    if (result.is_transient) {
        database_fail(provider->db, MLR_INDEX_OVER_TIME, "a record cannot be converted now");
    }
    oai_dc_add_title(out, record->title, page, pool);
}

static void add_content(provider_t *provider, const item_record_t *record,
                        const oai_format_t *format, int64_t time)
{
    buffer_t *out = &provider->response.out;
    source_t source;
    if (!sources_load(provider->db, provider->scratch, record->id, &source) || !source.stored.xml) {
        database_fail(provider->db, MLR_INDEX_UNUSABLE, "a record has no XML");
        return;
    }
    provider->xml_read += strlen(source.stored.xml);
    buffer_add_text(out, "<metadata>");
    if (format->bit == OAI_DC) {
        add_dublin_core(provider, record, &source, time);
    } else {
        buffer_add_text(out, source.stored.xml);
    }
    buffer_add_text(out, "</metadata>\n");
    const oai_origin_t *origin = source.stored.origin;
    if (origin && origin->xml) {
        oai_add_provenance(out, origin->xml, format->bit == OAI_DC);
    }
}

/* NULL for the repository's own folder. */
static const char *set_of(const provider_t *provider, const char *folder)
{
    const size_t top = strlen(provider->asked->folder);
    return folder && strlen(folder) > top ? oai_set_of_folder(provider->scratch, folder + top)
                                          : NULL;
}

bool entry_add(provider_t *provider, const item_t *item, const oai_format_t *format)
{
    apr_pool_t *pool = provider->scratch;
    buffer_t *out = &provider->response.out;
    const item_record_t record = item_record(provider->db, item, format->bit);
    if (record.id && !entry_is_served(provider, &record)) {
        return false;
    }
    const bool is_whole = provider->request.verb != OAI_LIST_IDENTIFIERS;
    const int64_t time = database_number(provider->db, "SELECT time FROM generations WHERE id = ?",
                                         "i", item->revision);
    buffer_add_text(out, is_whole ? "<record>\n" : "");
    oai_add_header(out, oai_identifier_text(pool, item->identifier), timestamp_text(pool, time),
                   set_of(provider, record.folder), !record.id);
    if (is_whole && record.id) {
        add_content(provider, &record, format, time);
    }
    buffer_add_text(out, is_whole ? "</record>\n" : "");
    return true;
}
