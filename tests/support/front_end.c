/* The tests' front end, and the copying of a writer's output. */
#include "front_end.h"

const mlr_front_end_t test_front_end = {
    .size_setting = "MLRMaxDocumentSize",
    .default_max_size = (size_t)32 * 1024 * 1024,
    .caps_memory = true,
};

const buffer_t *output_of_writer(apr_pool_t *pool, const mlr_writer_t *writer)
{
    buffer_t *output = apr_palloc(pool, sizeof *output);
    *output = buffer_make(pool);
    buffer_reserve(output, mlr_writer_length(writer));
    output->length = mlr_writer_copy(writer, output->data, mlr_writer_length(writer));
    return output;
}
