#include "value/note.h"

#include <apr_strings.h>

void note_send(const note_sink_t *sink, apr_pool_t *pool, note_t note)
{
    static const char *const actions[] = {
        [NOTE_DROPPED] = "dropped",
        [NOTE_REPAIRED] = "repaired",
        [NOTE_UNMAPPED] = "unmapped",
    };
    const char *value = note.value ? apr_pstrcat(pool, ": \"", note.value, "\"", NULL) : "";
    note.message =
        apr_pstrcat(pool, note.element, ": ", actions[note.action], ": ", note.cause, value, NULL);
    sink->take(sink->baton, &note);
}
