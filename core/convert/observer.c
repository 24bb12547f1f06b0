/* Gives the writer an observer for one conversion. */
#include "convert/observer.h"

#include "convert/writer.h"
#include "record/record.h"

static bool discard(void *baton, const char *bytes, size_t length)
{
    (void)baton;
    (void)bytes;
    (void)length;
    return true;
}

mlr_result_t observe_records(mlr_writer_t *writer, const mlr_document_t *document,
                             observer_fn *observe, void *baton, apr_pool_t *pool)
{
    if (!writer) {
        writer = mlr_writer_new_streaming(pool, mlr_format_named("nquads"), false, discard, NULL);
    }
    writer->observe = observe;
    writer->observer = baton;
    const mlr_result_t result = mlr_convert(writer, document, pool);
    writer->observe = NULL;
    return result;
}
