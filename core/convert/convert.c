/* Converts a document: each of its records is mapped to a graph, which goes to the writer. */
#include "convert/convert.h"

#include "convert/allowance.h"
#include "convert/paging.h"
#include "options/options.h"
#include "util/note.h"
#include "util/pool.h"

/* The profile in which the document is first of all wanted, whatever its records are. */
static const mlr_profile_t *leading_profile(const mlr_document_t *document)
{
    return profile_for(document, ~0U);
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

static void leave_out_deleted(conversion_t *conversion, const record_t *record)
{
    conversion->records_left_out++;
    if (record->notes.take) {
        const char *label = leading_profile(conversion->loop.document)->label;
        const mlr_note_t note = {
            .line = conversion->loop.found->line,
            .element = "document",
            .action = MLR_NOTE_DROPPED,
            .cause = pool_strcat(record->pool, "a deleted record has no ", label, " form", NULL),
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

static void write_record(conversion_t *conversion, const record_t *record,
                         const mlr_profile_t *profile, rdf_graph_t *graph)
{
    const record_loop_t *loop = &conversion->loop;
    mlr_writer_t *writer = conversion->writer;

    /* An OAI-PMH page may hold one record twice, and their blank nodes must not merge. */
    const bool is_repeated = loop->found->header && !record_claim_name(record, record->name);
    graph_seal(graph, is_repeated ? conversion->records + 1 : 0);

    const bool is_alone = loop->document->record || paging_has_addresses(conversion) ||
                          (is_first_record(conversion) && loop->found->is_last);
    record_view_t view = {.record = record, .profile = profile, .graph = graph};
    if (writer->format->is_page) {
        paging_complete_view(conversion, &view, is_alone);
    }
    writer_add(writer, &view, is_alone);
    conversion->records++;
    writer->records++;
}

static void convert_record(void *baton, const record_t *record)
{
    conversion_t *conversion = baton;
    const record_loop_t *loop = &conversion->loop;
    buffer_t *out = &conversion->writer->output.out;
    buffer_set_limit(out, out->length + allowance_output(loop->size) - conversion->output_used);
    const mlr_profile_t *profile = NULL;
    if (record->kind) {
        profile = use_profile(conversion, reading_kind_of(loop->found));
    } else if (leading_profile(loop->document)->is_closed) {
        leave_out_deleted(conversion, record);
        return;
    }
    if (paging_is_listed(conversion, record)) {
        paging_list_record(conversion, record, profile);
        return;
    }
    const char *refusal = NULL;
    rdf_graph_t *graph = record_graph(record, profile, &refusal);
    if (!graph) {
        leave_out_refused(conversion, refusal);
        return;
    }
    reading_send_facts(&loop->reading, record);
    write_record(conversion, record, profile, graph);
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
    paging_end(conversion, result);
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
    if (!writer->output.has_begun && leading_profile(document)->is_closed) {
        writer->output.is_array = true;
    }
    conversion.before = writer->output;
    mlr_result_t result = records_each(&conversion.loop, pool);
    if (writer->has_failed) {
        return writer_failure;
    }
    result.records = conversion.records;
    result.cite_as = conversion.cite_as;
    result.canonical = conversion.canonical;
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
