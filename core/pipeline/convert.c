/* The pipeline: each record is read, mapped, written and freed before the next. */
#include "pipeline/allowance.h"
#include "pipeline/options.h"
#include "pipeline/reading.h"
#include "pipeline/writer.h"
#include "site/links.h"
#include "site/record_page.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "xml/prolog.h"

enum { LONGEST_PRINTABLE = 4096 };

static const mlr_result_t unwritable = {
    .status = MLR_UNWRITABLE, .detail = "the output cannot be written", .line = 1};

typedef struct {
    mlr_writer_t *writer;
    document_reading_t shared;
    apr_pool_t *pool;
    xml_outcome_t check; /* of the pass that looks ahead */
    size_t records;
    unsigned kinds;
    mlr_profile_list_t profiles;

    budget_t budget;
    size_t output_left;
    budget_status_t excess; /* the first limit that was passed, and on which line */
    int excess_line;
    size_t records_lost;

    const xml_found_t *found; /* being converted */
    mlr_result_t result;
} conversion_t;

mlr_start_t mlr_sniff(apr_pool_t *pool, const char *bytes, size_t length)
{
    static const mlr_start_t starts[] = {
        [XML_START_UNKNOWN] = MLR_UNDECIDED, [XML_START_NOT_XML] = MLR_NOT_OURS,
        [XML_START_HTML] = MLR_NOT_OURS,     [XML_START_OAI_PMH] = MLR_OAI_PMH,
        [XML_START_OTHER] = MLR_XML,
    };
    return starts[xml_prolog_read(pool, bytes, length).start];
}

const char *mlr_printable(apr_pool_t *pool, const char *text)
{
    const char *line = text_excerpt(pool, text, LONGEST_PRINTABLE);
    return line ? line : "";
}

static bool is_offered(const mlr_options_t *options, const mlr_profile_t *profile)
{
    const mlr_profile_t *const *offered = options->profiles;
    while (*offered && *offered != profile) {
        offered++;
    }
    return *offered;
}

static const mlr_profile_t *profile_for(const mlr_document_t *document, unsigned kinds)
{
    FOR_EACH (const mlr_profile_t, wanted, &document->wanted_profiles) {
        if (profile_kinds(wanted) & kinds && is_offered(document->options, wanted)) {
            return wanted;
        }
    }
    const mlr_profile_t *const *offered = document->options->profiles;
    while (offered[1] && !(profile_kinds(*offered) & kinds)) {
        offered++;
    }
    return *offered;
}

static const mlr_profile_t *use_profile(conversion_t *conversion, unsigned kind)
{
    const mlr_profile_t *profile = profile_for(conversion->shared.document, kind);
    conversion->kinds |= kind;
    if (!LIST_HOLDS(&conversion->profiles, profile)) {
        LIST_ADD(conversion->pool, &conversion->profiles, profile);
    }
    return profile;
}

/* What has been handed on cannot be taken back, so a list is checked whole before its first
 * record is written. */
static bool may_write(conversion_t *conversion, const xml_found_t *found)
{
    const bool is_first = conversion->records == 0 && conversion->records_lost == 0;
    if (conversion->writer->sink && !conversion->writer->is_repeating && is_first &&
        !found->is_last) {
        const xml_search_t search = reading_search(&conversion->shared);
        conversion->check = xml_find_records(conversion->pool, &conversion->shared.source, &search);
    }
    return !conversion->check.error;
}

static void write_html(conversion_t *conversion, const reading_t *reading, const rdf_graph_t *graph,
                       const mlr_profile_t *profile, bool is_alone)
{
    const html_record_t view = {
        .graph = graph,
        .profile_label = profile ? profile->label : NULL,
        .schema = reading_graph(reading, mlr_profile_named("schema")),
        .dublin_core = reading_graph(reading, mlr_profile_named("dc")),
        .url = reading->record.url,
        .catalog = reading->document->catalog,
        .site_title = reading->document->options->settings.dataset[DATASET_TITLE],
        .is_alone = is_alone && conversion->writer->is_for_one,
    };
    html_write_record(&conversion->writer->document, &view);
}

