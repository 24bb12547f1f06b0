/* Holds output, or hands it on in pieces.
 *
 * A writer with a sink hands on a piece whenever a record has filled one. A writer without a sink
 * holds everything: in memory until that is too much, and from then on in a temporary file. */
#include "convert/writer.h"

#include <xxhash.h>

#include "util/budget.h"
#include "util/pool.h"
#include "util/temporary_file.h"

enum { USUAL_SIZE = 32 * 1024, PIECE = 64 * 1024, MOST_IN_MEMORY = 1024 * 1024 };

const mlr_result_t writer_failure = {
    .status = MLR_UNWRITABLE, .detail = "the output cannot be written", .line = 1};

mlr_writer_t *mlr_writer_new_streaming(apr_pool_t *pool, const mlr_format_t *format,
                                       bool is_for_one, mlr_sink_t *sink, void *baton)
{
    mlr_writer_t *writer = pool_alloc(pool, sizeof *writer);
    *writer = (mlr_writer_t){
        .format = format,
        .output.out = buffer_make(pool),
        .sink = sink,
        .baton = baton,
        .is_for_one = is_for_one,
    };
    buffer_reserve(&writer->output.out, USUAL_SIZE);
    return writer;
}

mlr_writer_t *mlr_writer_new(apr_pool_t *pool, const mlr_format_t *format)
{
    return mlr_writer_new_streaming(pool, format, true, NULL, NULL);
}

void mlr_writer_set_visitor(mlr_writer_t *writer, const mlr_visitor_t *visitor)
{
    writer->page.visitor = visitor;
}

static bool move_to_file(mlr_writer_t *writer)
{
    const buffer_t *out = &writer->output.out;
    if (!writer->file && temporary_file_open(out->pool, &writer->file) != APR_SUCCESS) {
        return false;
    }
    writer->hash_of_file = XXH3_64bits_withSeed(out->data, out->length, writer->hash_of_file);
    writer->length_of_file += out->length;
    return apr_file_write_full(writer->file, out->data, out->length, NULL) == APR_SUCCESS;
}

static mlr_status_t hand_on(mlr_writer_t *writer, size_t least)
{
    buffer_t *out = &writer->output.out;
    if (writer->has_failed || out->overflowed) {
        writer->has_failed = true;
        return MLR_UNWRITABLE;
    }
    if (!writer->sink && !writer->file) {
        least = MOST_IN_MEMORY;
    }
    if (out->length < least) {
        return MLR_OK;
    }
    budget_t *budget = budget_suspend();
    if (writer->sink) {
        writer->has_failed = !writer->sink(writer->baton, out->data, out->length);
    } else {
        writer->has_failed = !move_to_file(writer);
    }
    budget_resume(budget);
    out->length = 0;
    return writer->has_failed ? MLR_UNWRITABLE : MLR_OK;
}

void writer_take_back(mlr_writer_t *writer, const output_t *before)
{
    buffer_t out = writer->output.out;
    out.length = before->out.length;
    out.overflowed = before->out.overflowed;
    writer->output = *before;
    writer->output.out = out;
}

mlr_status_t writer_drain(mlr_writer_t *writer)
{
    if (writer->hands_on_each_record) {
        return hand_on(writer, 1);
    }
    return hand_on(writer, PIECE);
}

void writer_add(mlr_writer_t *writer, const record_view_t *view, bool is_alone)
{
    writer->output.is_alone = is_alone && writer->is_for_one;
    if (!writer->format->is_page) {
        writer->format->renderer->write(&writer->output, view->graph);
    } else if (view->record) {
        site_write_record(&writer->output, &writer->page, view);
    }
}

mlr_status_t writer_write_graph(mlr_writer_t *writer, rdf_graph_t *graph, bool is_alone)
{
    graph_seal(graph, 0);
    writer_add(writer, &(record_view_t){.graph = graph}, is_alone);
    return writer_drain(writer);
}

mlr_status_t mlr_write_failure(mlr_writer_t *writer, const char *url, const char *cause,
                               apr_pool_t *pool)
{
    rdf_graph_t *graph = graph_new(pool);
    graph->name = graph_iri(graph, url);
    graph_add_text(graph, graph->name, RDFS_COMMENT, cause);
    return writer_write_graph(writer, graph, false);
}

mlr_status_t mlr_write_comment(mlr_writer_t *writer, const char *text)
{
    buffer_add_text(&writer->output.out, "# ");
    buffer_add_escaped(&writer->output.out, text, "\r\n", (const char *const[]){" ", " "});
    buffer_add_char(&writer->output.out, '\n');
    return writer_drain(writer);
}

size_t mlr_writer_records(const mlr_writer_t *writer)
{
    return writer->records;
}

mlr_status_t mlr_writer_finish(mlr_writer_t *writer)
{
    const renderer_t *renderer = writer->format->renderer;
    if (writer->format->is_page) {
        site_finish(&writer->output, &writer->page);
    } else if (renderer->finish) {
        renderer->finish(&writer->output);
    }
    const mlr_status_t status = hand_on(writer, 1);
    if (writer->file) {
        buffer_release(&writer->output.out);
    }
    return status;
}

const char *mlr_writer_output(const mlr_writer_t *writer)
{
    return writer->output.out.data;
}

apr_file_t *mlr_writer_file(const mlr_writer_t *writer)
{
    return writer->file;
}

size_t mlr_writer_copy(const mlr_writer_t *writer, char *bytes, size_t most)
{
    const size_t length = most < mlr_writer_length(writer) ? most : mlr_writer_length(writer);
    if (writer->file) {
        return temporary_file_read(writer->file, 0, bytes, length) == APR_SUCCESS ? length : 0;
    }
    if (length > 0) {
        memcpy(bytes, writer->output.out.data, length);
    }
    return length;
}

size_t mlr_writer_length(const mlr_writer_t *writer)
{
    return writer->length_of_file + writer->output.out.length;
}

const char *mlr_writer_digest(const mlr_writer_t *writer, const mlr_profile_list_t *profiles)
{
    if (writer->is_random) {
        return NULL;
    }
    /* Two formats or profiles may give equal bytes, for a page of deletions. */
    XXH64_hash_t seed = XXH3_64bits_withSeed(writer->format->token, strlen(writer->format->token),
                                             writer->hash_of_file);
    FOR_EACH (const mlr_profile_t, profile, profiles) {
        seed = XXH3_64bits_withSeed(profile->token, strlen(profile->token), seed);
    }
    const buffer_t *out = &writer->output.out;
    const XXH128_hash_t hash = XXH3_128bits_withSeed(out->data, out->length, seed);
    return pool_printf(out->pool, "%016" APR_UINT64_T_HEX_FMT "%016" APR_UINT64_T_HEX_FMT,
                       hash.high64, hash.low64);
}
