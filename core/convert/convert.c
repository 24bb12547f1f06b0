/* The pipeline: each record is read, mapped, written and freed before the next. */
#include "convert/allowance.h"
#include "convert/alternates.h"
#include "convert/contents.h"
#include "convert/writer.h"
#include "options/options.h"
#include "options/tables.h"
#include "util/note.h"
#include "util/pool.h"
#include "value/iri.h"

typedef struct {
    mlr_writer_t *writer;
    reading_t reading;
    apr_pool_t *pool;
    xml_outcome_t check; /* of the pass that looks ahead */
    size_t records;
    unsigned kinds;
    mlr_profile_list_t profiles;

    budget_t budget;
    size_t output_left;
    budget_status_t excess; /* the first limit that was passed, and on which line */
    int excess_line;
    const char *excess_member;
    size_t records_lost;

    size_t records_left_out; /* since they have no form in their profile */
    mlr_result_t refusal;    /* of the first of those that is not deleted; else MLR_OK */

    const xml_found_t *found; /* being converted */
    size_t position;          /* of that, from 1 */
    const char *cite_as;
    bool has_system_failed;
    mlr_result_t result;
} conversion_t;

/* The first wanted profile that is offered and fits one of the kinds; else the first offered. */
static const mlr_profile_t *profile_for(const mlr_document_t *document, unsigned kinds)
{
    const mlr_profile_list_t *offered = &document->options->profiles;
    FOR_EACH (const mlr_profile_t, wanted, &document->wanted_profiles) {
        if ((kinds_of_profile(wanted) & kinds) && LIST_HOLDS(offered, wanted)) {
            return wanted;
        }
    }
    FOR_EACH (const mlr_profile_t, profile, offered) {
        if (kinds_of_profile(profile) & kinds) {
            return profile;
        }
    }
    return offered->items[0];
}

/* Whether the document is first of all wanted as AMB, whose consumers take nothing but an array of
 * learning resources. */
static bool is_for_amb(const conversion_t *conversion)
{
    const reading_t *reading = &conversion->reading;
    return profile_for(reading->document, reading->kinds)->id == PROFILE_AMB;
}