static void convert_record(void *baton)
{
    conversion_t *conversion = baton;
    const xml_found_t *found = conversion->found;
    const bool is_alone = conversion->records == 0 && found->is_last;
    const reading_t *reading = reading_of(&conversion->shared, found);
    const mlr_profile_t *profile = found->root ? use_profile(conversion, found->kind) : NULL;
    rdf_graph_t *graph = reading_graph(reading, profile);
    if (found->root) {
        record_note_unmapped(&reading->record);
    }
    const bool is_repeat = found->header && !record_claim_name(&reading->record, reading->name);
    if (conversion->writer->format->is_page) {
        write_html(conversion, reading, graph, profile, is_alone);
    } else {
        writer_add_graph(conversion->writer, graph, is_repeat ? conversion->records + 1 : 0,
                         is_alone);
    }
    conversion->records++;
    conversion->writer->records++;
}

static void note_excess(conversion_t *conversion, budget_status_t status, int line)
{
    if (conversion->excess == BUDGET_KEPT) {
        conversion->excess = status;
        conversion->excess_line = line;
    }
}

/* Lets `write` add to the output. If it passes the budget, all that it added is taken back. */
static bool write_within_budget(conversion_t *conversion, void (*write)(void *), int line)
{
    output_t *document = &conversion->writer->document;
    const output_t before = *document;
    document->out.limit = before.out.length + conversion->output_left;
    const budget_status_t status = budget_run(write, conversion);
    document->out.limit = 0;
    if (status != BUDGET_KEPT) {
        writer_take_back(conversion->writer, &before);
        note_excess(conversion, status, line);
        return false;
    }
    conversion->output_left -= document->out.length - before.out.length;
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
    if (!writer_drain(writer)) {
        return "the output cannot be written";
    }
    return NULL;
}

static void write_html_links(void *baton)
{
    const conversion_t *conversion = baton;
    const mlr_document_t *document = conversion->shared.document;
    if (conversion->writer->is_for_one && iri_is_web(document->url) &&
        document->options->front_end->representation_url) {
        const list_t links = links_to_alternates(conversion->pool, document->options, document->url,
                                                 &conversion->result);
        html_write_links(&conversion->writer->document, &links);
    }
}

static void convert_records(conversion_t *conversion)
{
    xml_search_t search = reading_search(&conversion->shared);
    search.notes = conversion->shared.document->notes;
    search.take = take_record;
    search.baton = conversion;
    xml_outcome_t outcome = xml_find_records(conversion->pool, &conversion->shared.source, &search);
    if (conversion->check.error) {
        outcome = conversion->check;
    }
    mlr_result_t *result = &conversion->result;
    *result = reading_result(conversion->pool, conversion->shared.document->options, &outcome);
    if (outcome.error && outcome.is_ours && !outcome.is_too_large) {
        note_excess(conversion, budget_status(), outcome.error_line);
    }
    if (result->status != MLR_OK) {
        return;
    }
    if (conversion->profiles.count == 0) {
        use_profile(conversion, conversion->shared.kinds);
    }
    result->kinds = conversion->kinds;
    result->profiles = conversion->profiles;
    if (conversion->writer->format->is_page && conversion->records_lost == 0) {
        write_within_budget(conversion, write_html_links, 1);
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
        .shared = reading_begin(document, pool),
        .pool = pool,
        .budget = allowance_budget(document),
        .output_left = allowance_output(document),
    };
    writer->is_random |= document->options->settings.identity & IDENTITY_RANDOM_UUID;
    if (writer->is_repeating) {
        conversion.budget.time_limit = 0;
    }
    budget_begin(&conversion.budget);
    convert_records(&conversion);
    budget_end();

    mlr_result_t result = conversion.result;
    result.records = conversion.records;
    if (writer->has_failed) {
        result = unwritable;
    } else if (conversion.excess != BUDGET_KEPT) {
        result.status = MLR_OVER_BUDGET;
        result.detail =
            with_losses(&conversion, allowance_explain(pool, document, conversion.excess));
        result.line = conversion.excess_line;
    }
    return result;
}

mlr_result_t mlr_convert_whole(mlr_writer_t *writer, const mlr_document_t *document,
                               apr_pool_t *pool)
{
    writer->source = *document;
    mlr_result_t result = mlr_convert(writer, document, pool);
    if (result.status == MLR_OK && mlr_writer_finish(writer) != MLR_OK) {
        result = unwritable;
    }
    return result;
}

mlr_result_t mlr_convert_again(const mlr_writer_t *measured, mlr_sink_t *sink, void *baton,
                               apr_pool_t *pool)
{
    mlr_writer_t *writer = mlr_writer_new_streaming(pool, measured->format, true, sink, baton);
    writer->is_repeating = true;
    mlr_document_t document = measured->source;
    document.notes = (mlr_note_sink_t){0};
    return mlr_convert_whole(writer, &document, pool);
}
