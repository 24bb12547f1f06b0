/* What the core tells its user: notes, and texts that are safe to print. */
#include "util/note.h"

#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"

enum { LONGEST_PRINTABLE = 4096 };

const char *mlr_printable(apr_pool_t *pool, const char *text)
{
    const char *line = text_excerpt(pool, text, LONGEST_PRINTABLE);
    if (!line) {
        return "";
    }
    return line;
}

const char *note_action_name(mlr_note_action_t action)
{
    static const char *const actions[] = {
        [MLR_NOTE_DROPPED] = "dropped",
        [MLR_NOTE_REPAIRED] = "repaired",
        [MLR_NOTE_UNMAPPED] = "unmapped",
    };
    return actions[action];
}

void note_send(const mlr_note_sink_t *sink, apr_pool_t *pool, mlr_note_t note)
{
    const char *value = "";
    if (note.value) {
        value = pool_strcat(pool, ": \"", note.value, "\"", NULL);
    }
    note.message = pool_strcat(pool, note.element, ": ", note_action_name(note.action), ": ",
                               note.cause, value, NULL);
    /* The budget must not jump out of the user's function. */
    budget_defer_stop();
    sink->take(sink->baton, &note);
    budget_allow_stop();
}
