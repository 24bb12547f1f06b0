#include "rdf/serd_writer.h"

static size_t add_to_buffer(const void *bytes, size_t length, void *buffer)
{
    /* Most of what serd writes is one mark at a time. */
    if (length == 1) {
        buffer_add_char(buffer, *(const char *)bytes);
    } else {
        buffer_add(buffer, bytes, length);
    }
    return length;
}

/* Without a handler, serd prints to standard error. The failing call returns the status too. */
static SerdStatus keep_quiet(void *handle, const SerdError *error)
{
    (void)handle;
    return error->status;
}

bool rdf_serd_write(rdf_document_t *document, const rdf_graph_t *graph, SerdSyntax syntax,
                    rdf_serd_walk_t *walk)
{
    SerdEnv *env = serd_env_new(NULL);
    if (!env) {
        return false;
    }
    SerdWriter *writer =
        serd_writer_new(syntax, SERD_STYLE_ABBREVIATED, env, NULL, add_to_buffer, &document->out);
    serd_writer_set_error_sink(writer, keep_quiet, NULL);
    const bool is_written = walk(writer, document, graph);
    serd_writer_free(writer);
    serd_env_free(env);
    return is_written;
}
