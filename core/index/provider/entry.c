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
        provider->settings = 0;
        provider->access = gate->look_up(gate->baton, path, &provider->file);
    }
    if (provider->access == MLR_CLIENT_GONE) {
        database_fail(provider->db, MLR_INDEX_INTERRUPTED, "the client has left");
    }
    return provider->access;
}

entry_t *entry_find(apr_pool_t *pool, index_t *db, item_t item, const oai_format_t *format)
{
    const entry_t entry = {item,       format, item_record(pool, db, &item, format->bit),
                           MLR_SERVED, NULL,   0};
    return pool_memdup(pool, &entry, sizeof entry);
}

void entry_check(apr_pool_t *pool, provider_t *provider, entry_t *entry)
{
    if (!entry->record.id) {
        return;
    }
    entry->access = entry_access(provider, entry->record.file, entry->record.path);
    if (entry->access == MLR_SERVED && entry->format->bit == OAI_DC) {
        provider->settings = digest_of_settings(&provider->file);
        entry->settings = provider->settings;
        entry->url = pool_strdup(pool, provider->file.document.url);
    }
}

bool entry_is_served(provider_t *provider, const entry_t *entry)
{
    if (entry->access == MLR_WITHHELD) {
        provider->withheld = pool_strdup(provider->db->pool, entry->record.path);
        database_fail(provider->db, MLR_INDEX_INTERRUPTED,
                      "the folder has changed, and the next refresh has yet to see that");
    }
    return entry->access == MLR_SERVED;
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
static void add_dublin_core(provider_t *provider, const entry_t *entry, const source_t *source)
{
    apr_pool_t *pool = provider->scratch;
    const item_record_t *record = &entry->record;
    const bool has_new_settings = entry->settings != record->settings;
    if (has_new_settings && (provider->owed == 0 || provider->time < provider->owed)) {
        provider->owed = provider->time;
    }
    mlr_indexed_file_t file = provider->file;
    file.base = record->base;
    file.document.url = entry->url;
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

static void add_content(provider_t *provider, const entry_t *entry)
{
    const oai_format_t *format = entry->format;
    buffer_t *out = &provider->response.out;
    source_t source;
    if (!sources_load(provider->db, provider->scratch, entry->record.id, &source) ||
        !source.stored.xml) {
        database_fail(provider->db, MLR_INDEX_UNUSABLE, "a record has no XML");
        return;
    }
    provider->xml_read += strlen(source.stored.xml);
    buffer_add_text(out, "<metadata>");
    if (format->bit == OAI_DC) {
        add_dublin_core(provider, entry, &source);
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

static const char *datestamp_of(provider_t *provider, int64_t revision)
{
    index_t *db = provider->db;
    if (!provider->datestamp || revision != provider->revision) {
        provider->revision = revision;
        provider->time =
            database_number(db, "SELECT time FROM generations WHERE id = ?", "i", revision);
        provider->datestamp = timestamp_text(db->pool, provider->time);
    }
    return provider->datestamp;
}

bool entry_add(provider_t *provider, entry_t *entry)
{
    apr_pool_t *pool = provider->scratch;
    buffer_t *out = &provider->response.out;
    const bool is_whole = provider->request.verb != OAI_LIST_IDENTIFIERS;

    /* The gate's latest file stands for each that has the same settings. */
    if (is_whole && entry->url && entry->settings != provider->settings) {
        entry_check(pool, provider, entry);
    }
    if (!entry_is_served(provider, entry)) {
        return false;
    }
    buffer_add_text(out, is_whole ? "<record>\n" : "");
    oai_add_header(out, oai_identifier_text(pool, entry->item.identifier),
                   datestamp_of(provider, entry->item.revision),
                   set_of(provider, entry->record.folder), !entry->record.id);
    if (is_whole && entry->record.id) {
        add_content(provider, entry);
    }
    buffer_add_text(out, is_whole ? "</record>\n" : "");
    return true;
}
