/* A note's kind is its element, its action and its cause. */
#include "index/refresh/note_tally.h"

#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"

enum { MOST_KINDS = 200, MOST_PLACES = 3, LONGEST_TEXT = 512 };

typedef struct note_kind {
    const char *name;
    size_t count;
    struct {
        size_t line;
        const char *message;
    } places[MOST_PLACES];
} note_kind_t;

note_tally_t note_tally_make(apr_pool_t *pool)
{
    return (note_tally_t){.pool = pool, .by_kind = apr_hash_make(pool), .name = buffer_make(pool)};
}

static note_kind_t *kind_of(note_tally_t *tally, const mlr_note_t *note)
{
    static const char *const actions[] = {
        [MLR_NOTE_DROPPED] = "dropped",
        [MLR_NOTE_REPAIRED] = "repaired",
        [MLR_NOTE_UNMAPPED] = "unmapped",
    };
    tally->name.length = 0;
    buffer_add_part(&tally->name, ": ", note->element);
    buffer_add_part(&tally->name, ": ", actions[note->action]);
    buffer_add_part(&tally->name, ": ", note->cause);
    const char *name = buffer_text(&tally->name);
    note_kind_t *kind = apr_hash_get(tally->by_kind, name, APR_HASH_KEY_STRING);
    if (!kind && tally->kinds.count >= MOST_KINDS) {
        name = "notes of further kinds";
        kind = apr_hash_get(tally->by_kind, name, APR_HASH_KEY_STRING);
    }
    if (!kind) {
        kind = pool_calloc(tally->pool, sizeof *kind);
        kind->name = pool_strdup(tally->pool, name);
        apr_hash_set(tally->by_kind, kind->name, APR_HASH_KEY_STRING, kind);
        LIST_ADD(tally->pool, &tally->kinds, kind);
    }
    return kind;
}

void note_tally_take(void *tally, const mlr_note_t *note)
{
    apr_pool_t *pool = ((note_tally_t *)tally)->pool;
    budget_t *budget = budget_suspend();
    note_kind_t *kind = kind_of(tally, note);
    if (kind->count < MOST_PLACES) {
        const char *message = text_join(pool, note->member, ": ", note->message);
        kind->places[kind->count].line = (size_t)note->line;
        kind->places[kind->count].message =
            pool_strdup(pool, text_excerpt(pool, message, LONGEST_TEXT));
    }
    kind->count++;
    budget_resume(budget);
}

void note_tally_write(const note_tally_t *tally, index_t *db, int64_t file)
{
    database_run(db, "DELETE FROM notes WHERE file = ?", "i", file);
    database_run(db, "DELETE FROM places WHERE file = ?", "i", file);
    FOR_EACH (const note_kind_t, kind, &tally->kinds) {
        const char *name = text_excerpt(tally->pool, kind->name, LONGEST_TEXT);
        database_run(db, "INSERT INTO notes VALUES (?, ?, ?)", "itz", file, name, kind->count);
        for (size_t i = 0; i < kind->count && i < MOST_PLACES; i++) {
            database_run(db, "INSERT INTO places VALUES (?, ?, ?, ?)", "itzt", file, name,
                         kind->places[i].line, kind->places[i].message);
        }
    }
}
