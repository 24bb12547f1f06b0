/* Feeds a refresh: converts each file that has changed, and hands its records and notes on. */
#include <apr_hash.h>
#include <xxhash.h>

#include "convert/observer.h"
#include "index/indexed_record.h"
#include "index/refresh.h"
#include "options/options.h"
#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"

enum { MOST_KINDS_OF_NOTE = 200 };

struct mlr_refresh {
    index_refresh_t *index;
};

/* The conversion of one file, and what it has noted so far. */
typedef struct {
    apr_pool_t *pool;
    index_refresh_t *index;
    const mlr_options_t *options;
    index_note_list_t notes;
    apr_hash_t *notes_by_kind;
    buffer_t kind;
} file_pass_t;

mlr_index_status_t mlr_refresh_begin(apr_pool_t *pool, const char *file_name,
                                     mlr_refresh_t **refresh)
{
    *refresh = pool_calloc(pool, sizeof **refresh);
    return index_refresh_begin(pool, file_name, &(*refresh)->index);
}

/* A failure of the index sticks, so the end of the file reports it. */
static bool add_record(void *baton, const render_item_t *item)
{
    const file_pass_t *pass = baton;
    const index_record_t record = indexed_record(item, pass->options, item->position);
    budget_t *budget = budget_suspend();
    index_refresh_add_record(pass->index, &record);
    budget_resume(budget);
    return false;
}

static index_note_t *tally_of(file_pass_t *pass, const mlr_note_t *note)
{
    static const char *const actions[] = {
        [MLR_NOTE_DROPPED] = "dropped",
        [MLR_NOTE_REPAIRED] = "repaired",
        [MLR_NOTE_UNMAPPED] = "unmapped",
    };
    pass->kind.length = 0;
    buffer_add_part(&pass->kind, ": ", note->element);
    buffer_add_part(&pass->kind, ": ", actions[note->action]);
    buffer_add_part(&pass->kind, ": ", note->cause);
    const char *kind = buffer_text(&pass->kind);
    index_note_t *tally = apr_hash_get(pass->notes_by_kind, kind, APR_HASH_KEY_STRING);
    if (!tally && pass->notes.count >= MOST_KINDS_OF_NOTE) {
        kind = "notes of further kinds";
        tally = apr_hash_get(pass->notes_by_kind, kind, APR_HASH_KEY_STRING);
    }
    if (!tally) {
        tally = pool_calloc(pass->pool, sizeof *tally);
        tally->kind = pool_strdup(pass->pool, kind);
        apr_hash_set(pass->notes_by_kind, tally->kind, APR_HASH_KEY_STRING, tally);
        LIST_ADD(pass->pool, &pass->notes, tally);
    }
    return tally;
}

static void count_note(void *baton, const mlr_note_t *note)
{
    file_pass_t *pass = baton;
    apr_pool_t *pool = pass->pool;
    budget_t *budget = budget_suspend();
    index_note_t *tally = tally_of(pass, note);
    tally->count++;
    if (tally->places.count < INDEX_MOST_PLACES) {
        const index_place_t place = {
            .line = (size_t)note->line,
            .message = text_join(pool, pool_strdup(pool, note->member), ": ",
                                 pool_strdup(pool, note->message)),
        };
        LIST_ADD(pool, &tally->places, pool_memdup(pool, &place, sizeof place));
    }
    budget_resume(budget);
}

/* All but the file's own bytes that its graphs depend on. */
static const char *fingerprint_of(apr_pool_t *pool, const mlr_document_t *document)
{
    const char *text =
        pool_strcat(pool, PACKAGE_VERSION "\n", document->url, "\n",
                    document->catalog ? document->catalog : "", "\n", document->charset, NULL);
    const uint64_t hash =
        XXH3_64bits_withSeed(text, strlen(text), options_fingerprint(document->options));
    return pool_printf(pool, "%016" APR_UINT64_T_HEX_FMT, hash);
}

/* Returns the failure, or NULL. */
static const char *read_file(file_pass_t *pass, const mlr_indexed_file_t *file)
{
    if (file->error) {
        index_refresh_retry_file(pass->index);
        return file->error;
    }
    apr_pool_t *pool = pass->pool;
    mlr_document_t document = *file->document;
    document.notes = (mlr_note_sink_t){.take = count_note, .baton = pass};
    const mlr_result_t result = observe_records(NULL, &document, add_record, pass, pool);
    if (result.is_transient) {
        index_refresh_retry_file(pass->index);
    }
    if (result.status == MLR_OK || result.status == MLR_NO_RECORD) {
        return NULL;
    }
    return text_join(pool, result.member, ": ",
                     pool_printf(pool, "line %d: %s", result.line, result.detail));
}

mlr_index_status_t mlr_refresh_file(mlr_refresh_t *refresh, const mlr_indexed_file_t *file,
                                    const char **failure, apr_pool_t *pool)
{
    *failure = NULL;
    const index_file_t known = {
        .path = file->path,
        .size = (int64_t)file->document->length,
        .mtime = file->modified,
        .fingerprint = fingerprint_of(pool, file->document),
    };
    if (index_refresh_is_unchanged(refresh->index, &known)) {
        return index_refresh_keep(refresh->index, file->path);
    }
    const mlr_index_status_t status = index_refresh_begin_file(refresh->index, &known);
    if (status.code != MLR_INDEX_OK) {
        return status;
    }
    file_pass_t pass = {
        .pool = pool,
        .index = refresh->index,
        .options = file->document->options,
        .notes_by_kind = apr_hash_make(pool),
        .kind = buffer_make(pool),
    };
    *failure = read_file(&pass, file);
    return index_refresh_end_file(refresh->index, *failure, &pass.notes);
}

mlr_index_status_t mlr_refresh_finish(mlr_refresh_t *refresh, mlr_refresh_counts_t *counts)
{
    return index_refresh_finish(refresh->index, counts);
}
