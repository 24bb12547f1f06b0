/* The pipeline: each record is read, mapped, written and freed before the next. */
#include "html/record.h"
#include "links.h"
#include "options.h"
#include "reading.h"
#include "value/iri.h"
#include "value/text.h"
#include "writer.h"
#include "xml/prolog.h"

/* A writer that holds its output may hold this many times the largest document. */
enum { MOST_GROWTH = 64, LEAST_OUTPUT_LIMIT = 64 * 1024 * 1024 };

enum { LONGEST_PRINTABLE = 4096 };

typedef struct {
    mlr_writer_t *writer;
    document_reading_t shared;
    apr_pool_t *pool;
    xml_outcome_t check; /* of the pass that looks ahead */
    size_t records;
    unsigned kinds;
    list_t profiles;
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
    if (!list_holds(&conversion->profiles, profile)) {
        list_add(conversion->pool, &conversion->profiles, profile);
    }
    return profile;
}

/* What has been handed on cannot be taken back, so a list is checked whole before its first
 * record is written. */
static bool may_write(conversion_t *conversion, const xml_found_t *found)
{
    if (conversion->writer->sink && conversion->records == 0 && !found->is_last) {
        const xml_search_t search = reading_search(&conversion->shared);
        conversion->check = xml_find_records(conversion->pool, &conversion->shared.source, &search);
    }
    return !conversion->check.error;
}

static bool write_html(conversion_t *conversion, const reading_t *reading, const rdf_graph_t *graph,
                       const mlr_profile_t *profile, bool is_alone)
{
    const html_record_t view = {
        .graph = graph,
        .profile_label = profile ? profile->label : NULL,
        .schema = reading_graph(reading, mlr_profile_named("schema")),
        .dublin_core = reading_graph(reading, mlr_profile_named("dc")),
        .url = reading->record.url,
        .catalog = reading->document->catalog,
        .site_title = mlr_dataset_title(reading->document->options),
        .is_alone = is_alone && conversion->writer->is_for_one,
    };
    html_write_record(&conversion->writer->document, &view);
    return writer_drain(conversion->writer);
}

static const char *take_record(void *baton, const xml_found_t *found)
{
    conversion_t *conversion = baton;
    if (!may_write(conversion, found)) {
        return conversion->check.error;
    }
    const bool is_alone = conversion->records++ == 0 && found->is_last;
    conversion->writer->records++;
    const reading_t *reading = reading_of(&conversion->shared, found);
    const mlr_profile_t *profile = found->root ? use_profile(conversion, found->kind) : NULL;
    rdf_graph_t *graph = reading_graph(reading, profile);
    if (found->root) {
        record_note_unmapped(&reading->record);
    }
    const bool is_repeat = found->header && !record_claim_name(&reading->record, reading->name);
    const bool is_written = mlr_format_is_html(conversion->writer->format)
                                ? write_html(conversion, reading, graph, profile, is_alone)
                                : writer_add_graph(conversion->writer, graph,
                                                   is_repeat ? conversion->records : 0, is_alone);
    if (is_written) {
        return NULL;
    }
    return conversion->writer->document.out.overflowed
               ? "the output outgrows the memory, or its limit of 64 times MLRMaxDocumentSize"
               : "the output cannot be written";
}

static void write_html_links(mlr_writer_t *writer, const mlr_document_t *document,
                             const mlr_result_t *result, apr_pool_t *pool)
{
    if (writer->is_for_one && iri_is_web(document->url)) {
        const list_t links = links_to_alternates(pool, document->options, document->url, result);
        html_write_links(&writer->document, &links);
    }
}

static void limit_output(mlr_writer_t *writer, const mlr_options_t *options)
{
    const size_t limit =
        options->max_size < SIZE_MAX / MOST_GROWTH ? options->max_size * MOST_GROWTH : 0;
    writer->document.out.limit = limit && limit < LEAST_OUTPUT_LIMIT ? LEAST_OUTPUT_LIMIT : limit;
}

mlr_result_t mlr_convert(mlr_writer_t *writer, const mlr_document_t *document, apr_pool_t *pool)
{
    conversion_t conversion = {
        .writer = writer, .shared = reading_begin(document, pool), .pool = pool};
    writer->is_random |= document->options->settings.identity & IDENTITY_RANDOM_UUID;
    limit_output(writer, document->options);
    xml_search_t search = reading_search(&conversion.shared);
    search.notes = document->notes;
    search.take = take_record;
    search.baton = &conversion;
    const xml_outcome_t outcome = xml_find_records(pool, &conversion.shared.source, &search);

    mlr_result_t result = reading_result(conversion.check.error ? &conversion.check : &outcome);
    result.status = writer->has_failed ? MLR_UNWRITABLE : result.status;
    if (result.status != MLR_CONVERTED) {
        return result;
    }
    if (conversion.profiles.count == 0) {
        use_profile(&conversion, conversion.shared.kinds);
    }
    result.records = conversion.records;
    result.kinds = conversion.kinds;
    result.profiles = conversion.profiles;
    if (mlr_format_is_html(writer->format)) {
        write_html_links(writer, document, &result, pool);
    }
    return result;
}

mlr_result_t mlr_convert_whole(mlr_writer_t *writer, const mlr_document_t *document,
                               apr_pool_t *pool)
{
    mlr_result_t result = mlr_convert(writer, document, pool);
    if (result.status == MLR_CONVERTED && !mlr_writer_finish(writer)) {
        result.status = MLR_UNWRITABLE;
    }
    return result;
}
