/* Converts a document: each of its records is mapped to a graph, which goes to the writer. */
#include "convert/convert.h"

#include "convert/allowance.h"
#include "convert/alternates.h"
#include "convert/records.h"
#include "convert/writer.h"
#include "options/options.h"
#include "util/note.h"
#include "util/pool.h"
#include "value/iri.h"

typedef struct {
    mlr_writer_t *writer;
    record_loop_t loop;
    apr_pool_t *pool;
    size_t records;
    unsigned kinds;
    mlr_profile_list_t profiles;
    output_t before; /* the output as it was before the record at hand */
    size_t output_used;
    size_t records_left_out; /* since they have no form in their profile */
    mlr_result_t refusal;    /* of the first of those that is not deleted; else MLR_OK */
    const char *cite_as;
} conversion_t;

/* Whether the document is first of all wanted as AMB, whose consumers take nothing but an array of
 * learning resources. */
static bool is_for_amb(const mlr_document_t *document)
{
    return profile_for(document, ~0U)->id == PROFILE_AMB;
}

static const mlr_profile_t *use_profile(conversion_t *conversion, unsigned kind)
{
    const mlr_profile_t *profile = profile_for(conversion->loop.document, kind);
    conversion->kinds |= kind;
    if (!LIST_HOLDS(&conversion->profiles, profile)) {
        LIST_ADD(conversion->pool, &conversion->profiles, profile);
    }
    return profile;
}

static bool is_first_record(const conversion_t *conversion)
{
    return conversion->records == 0 && conversion->records_left_out == 0;
}

static void send_facts(const reading_t *reading, const record_t *record)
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

static void leave_out_deleted(conversion_t *conversion, const record_t *record)
{
    conversion->records_left_out++;
    if (record->notes.take) {
        const mlr_note_t note = {
            .line = conversion->loop.found->line,
            .element = "document",
            .action = MLR_NOTE_DROPPED,
            .cause = "a deleted record has no AMB form",
            .value = mlr_printable(record->pool, record->url),
        };
        note_send(&record->notes, record->pool, note);
    }
}

static void leave_out_refused(conversion_t *conversion, const char *cause)
{
    conversion->records_left_out++;
    if (conversion->refusal.status == MLR_OK) {
        conversion->refusal = (mlr_result_t){
            .status = MLR_NOT_IN_PROFILE,
            .detail = cause,
            .line = conversion->loop.found->line,
            .member = conversion->loop.reading.member,
        };
    }
}

static void add_summary(conversion_t *conversion, render_item_t *item, bool is_alone)
{
    item->summary = record_summary(item->record);
    if (is_alone) {
        conversion->cite_as =
            pool_strdup(conversion->pool, summary_lasting_iri(item->record->pool, item->summary));
    }
}

static void convert_record(void *baton, const record_t *record)
{
    conversion_t *conversion = baton;
    const xml_found_t *found = conversion->loop.found;
    buffer_t *out = &conversion->writer->output.out;
    buffer_set_limit(out, out->length + allowance_output(conversion->loop.size) -
                              conversion->output_used);
    render_item_t item = {
        .record = record, .position = conversion->loop.position, .settings = record->settings};
    if (record->kind) {
        item.profile = use_profile(conversion, reading_kind_of(found));
    } else if (is_for_amb(conversion->loop.document)) {
        leave_out_deleted(conversion, record);
        return;
    }
    const char *refusal = NULL;
    item.graph = record_graph(record, item.profile, &refusal);
    if (!item.graph) {
        leave_out_refused(conversion, refusal);
        return;
    }
    send_facts(&conversion->loop.reading, record);

    /* An OAI-PMH page may hold one record twice, and their blank nodes must not merge. */
    uint64_t salt = 0;
    if (found->header && !record_claim_name(record, record->name)) {
        salt = conversion->records + 1;
    }
    const bool is_alone =
        conversion->loop.document->record || (is_first_record(conversion) && found->is_last);
    if (conversion->writer->format->is_page) {
        add_summary(conversion, &item, is_alone);
    }
    writer_add(conversion->writer, &item, salt, is_alone);
    conversion->records++;
    conversion->writer->records++;
}

/* A record that passed the budget is taken back. A stream goes on with the next one, but output
 * that is held is all or nothing. */
static const char *end_record(void *baton, bool is_within_budget)
{
    conversion_t *conversion = baton;
    mlr_writer_t *writer = conversion->writer;
    buffer_set_limit(&writer->output.out, 0);
    if (!is_within_budget) {
        writer_take_back(writer, &conversion->before);
        if (!writer->sink) {
            return "over the budget";
        }
    }
    conversion->output_used += writer->output.out.length - conversion->before.out.length;
    const mlr_status_t status = writer_drain(writer);
    conversion->before = writer->output;
    return status == MLR_OK ? NULL : writer_failure.detail;
}

static void write_alternates(const conversion_t *conversion, const mlr_result_t *result)
{
    mlr_writer_t *writer = conversion->writer;
    const mlr_document_t *document = conversion->loop.document;
    const renderer_t *renderer = writer->format->renderer;
    if (!renderer->write_alternates || !writer->is_for_one || !iri_is_web(document->url)) {
        return;
    }
    const mlr_alternate_list_t alternates =
        alternates_with_source(conversion->pool, document, writer->format, result);
    if (alternates.count > 0) {
        renderer->write_alternates(&writer->output, &alternates, NULL);
    }
}

/* For a document that has been read to its end. */
static void conclude(conversion_t *conversion, mlr_result_t *result)
{
    if (conversion->records == 0 && conversion->refusal.status != MLR_OK) {
        result->status = conversion->refusal.status;
        result->detail = conversion->refusal.detail;
        result->line = conversion->refusal.line;
        result->member = conversion->refusal.member;
        return;
    }
    if (conversion->profiles.count == 0) {
        use_profile(conversion, conversion->loop.reading.kinds);
    }
    result->kinds = conversion->kinds;
    result->profiles = conversion->profiles;
    write_alternates(conversion, result);
}

mlr_result_t convert_stored(mlr_writer_t *writer, const mlr_document_t *document,
                            const stored_record_t *stored, apr_pool_t *pool)
{
    conversion_t conversion = {.writer = writer, .pool = pool};
    conversion.loop = (record_loop_t){
        .document = document,
        .stored = stored,
        /* What has been handed on cannot be taken back. */
        .checks_first = writer->sink && !stored,
        .is_for_rdf = !writer->format->is_page,
        .take = convert_record,
        .after = end_record,
        .baton = &conversion,
    };
    if (document->options->settings.identity & IDENTITY_RANDOM_UUID) {
        writer->is_random = true;
    }
    if (!writer->output.has_begun && is_for_amb(document)) {
        writer->output.is_array = true;
    }
    conversion.before = writer->output;
    mlr_result_t result = records_each(&conversion.loop, pool);
    if (writer->has_failed) {
        return writer_failure;
    }
    result.records = conversion.records;
    result.cite_as = conversion.cite_as;
    if (result.status == MLR_OK) {
        conclude(&conversion, &result);
    }
    return result;
}

mlr_result_t mlr_convert(mlr_writer_t *writer, const mlr_document_t *document, apr_pool_t *pool)
{
    return convert_stored(writer, document, NULL, pool);
}

mlr_result_t mlr_convert_whole(mlr_writer_t *writer, const mlr_document_t *document,
                               apr_pool_t *pool)
{
    writer->source = *document;
    mlr_result_t result = mlr_convert(writer, document, pool);
    if (result.status == MLR_OK && mlr_writer_finish(writer) != MLR_OK) {
        result = writer_failure;
    }
    return result;
}
