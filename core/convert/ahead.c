/* Converts a document ahead of its turn. That starts from a copy of the output's state, and keeps
 * each note, each record's facts and each piece of output in the order in which they arose.
 * If the writer is still in that state when the document's turn comes, they are played back, and
 * nobody can tell that from a conversion. Otherwise the document is converted again. */
#include "convert/writer.h"
#include "util/budget.h"
#include "util/pool.h"
#include "xml/source.h"

/* Many documents wait at once, so each must be small. A package is never taken to be small. */
enum { LARGEST_DOCUMENT = 128 * 1024, MOST_KEPT = 512 * 1024 };

typedef enum { NOTE, FACTS, OUTPUT } event_kind_t;

typedef struct event {
    event_kind_t kind;
    union {
        mlr_note_t note;
        mlr_facts_t facts;
        struct {
            const char *bytes;
            size_t length;
            size_t records; /* that the document has given so far */
        } output;
    };
    struct event *next;
} event_t;

struct mlr_ahead {
    apr_pool_t *pool;
    mlr_document_t document;
    const mlr_format_t *format;
    output_t before; /* these two count only for their state */
    output_t after;

    const mlr_writer_t *own_writer; /* while it is being converted */
    event_t *first_event;
    event_t **end_of_events;
    size_t size_kept;
    mlr_result_t result;
    bool is_complete;
};

mlr_ahead_t *mlr_ahead_new(apr_pool_t *pool, const mlr_writer_t *writer,
                           const mlr_document_t *document)
{
    if (writer->is_for_one || writer->format->is_page || document->length > LARGEST_DOCUMENT) {
        return NULL;
    }
    const xml_source_t source = xml_source_of(document);
    buffer_t scratch = buffer_make(pool);
    size_t length = document->length;
    const char *bytes = xml_source_read(&source, 0, &length, &scratch);
    if (!bytes || mlr_sniff(pool, bytes, length) == MLR_PACKAGE) {
        return NULL;
    }
    if (!document->file) {
        bytes = pool_memdup(pool, bytes, length);
    }
    mlr_ahead_t *ahead = pool_alloc(pool, sizeof *ahead);
    *ahead = (mlr_ahead_t){
        .pool = pool,
        .document = *document,
        .format = writer->format,
        .before = writer->output,
        .end_of_events = &ahead->first_event,
    };
    ahead->document.file = NULL;
    ahead->document.bytes = bytes;
    ahead->document.url = pool_strdup(pool, document->url);
    ahead->document.charset = pool_strdup(pool, document->charset);
    ahead->document.catalog = pool_strdup(pool, document->catalog);
    return ahead;
}

static bool is_full(const mlr_ahead_t *ahead)
{
    return ahead->size_kept > MOST_KEPT;
}

/* Once it is full, it keeps nothing more. What it keeps is not the conversion's. */
static void *keep(mlr_ahead_t *ahead, const void *bytes, size_t size)
{
    ahead->size_kept += size;
    if (is_full(ahead)) {
        return NULL;
    }
    budget_t *budget = budget_suspend();
    void *copy = pool_memdup(ahead->pool, bytes, size);
    budget_resume(budget);
    return copy;
}

static const char *keep_text(mlr_ahead_t *ahead, const char *text)
{
    if (!text) {
        return NULL;
    }
    return keep(ahead, text, strlen(text) + 1);
}

static void keep_event(mlr_ahead_t *ahead, const event_t *event)
{
    event_t *copy = keep(ahead, event, sizeof *event);
    if (copy) {
        *ahead->end_of_events = copy;
        ahead->end_of_events = &copy->next;
    }
}

static void keep_note(void *ahead, const mlr_note_t *note)
{
    event_t event = {.kind = NOTE, .note = *note};
    event.note.member = keep_text(ahead, note->member);
    event.note.element = keep_text(ahead, note->element);
    event.note.cause = keep_text(ahead, note->cause);
    event.note.value = keep_text(ahead, note->value);
    event.note.message = keep_text(ahead, note->message);
    keep_event(ahead, &event);
}

