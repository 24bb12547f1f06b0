#include "pipeline/writer.h"

#include <xxhash.h>

#include "site/html.h"
#include "util/budget.h"
#include "util/pool.h"
#include "xml/parser.h"

enum { USUAL_SIZE = 32 * 1024, PIECE = 64 * 1024, MOST_HELD = 64 * 1024 * 1024 };

void mlr_initialize(void)
{
    xml_initialize();
}

mlr_writer_t *mlr_writer_new_streaming(apr_pool_t *pool, const mlr_format_t *format,
                                       bool is_for_one, mlr_sink_t *sink, void *baton)
{
    mlr_writer_t *writer = pool_alloc(pool, sizeof *writer);
    *writer = (mlr_writer_t){
        .format = format,
        .document.out = buffer_make(pool),
        .sink = sink,
        .baton = baton,
        .is_for_one = is_for_one,
    };
    buffer_reserve(&writer->document.out, USUAL_SIZE);
    return writer;
}

mlr_writer_t *mlr_writer_new(apr_pool_t *pool, const mlr_format_t *format)
{
    return mlr_writer_new_streaming(pool, format, true, NULL, NULL);
}

static void discard_output(mlr_writer_t *writer)
{
    buffer_t *out = &writer->document.out;
    writer->discarded_hash = XXH3_64bits_withSeed(out->data, out->length, writer->discarded_hash);
    writer->discarded_length += out->length;
    out->length = 0;
}

static bool hand_on(mlr_writer_t *writer, size_t least)
{
    buffer_t *out = &writer->document.out;
    writer->has_failed |= out->overflowed;
    if (writer->has_failed || out->length < least) {
        return !writer->has_failed;
    }
    if (writer->sink) {
        budget_t *budget = budget_suspend();
        writer->has_failed = !writer->sink(writer->baton, out->data, out->length);
        budget_resume(budget);
        out->length = 0;
    } else if (writer->discarded_length > 0) {
        discard_output(writer);
    }
    return !writer->has_failed;
}

bool writer_stop_holding(mlr_writer_t *writer)
{
    if (writer->sink || writer->discarded_length > 0 || writer->document.out.length <= MOST_HELD) {
        return false;
    }
    discard_output(writer);
    return true;
}

void writer_take_back(mlr_writer_t *writer, const output_t *before)
{
    buffer_t out = writer->document.out;
    out.length = before->out.length;
    out.overflowed = before->out.overflowed;
    writer->document = *before;
    writer->document.out = out;
}

bool writer_drain(mlr_writer_t *writer)
{
    return hand_on(writer, PIECE);
}

void writer_add_graph(mlr_writer_t *writer, rdf_graph_t *graph, uint64_t salt, bool is_alone)
{
    graph_seal(graph, salt);
    writer->document.is_alone = is_alone && writer->is_for_one;
    writer->has_failed |=
        graph->fault || !writer->format->renderer->write(&writer->document, graph);
}

mlr_status_t mlr_write_failure(mlr_writer_t *writer, const char *url, const char *cause,
                               apr_pool_t *pool)
{
    rdf_graph_t *graph = graph_new(pool);
    graph->name = graph_iri(graph, url);
    graph_add_text(graph, graph->name, "rdfs:comment", cause);
    if (!writer->format->is_page) {
        writer_add_graph(writer, graph, 0, false);
    }
    return writer_drain(writer) ? MLR_OK : MLR_UNWRITABLE;
}

size_t mlr_writer_records(const mlr_writer_t *writer)
{
    return writer->records;
}

mlr_status_t mlr_writer_finish(mlr_writer_t *writer)
{
    const renderer_t *syntax = writer->format->renderer;
    if (!syntax) {
        html_finish(&writer->document);
    } else if (syntax->finish && !syntax->finish(&writer->document)) {
        writer->has_failed = true;
    }
    return hand_on(writer, 1) ? MLR_OK : MLR_UNWRITABLE;
}

const char *mlr_writer_output(const mlr_writer_t *writer)
{
    if (writer->discarded_length > 0) {
        return NULL;
    }
    return writer->document.out.data;
}

size_t mlr_writer_length(const mlr_writer_t *writer)
{
    return writer->discarded_length + writer->document.out.length;
}

const char *mlr_writer_digest(const mlr_writer_t *writer, const mlr_profile_list_t *profiles)
{
    if (writer->is_random) {
        return NULL;
    }
    /* Two formats or profiles may give equal bytes, for a page of deletions. */
    XXH64_hash_t seed = XXH3_64bits_withSeed(writer->format->token, strlen(writer->format->token),
                                             writer->discarded_hash);
    FOR_EACH (const mlr_profile_t, profile, profiles) {
        seed = XXH3_64bits_withSeed(profile->token, strlen(profile->token), seed);
    }
    const buffer_t *out = &writer->document.out;
    const XXH128_hash_t hash = XXH3_128bits_withSeed(out->data, out->length, seed);
    return pool_printf(out->pool, "%016" APR_UINT64_T_HEX_FMT "%016" APR_UINT64_T_HEX_FMT,
                       hash.high64, hash.low64);
}
