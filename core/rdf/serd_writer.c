/* Sets serd's writer up to add to a buffer, quietly and within the budget. */
#include "rdf/serd_writer.h"

#include "util/budget.h"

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

bool rdf_serd_write(output_t *output, const rdf_graph_t *graph, SerdSyntax syntax,
                    rdf_serd_walk_t *walk)
{
    SerdEnv *env = serd_env_new(NULL);
    if (!env) {
        return false;
    }
    budget_defer_stop();
    SerdWriter *writer =
        serd_writer_new(syntax, SERD_STYLE_ABBREVIATED, env, NULL, add_to_buffer, &output->out);
    serd_writer_set_error_sink(writer, keep_quiet, NULL);
    const bool is_written = walk(writer, output, graph);
    serd_writer_free(writer);
    serd_env_free(env);
    budget_allow_stop();
    return is_written;
}

bool rdf_serd_statement(SerdWriter *writer, SerdStatementFlags flags, const SerdNode *graph,
                        const rdf_serd_triple_t *triple)
{
    budget_step();
    return budget_status() == BUDGET_KEPT &&
           serd_writer_write_statement(writer, flags, graph, &triple->subject, &triple->predicate,
                                       &triple->object, &triple->datatype,
                                       &triple->language) == SERD_SUCCESS;
}
