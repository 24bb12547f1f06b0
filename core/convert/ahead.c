/* Converts a document ahead of its turn. A draft starts from a copy of the output's state, and
 * keeps each note, each record's facts and each piece of output in the order in which they arose.
 * If the writer is still in that state when the document's turn comes, they are played back, and
 * nobody can tell that from a conversion. Otherwise the document is converted again. */
#include "convert/writer.h"
#include "util/budget.h"
#include "util/pool.h"
#include "xml/source.h"

/* Many drafts wait at once, so each must be small. A package is never taken to be small. */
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

struct mlr_draft {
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

mlr_draft_t *mlr_draft_new(apr_pool_t *pool, const mlr_writer_t *writer,
                           const mlr_document_t *document)
{
    if (writer->is_for_one || writer->format->is_page || document->length > LARGEST_DOCUMENT) {
        return NULL;
    }
    const xml_source_t source = {
        .bytes = document->bytes, .file = document->file, .length = document->length};
    buffer_t scratch = buffer_make(pool);
    size_t length = document->length;
    const char *bytes = xml_source_read(&source, 0, &length, &scratch);
    if (!bytes || mlr_sniff(pool, bytes, length) == MLR_PACKAGE) {
        return NULL;
    }
    if (!document->file) {
        bytes = pool_memdup(pool, bytes, length);
    }
    mlr_draft_t *draft = pool_alloc(pool, sizeof *draft);
    *draft = (mlr_draft_t){
        .pool = pool,
        .document = *document,
        .format = writer->format,
        .before = writer->output,
        .end_of_events = &draft->first_event,
    };
    draft->document.file = NULL;
    draft->document.bytes = bytes;
    draft->document.url = pool_strdup(pool, document->url);
    draft->document.charset = pool_strdup(pool, document->charset);
    draft->document.catalog = pool_strdup(pool, document->catalog);
    return draft;
}

static bool is_full(const mlr_draft_t *draft)
{
    return draft->size_kept > MOST_KEPT;
}

/* Once the draft is full, it keeps nothing more. Its memory is not the conversion's. */
static void *keep(mlr_draft_t *draft, const void *bytes, size_t size)
{
    draft->size_kept += size;
    if (is_full(draft)) {
        return NULL;
    }
    budget_t *budget = budget_suspend();
    void *copy = pool_memdup(draft->pool, bytes, size);
    budget_resume(budget);
    return copy;
}

static const char *keep_text(mlr_draft_t *draft, const char *text)
{
    if (!text) {
        return NULL;
    }
    return keep(draft, text, strlen(text) + 1);
}

static void keep_event(mlr_draft_t *draft, const event_t *event)
{
    event_t *copy = keep(draft, event, sizeof *event);
    if (copy) {
        *draft->end_of_events = copy;
        draft->end_of_events = &copy->next;
    }
}

static void keep_note(void *draft, const mlr_note_t *note)
{
    event_t event = {.kind = NOTE, .note = *note};
    event.note.member = keep_text(draft, note->member);
    event.note.element = keep_text(draft, note->element);
    event.note.cause = keep_text(draft, note->cause);
    event.note.value = keep_text(draft, note->value);
    event.note.message = keep_text(draft, note->message);
    keep_event(draft, &event);
}

static void keep_facts(void *draft, const mlr_facts_t *facts)
{
    event_t event = {.kind = FACTS, .facts = *facts};
    event.facts.member = keep_text(draft, facts->member);
    event.facts.resource = keep_text(draft, facts->resource);
    event.facts.title = keep_text(draft, facts->title);
    keep_event(draft, &event);
}

static bool keep_output(void *baton, const char *bytes, size_t length)
{
    mlr_draft_t *draft = baton;
    const event_t event = {
        .kind = OUTPUT,
        .output = {keep(draft, bytes, length), length, draft->own_writer->records},
    };
    keep_event(draft, &event);
    return !is_full(draft);
}

static void keep_result(mlr_draft_t *draft, const mlr_result_t *result)
{
    draft->result = *result;
    draft->result.detail = keep_text(draft, result->detail);
    draft->result.member = keep_text(draft, result->member);
    draft->result.resumption_token = keep_text(draft, result->resumption_token);
    draft->result.profiles = (mlr_profile_list_t){0};
    LIST_ADD_ALL(draft->pool, &draft->result.profiles, &result->profiles);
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

void mlr_draft_convert(mlr_draft_t *draft, apr_pool_t *scratch)
{
    mlr_writer_t *writer =
        mlr_writer_new_streaming(scratch, draft->format, false, keep_output, draft);
    writer->hands_on_each_record = true;
    copy_state(&writer->output, &draft->before);
    draft->own_writer = writer;

    mlr_document_t document = draft->document;
    if (document.notes.take) {
        document.notes = (mlr_note_sink_t){.take = keep_note, .baton = draft};
    }
    if (document.facts.take) {
        document.facts = (mlr_facts_sink_t){.take = keep_facts, .baton = draft};
    }
    const mlr_result_t result = mlr_convert(writer, &document, scratch);
    keep_result(draft, &result);
    draft->after = writer->output;

    /* Where a budget runs out depends on the writer's buffer too, so the real one decides. */
    draft->is_complete =
        !is_full(draft) && result.status != MLR_OVER_BUDGET && result.status != MLR_UNWRITABLE;
}

/* False if the output cannot be written. */
static bool play_back(const mlr_draft_t *draft, mlr_writer_t *writer)
{
    const mlr_document_t *document = &draft->document;
    const size_t records_before = writer->records;
    for (const event_t *event = draft->first_event; event; event = event->next) {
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
    writer->records = records_before + draft->result.records;
    return true;
}

mlr_result_t mlr_draft_commit(const mlr_draft_t *draft, mlr_writer_t *writer, apr_pool_t *pool)
{
    if (!draft->is_complete || writer->has_failed ||
        !is_same_state(&writer->output, &draft->before)) {
        return mlr_convert(writer, &draft->document, pool);
    }
    copy_state(&writer->output, &draft->after);
    if (!play_back(draft, writer)) {
        return writer_failure;
    }
    return draft->result;
}