static void keep_facts(void *ahead, const mlr_facts_t *facts)
{
    event_t event = {.kind = FACTS, .facts = *facts};
    event.facts.member = keep_text(ahead, facts->member);
    event.facts.resource = keep_text(ahead, facts->resource);
    event.facts.title = keep_text(ahead, facts->title);
    keep_event(ahead, &event);
}

static bool keep_output(void *baton, const char *bytes, size_t length)
{
    mlr_ahead_t *ahead = baton;
    const event_t event = {
        .kind = OUTPUT,
        .output = {keep(ahead, bytes, length), length, ahead->own_writer->records},
    };
    keep_event(ahead, &event);
    return !is_full(ahead);
}

static void keep_result(mlr_ahead_t *ahead, const mlr_result_t *result)
{
    ahead->result = *result;
    ahead->result.detail = keep_text(ahead, result->detail);
    ahead->result.member = keep_text(ahead, result->member);
    ahead->result.resumption_token = keep_text(ahead, result->resumption_token);
    ahead->result.profiles = (mlr_profile_list_t){0};
    LIST_ADD_ALL(ahead->pool, &ahead->result.profiles, &result->profiles);
}

static void copy_state(output_t *to, const output_t *from)
{
    const buffer_t out = to->out;
    *to = *from;
    to->out = out;
}

/* It must compare each member of output_t that tells what has been written so far. */
static bool is_same_state(const output_t *a, const output_t *b)
{
    return a->has_begun == b->has_begun && a->has_items == b->has_items &&
           a->is_array == b->is_array && a->declared == b->declared;
}

void mlr_ahead_convert(mlr_ahead_t *ahead, apr_pool_t *scratch)
{
    mlr_writer_t *writer =
        mlr_writer_new_streaming(scratch, ahead->format, false, keep_output, ahead);
    writer->hands_on_each_record = true;
    copy_state(&writer->output, &ahead->before);
    ahead->own_writer = writer;

    mlr_document_t document = ahead->document;
    if (document.notes.take) {
        document.notes = (mlr_note_sink_t){.take = keep_note, .baton = ahead};
    }
    if (document.facts.take) {
        document.facts = (mlr_facts_sink_t){.take = keep_facts, .baton = ahead};
    }
    const mlr_result_t result = mlr_convert(writer, &document, scratch);
    keep_result(ahead, &result);
    ahead->after = writer->output;

    /* Where a budget runs out depends on the writer's buffer too, so the real one decides. */
    ahead->is_complete =
        !is_full(ahead) && result.status != MLR_OVER_BUDGET && result.status != MLR_UNWRITABLE;
}

/* False if the output cannot be written. */
static bool play_back(const mlr_ahead_t *ahead, mlr_writer_t *writer)
{
    const mlr_document_t *document = &ahead->document;
    const size_t records_before = writer->records;
    for (const event_t *event = ahead->first_event; event; event = event->next) {
        if (event->kind == NOTE) {
            document->notes.take(document->notes.baton, &event->note);
        } else if (event->kind == FACTS) {
            document->facts.take(document->facts.baton, &event->facts);
        } else {
            buffer_add(&writer->output.out, event->output.bytes, event->output.length);
            writer->records = records_before + event->output.records;
            if (writer_drain(writer) != MLR_OK) {
                return false;
            }
        }
    }
    writer->records = records_before + ahead->result.records;
    return true;
}

mlr_result_t mlr_ahead_commit(const mlr_ahead_t *ahead, mlr_writer_t *writer, apr_pool_t *pool)
{
    if (!ahead->is_complete || writer->has_failed ||
        !is_same_state(&writer->output, &ahead->before)) {
        return mlr_convert(writer, &ahead->document, pool);
    }
    copy_state(&writer->output, &ahead->after);
    if (!play_back(ahead, writer)) {
        return writer_failure;
    }
    return ahead->result;
}
