/* For one conversion, the writer's format is replaced by a copy with a renderer of this file. */
#include "convert/observer.h"

#include "convert/writer.h"
#include "record/record.h"

typedef struct {
    observer_fn *observe;
    void *baton;
    const renderer_t *renderer; /* the format's own, or NULL if nothing is written */
} observation_t;

static bool show_item(output_t *output, const render_item_t *item)
{
    const observation_t *observation = output->baton;
    if (item->record && !observation->observe(observation->baton, item)) {
        return true;
    }
    return !observation->renderer || observation->renderer->write(output, item);
}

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
    static const renderer_t observing = {.write = show_item};
    observation_t observation = {.observe = observe, .baton = baton};
    if (writer) {
        observation.renderer = writer->format->renderer;
    } else {
        writer = mlr_writer_new_streaming(pool, mlr_format_named("nquads"), false, discard, NULL);
    }
    const mlr_format_t *format = writer->format;
    mlr_format_t stand_in = *format;
    stand_in.renderer = &observing;

    writer->format = &stand_in;
    writer->output.baton = &observation;
    const mlr_result_t result = mlr_convert(writer, document, pool);
    writer->format = format;
    writer->output.baton = NULL;
    return result;
}
