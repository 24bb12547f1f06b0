/* A note's kind is its element, its action and its cause. */
#include "index/refresh/note_tally.h"

#include "util/budget.h"
#include "util/note.h"
#include "util/pool.h"
#include "util/text.h"

/* Past MOST_PLACES in one file, a note is counted with the last place of its kind. */
enum { MOST_KINDS = 200, MOST_PLACES = 20000, LONGEST_TEXT = 512 };

/* The notes of one kind in one record, and what the first of them says. */
typedef struct {
    size_t position;
    size_t count;
    size_t line;
    const char *member;
    const char *value;
} place_t;

typedef struct note_kind {
    const char *name;
    mlr_note_action_t action;
    LIST_OF(place_t) places;
} note_kind_t;

note_tally_t note_tally_make(apr_pool_t *pool)
{
    return (note_tally_t){.pool = pool, .by_kind = apr_hash_make(pool), .name = buffer_make(pool)};
}

static note_kind_t *kind_of(note_tally_t *tally, const mlr_note_t *note)
{
    tally->name.length = 0;
    buffer_add_part(&tally->name, ": ", note->element);
    buffer_add_part(&tally->name, ": ", note_action_name(note->action));
    buffer_add_part(&tally->name, ": ", note->cause);
    const char *name = buffer_text(&tally->name);
    note_kind_t *kind = apr_hash_get(tally->by_kind, name, APR_HASH_KEY_STRING);
    if (!kind && tally->kinds.count >= MOST_KINDS) {
        tally->name.length = 0;
        buffer_add_part(&tally->name, ": ", note_action_name(note->action));
        buffer_add_part(&tally->name, ": ", "notes of further kinds");
        name = buffer_text(&tally->name);
        kind = apr_hash_get(tally->by_kind, name, APR_HASH_KEY_STRING);
    }
    if (!kind) {
        kind = pool_calloc(tally->pool, sizeof *kind);
        kind->name = pool_strdup(tally->pool, name);
        kind->action = note->action;
        apr_hash_set(tally->by_kind, kind->name, APR_HASH_KEY_STRING, kind);
        LIST_ADD(tally->pool, &tally->kinds, kind);
    }
    return kind;
}

/* Nobody can mend what a profile has no place for, so one place in a file is enough for that. */
static place_t *place_of(note_tally_t *tally, note_kind_t *kind, const mlr_note_t *note)
{
    apr_pool_t *pool = tally->pool;
    place_t *last = kind->places.count > 0 ? kind->places.items[kind->places.count - 1] : NULL;
    if (last && (last->position > tally->records || note->action == MLR_NOTE_UNMAPPED ||
                 tally->places >= MOST_PLACES)) {
        return last;
    }
    place_t *place = pool_alloc(pool, sizeof *place);
    *place = (place_t){
        .position = tally->records + 1,
        .line = (size_t)note->line,
        .member = pool_strdup(pool, note->member),
        .value = pool_strdup(pool, note->value),
    };
    LIST_ADD(pool, &kind->places, place);
    tally->places++;
    return place;
}

void note_tally_take(void *baton, const mlr_note_t *note)
{
    note_tally_t *tally = baton;
    budget_t *budget = budget_suspend();
    place_of(tally, kind_of(tally, note), note)->count++;
    tally->counts.dropped += note->action == MLR_NOTE_DROPPED;
    tally->counts.repaired += note->action == MLR_NOTE_REPAIRED;
    budget_resume(budget);
}

void note_tally_end_record(note_tally_t *tally)
{
    tally->records++;
    tally->counts = (note_counts_t){0};
}

static int64_t id_of_kind(index_t *db, const char *name, mlr_note_action_t action)
{
    const int64_t id = database_number(db, "SELECT id FROM kinds WHERE name = ?", "t", name);
    if (id != 0) {
        return id;
    }
    database_run(db, "INSERT INTO kinds VALUES (NULL, ?, ?)", "ti", name, (int64_t)action);
    return database_last_id(db);
}

void note_tally_write(const note_tally_t *tally, index_t *db, int64_t file)
{
    database_run(db, "DELETE FROM notes WHERE file = ?", "i", file);
    FOR_EACH (const note_kind_t, kind, &tally->kinds) {
        const int64_t id =
            id_of_kind(db, text_excerpt(tally->pool, kind->name, LONGEST_TEXT), kind->action);
        FOR_EACH (const place_t, place, &kind->places) {
            /* What follows the last record belongs to none. */
            const size_t position = place->position > tally->records ? 0 : place->position;
            database_run(db,
                         "INSERT INTO notes VALUES (?, ?, ?, ?, ?, ?, ?)"
                         " ON CONFLICT DO UPDATE SET count = count + excluded.count",
                         "iizzztt", file, id, position, place->count, place->line, place->member,
                         place->value);
        }
    }
}
