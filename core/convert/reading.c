/* Joins the finder, which knows no kind of record, to the table of kinds. */
#include "convert/reading.h"

#include "options/options.h"
#include "options/tables.h"
#include "options/url.h"
#include "record/summary.h"
#include "util/pool.h"
#include "xml/prolog.h"

mlr_start_t mlr_sniff(apr_pool_t *pool, const char *bytes, size_t length)
{
    static const mlr_start_t starts[] = {
        [XML_START_UNKNOWN] = MLR_UNDECIDED, [XML_START_NOT_XML] = MLR_NOT_OURS,
        [XML_START_HTML] = MLR_NOT_OURS,     [XML_START_OAI_PMH] = MLR_OAI_PMH,
        [XML_START_OTHER] = MLR_XML,
    };
    if (starts_as_zip(bytes, length)) {
        return MLR_PACKAGE;
    }
    if (length > 0 && length < SIGNATURE_SIZE && bytes[0] == 'P') {
        return MLR_UNDECIDED;
    }
    return starts[xml_prolog_read(pool, bytes, length).start];
}

static settings_t settings_for(const mlr_document_t *document, bool is_in_mlr)
{
    settings_t settings = document->options->settings;
    settings.hides_contact_details =
        settings.contact_details == CONTACT_DETAILS_OFF ||
        (settings.contact_details == CONTACT_DETAILS_IN_MLR && !is_in_mlr);
    /* A mailto: IRI is a contact detail too. */
    if (settings.hides_contact_details) {
        settings.identity &= ~(unsigned)IDENTITY_MAIL_URL;
    }
    return settings;
}

reading_t reading_begin(const mlr_document_t *document, const stored_record_t *stored,
                        apr_pool_t *pool)
{
    reading_t reading = {
        .pool = pool,
        .document = document,
        .stored = stored,
        .source = xml_source_of(document),
        .settings = settings_for(document, false),
        .settings_in_mlr = settings_for(document, true),
        .used_names = apr_hash_make(pool),
        .size = document->length,
        .notes = document->notes,
    };
    if (stored) {
        reading.source =
            (xml_source_t){.bytes = stored->xml, .length = stored->xml ? strlen(stored->xml) : 0};
    }

    FOR_EACH (const mlr_profile_t, profile, &document->options->profiles) {
        reading.kinds |= kinds_of_profile(profile);
    }
    return reading;
}

xml_search_t reading_search(const reading_t *reading)
{
    xml_search_t search = {.max_size = reading->document->options->max_size};
    if (reading->stored) {
        search.max_size = SIZE_MAX;
    }
    for (unsigned i = 0; record_kinds[i]; i++) {
        if (reading->kinds & (1U << i)) {
            LIST_ADD(reading->pool, &search.shapes, &record_kinds[i]->shape);
        }
    }
    return search;
}

bool mlr_result_has_records(const mlr_result_t *result)
{
    return result->status != MLR_NO_RECORD && result->status != MLR_UNREADABLE;
}

mlr_result_t mlr_result_too_large(apr_pool_t *pool, const mlr_options_t *options)
{
    const char *detail =
        pool_printf(pool, "the document is larger than the limit of %" APR_SIZE_T_FMT " bytes (%s)",
                    options->max_size, options->front_end->size_setting);
    return (mlr_result_t){.status = MLR_TOO_LARGE, .detail = detail, .line = 1};
}

mlr_result_t reading_result(const reading_t *reading, const xml_outcome_t *outcome)
{
    mlr_result_t result = {.status = MLR_OK, .resumption_token = outcome->resumption_token};
    if (outcome->error) {
        result.status = MLR_MALFORMED;
        result.detail = outcome->error;
        result.line = outcome->error_line;
        result.member = reading->member;
    }
    if (outcome->is_too_large) {
        result.status = MLR_TOO_LARGE;
        result.detail = mlr_result_too_large(reading->pool, reading->document->options).detail;
    }
    if (!outcome->is_ours && outcome->error) {
        result.status = MLR_UNREADABLE;
    } else if (!outcome->is_ours) {
        result.status = MLR_NO_RECORD;
        result.detail = "the document holds no LOM, MODS or Dublin Core record";
        result.line = 1;
    }
    return result;
}

/* For a deleted record, which has no shape, this is the position of the table's NULL. */
static unsigned position_of_kind(const xml_found_t *found)
{
    unsigned i = 0;
    while (record_kinds[i] && &record_kinds[i]->shape != found->shape) {
        i++;
    }
    return i;
}

unsigned reading_kind_of(const xml_found_t *found)
{
    if (!found->shape) {
        return 0;
    }
    return 1U << position_of_kind(found);
}

static void restore(record_t *record, const stored_record_t *stored)
{
    if (stored->url) {
        record->url = stored->url;
    }
    record->ordinal = stored->ordinal;
    if (!stored->has_claimed_name) {
        record->used_names = NULL;
    }
    record->header = stored->header.identifier ? &stored->header : NULL;
    record->origin = stored->origin;
    record->context = stored->context;
}

stored_record_t reading_stored(const reading_t *reading, const xml_found_t *found,
                               const record_t *record)
{
    stored_record_t stored = {
        .xml = found->xml,
        .namespace = found->namespace,
        .url = record->url == reading->document->url ? NULL : record->url,
        .ordinal = record->ordinal,
        .has_claimed_name = record->has_claimed_name,
        .origin = record->origin,
        .context = record->context,
    };
    if (record->header) {
        stored.header = *record->header;
    }
    return stored;
}

const record_t *reading_record(const reading_t *reading, const xml_found_t *found)
{
    const mlr_document_t *document = reading->document;
    record_t *record = pool_alloc(found->pool, sizeof *record);
    *record = (record_t){
        .pool = found->pool,
        .root = found->root,
        .header = found->header,
        .origin = found->origin,
        .url = document->url,
        .ordinal = found->ordinal,
        .catalog = document->catalog,
        .settings = reading->kinds_in_mlr & reading_kind_of(found) ? &reading->settings_in_mlr
                                                                   : &reading->settings,
        .used_names = reading->used_names,
        .context = reading->context,
        .notes = reading->notes,
    };
    if (found->header) {
        record->url = record_url_of(found->pool, document->options, found->header->identifier);
    }
    if (reading->stored) {
        restore(record, reading->stored);
    }
    const unsigned names_before = apr_hash_count(reading->used_names);
    record_read(record, record_kinds[position_of_kind(found)]);
    record->has_claimed_name = apr_hash_count(reading->used_names) > names_before;
    return record;
}

void reading_send_facts(const reading_t *reading, const record_t *record)
{
    const mlr_facts_sink_t *sink = &reading->document->facts;
    if (!sink->take || !record->kind) {
        return;
    }
    const summary_t *summary = record_summary(record);
    const mlr_facts_t facts = {
        .member = reading->member,
        .line = record->root->line,
        .resource = record->resource,
        .title = value_string(LIST_FIRST(&summary->titles)),
        .has_license = summary->licenses.count > 0,
        .has_location = summary->links.count > 0,
    };
    budget_defer_stop();
    sink->take(sink->baton, &facts);
    budget_allow_stop();
}