static const mlr_profile_t *use_profile(conversion_t *conversion, unsigned kind)
{
    const mlr_profile_t *profile = profile_for(conversion->reading.document, kind);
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

/* What has been handed on cannot be taken back, so a list is checked whole before its first
 * record is written. */
static bool may_write(conversion_t *conversion, const xml_found_t *found)
{
    const bool is_first = is_first_record(conversion) && conversion->records_lost == 0;
    if (conversion->writer->sink && !conversion->writer->is_repeating && is_first &&
        !found->is_last) {
        const xml_search_t search = reading_search(&conversion->reading);
        conversion->check = contents_find(&conversion->reading, &search);
    }
    return !conversion->check.error;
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
            .line = conversion->found->line,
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
            .line = conversion->found->line,
            .member = conversion->reading.member,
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

static void convert_record(void *baton)
{
    conversion_t *conversion = baton;
    const xml_found_t *found = conversion->found;
    const record_t *record = reading_record(&conversion->reading, found);
    render_item_t item = {
        .record = record, .position = conversion->position, .settings = record->settings};
    if (record->kind) {
        item.profile = use_profile(conversion, reading_kind_of(found));
    } else if (is_for_amb(conversion)) {
        leave_out_deleted(conversion, record);
        return;
    }
    const char *refusal = NULL;
    item.graph = record_graph(record, item.profile, &refusal);
    if (!item.graph) {
        leave_out_refused(conversion, refusal);
        return;
    }
    send_facts(&conversion->reading, record);

    /* An OAI-PMH page may hold one record twice, and their blank nodes must not merge. */
    uint64_t salt = 0;
    if (found->header && !record_claim_name(record, record->name)) {
        salt = conversion->records + 1;
    }
    const bool is_alone = conversion->reading.document->position > 0 ||
                          (is_first_record(conversion) && found->is_last);
    if (conversion->writer->format->is_page) {
        add_summary(conversion, &item, is_alone);
    }
    writer_add(conversion->writer, &item, salt, is_alone);
    conversion->records++;
    conversion->writer->records++;
}

/* A record before the one that is wanted is read, since it may take a name that the other would
 * otherwise have. */
static void pass_over_record(void *baton)
{
    const conversion_t *conversion = baton;
    reading_t silent = conversion->reading;
    silent.notes = (mlr_note_sink_t){0};
    reading_record(&silent, conversion->found);
}

static void note_excess(conversion_t *conversion, budget_status_t status, int line)
{
    if (conversion->excess == BUDGET_KEPT) {
        conversion->excess = status;
        conversion->excess_line = line;
        conversion->excess_member = conversion->reading.member;
    }
}

/* Lets `write` add to the output. If it passes the budget, all that it added is taken back. */
static bool write_within_budget(conversion_t *conversion, void (*write)(void *), int line)
{
    output_t *output = &conversion->writer->output;
    const output_t before = *output;
    buffer_set_limit(&output->out, before.out.length + conversion->output_left);
    const budget_status_t status = budget_run(write, conversion);
    buffer_set_limit(&output->out, 0);
    if (status != BUDGET_KEPT) {
        writer_take_back(conversion->writer, &before);
        note_excess(conversion, status, line);
        return false;
    }
    conversion->output_left -= output->out.length - before.out.length;
    return true;
}

static const char *take_record(void *baton, const xml_found_t *found)
{
    conversion_t *conversion = baton;
    mlr_writer_t *writer = conversion->writer;
    if (!may_write(conversion, found)) {
        return conversion->check.error;
    }
    conversion->found = found;
    conversion->position++;
    const size_t wanted = conversion->reading.document->position;
    if (wanted > 0 && conversion->position != wanted) {
        if (conversion->position < wanted) {
            budget_run(pass_over_record, conversion);
        }
        return budget_status() == BUDGET_KEPT ? NULL : "over the budget";
    }
    if (!write_within_budget(conversion, convert_record, found->line)) {
        /* A stream goes on with the next record, but output that is held is all or nothing. */
        conversion->records_lost++;
        if (!writer->sink || budget_status() != BUDGET_KEPT) {
            return "over the budget";
        }
    }
    if (!found->is_last && writer_stop_holding(writer)) {
        /* The document will be converted twice, and the budget is for both times. */
        conversion->budget.time_limit /= 2;
    }
    if (writer_drain(writer) != MLR_OK) {
        return writer_failure.detail;
    }
    return NULL;
}

static void write_alternates(void *baton)
{
    const conversion_t *conversion = baton;
    mlr_writer_t *writer = conversion->writer;
    const mlr_alternate_list_t alternates = alternates_with_source(
        conversion->pool, conversion->reading.document, writer->format, &conversion->result);
    if (alternates.count > 0) {
        writer->format->renderer->write_alternates(&writer->output, &alternates, NULL);
    }
}

static bool has_alternates(const conversion_t *conversion)
{
    const mlr_writer_t *writer = conversion->writer;
    return writer->format->renderer->write_alternates && writer->is_for_one &&
           iri_is_web(conversion->reading.document->url) && conversion->records_lost == 0;
}

static void convert_records(conversion_t *conversion)
{
    mlr_result_t *result = &conversion->result;
    *result = contents_open(&conversion->reading, &conversion->budget);
    if (result->status != MLR_OK) {
        return;
    }
    conversion->output_left = allowance_output(conversion->reading.size);
    xml_search_t search = reading_search(&conversion->reading);
    search.notes = conversion->reading.notes;
    search.take = take_record;
    search.baton = conversion;
    xml_outcome_t outcome = contents_find(&conversion->reading, &search);
    if (conversion->check.error) {
        outcome = conversion->check;
    }
    *result = reading_result(&conversion->reading, &outcome);
    if (outcome.error && outcome.is_ours && !outcome.is_too_large) {
        note_excess(conversion, budget_status(), outcome.error_line);
    }
    if (result->status != MLR_OK) {
        return;
    }
    if (conversion->records == 0 && conversion->refusal.status != MLR_OK) {
        conversion->refusal.resumption_token = result->resumption_token;
        *result = conversion->refusal;
        return;
    }
    if (conversion->profiles.count == 0) {
        use_profile(conversion, conversion->reading.kinds);
    }
    result->kinds = conversion->kinds;
    result->profiles = conversion->profiles;
    if (has_alternates(conversion)) {
        write_within_budget(conversion, write_alternates, 1);
    }
}

/* Says what a stream lacks, where that is more than the one record that is named. */
static const char *with_losses(const conversion_t *conversion, const char *error)
{
    if (!conversion->writer->sink) {
        return error;
    }
    if (conversion->result.detail) {
        return pool_strcat(conversion->pool, error, "; the rest of the document is left out", NULL);
    }
    if (conversion->records_lost > 1) {
        return pool_printf(conversion->pool, "%s; %" APR_SIZE_T_FMT " records are left out", error,
                           conversion->records_lost);
    }
    return error;
}

mlr_result_t mlr_convert(mlr_writer_t *writer, const mlr_document_t *document, apr_pool_t *pool)
{
    conversion_t conversion = {
        .writer = writer,
        .reading = reading_begin(document, pool),
        .pool = pool,
        .budget = allowance_budget(document->options, document->length),
    };
    if (document->options->settings.identity & IDENTITY_RANDOM_UUID) {
        writer->is_random = true;
    }
    if (writer->is_repeating) {
        conversion.budget.time_limit = 0;
    }
    if (!writer->output.has_begun && is_for_amb(&conversion)) {
        writer->output.is_array = true;
    }
    conversion.reading.source.has_system_failed = &conversion.has_system_failed;
    budget_begin(&conversion.budget);
    convert_records(&conversion);
    budget_end();

    mlr_result_t result = conversion.result;
    result.records = conversion.records;
    result.size = conversion.reading.size;
    result.lacks_position = document->position > conversion.position;
    result.cite_as = conversion.cite_as;
    if (writer->has_failed) {
        result = writer_failure;
    } else if (conversion.excess != BUDGET_KEPT) {
        result.status = MLR_OVER_BUDGET;
        result.detail =
            with_losses(&conversion, allowance_explain(pool, document->options,
                                                       conversion.reading.size, conversion.excess));
        result.line = conversion.excess_line;
        result.member = conversion.excess_member;
    }
    result.is_transient = result.status == MLR_OVER_BUDGET ||
                          (result.status != MLR_OK && conversion.has_system_failed);
    return result;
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

mlr_result_t mlr_convert_again(const mlr_writer_t *measured, mlr_sink_t *sink, void *baton,
                               apr_pool_t *pool)
{
    mlr_writer_t *writer = mlr_writer_new_streaming(pool, measured->format, true, sink, baton);
    writer->is_repeating = true;
    mlr_writer_set_reader(writer, measured->output.reader);
    mlr_document_t document = measured->source;
    document.notes = (mlr_note_sink_t){0};
    document.facts = (mlr_facts_sink_t){0};
    return mlr_convert_whole(writer, &document, pool);
}
