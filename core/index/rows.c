/* Turns a record into its rows: graphs for the history, words and keys for searching, a narrow row
 * for sorting and counting, and a card for display. */
#include "index/rows.h"

#include "index/bounds.h"
#include "index/card.h"
#include "index/keys.h"
#include "index/rank.h"
#include "index/search/words.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/language.h"

enum { LONGEST_SORT_TITLE = 256, LONGEST_FAILURE = 1024 };

static void add_graphs(index_t *db, apr_pool_t *scratch, const file_row_t *file,
                       const index_record_t *record)
{
    const char *path = file->file.path;
    const char *folder = pool_strmemdup(scratch, path, (size_t)(text_after_last(path, "/") - path));
    for (size_t i = 0; i < record->graphs.count; i++) {
        database_run(db, "INSERT OR IGNORE INTO graphs VALUES (?, ?, ?, ?, ?, ?, ?)", "izttiii",
                     file->id, record->position, record->graphs.items[i], folder,
                     (int64_t)record->digest, (int64_t)!record->is_tombstone, (int64_t)(i == 0));
    }
}

/* The pilcrow is a word that no query has, so a phrase does not run from one text to the next. */
static void add_text(buffer_t *column, const char *text)
{
    if (column->length > 0) {
        buffer_add_text(column, " ¶");
    }
    words_add(column, text, strlen(text));
}

static buffer_t words_of(apr_pool_t *scratch, const text_list_t *texts)
{
    buffer_t column = buffer_make(scratch);
    FOR_EACH (const char, text, texts) {
        add_text(&column, text);
    }
    return column;
}

typedef struct {
    buffer_t words;
    buffer_t packed; /* the facets' keys, for counting */
} record_keys_t;

static void add_facet_key(record_keys_t *keys, index_key_t key, bool is_shown)
{
    key_add_word(&keys->words, key);
    key_pack(&keys->packed, is_shown ? key | KEY_IS_SHOWN : key);
}

static void add_value_keys(record_keys_t *keys, apr_pool_t *scratch, const mlr_value_t *value)
{
    bool is_shown = true;
    if (value->iri) {
        add_facet_key(keys, key_of_text(value->facet, value->iri), true);
        key_add_word(&keys->words, key_of_text(KEY_MENTION, value->iri));
        is_shown = false;
    }
    FOR_EACH (const mlr_label_t, label, &value->labels) {
        add_facet_key(keys, key_of_label(scratch, value->facet, label->text), is_shown);
        is_shown = false;
        if (value->facet != MLR_FACET_LANGUAGE) {
            continue;
        }
        const char *code = language_shortest(scratch, label->text);
        if (code && strchr(code, '-')) {
            const char *language = pool_strmemdup(scratch, code, strcspn(code, "-"));
            add_facet_key(keys, key_of_label(scratch, MLR_FACET_LANGUAGE, language), false);
        }
    }
}

static record_keys_t keys_of(apr_pool_t *scratch, const char *path, const index_record_t *record)
{
    record_keys_t keys = {buffer_make(scratch), buffer_make(scratch)};
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        key_add_word(&keys.words, key_of_bytes(KEY_FOLDER, path, (size_t)(slash + 1 - path)));
    }
    if (record->resource) {
        key_add_word(&keys.words, key_of_text(KEY_MENTION, record->resource));
    }
    FOR_EACH (const char, iri, &record->mentions) {
        key_add_word(&keys.words, key_of_text(KEY_MENTION, iri));
    }
    FOR_EACH (const mlr_value_t, value, &record->values) {
        add_value_keys(&keys, scratch, value);
    }
    return keys;
}

static const char *sort_title_of(apr_pool_t *scratch, const char *title)
{
    buffer_t folded = buffer_make(scratch);
    if (title) {
        words_add(&folded, title, strlen(title));
    }
    return bounded_text(scratch, buffer_text(&folded), LONGEST_SORT_TITLE);
}

static int64_t next_record_id(index_t *db, const char *sort_title)
{
    int64_t words = 0;
    for (const char *at = sort_title; at && words < RANK_TITLE_LENGTH_MASK; words++) {
        at = strchr(at + 1, ' ');
    }
    const int64_t last = database_number(db, "SELECT max(id) FROM records", "");
    return (last | RANK_TITLE_LENGTH_MASK) + 1 + words;
}

void rows_add_record(index_t *db, apr_pool_t *scratch, const file_row_t *file,
                     const index_record_t *record)
{
    add_graphs(db, scratch, file, record);
    if (record->is_tombstone) {
        return;
    }
    const record_keys_t keys = keys_of(scratch, file->file.path, record);
    const char *title = record->titles.count > 0 ? record->titles.items[0]->text : NULL;
    const char *sort_title = sort_title_of(scratch, title);
    const int64_t id = next_record_id(db, sort_title);
    database_run(db, "INSERT INTO records VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", "iizttiittb", id,
                 file->id, record->position, sort_title, record->date, (int64_t)record->has_license,
                 (int64_t)record->has_location, record->resource,
                 bounded_text(scratch, title, BOUNDS_LINE), &keys.packed);

    const buffer_t card = card_pack(scratch, record);
    database_run(db, "INSERT INTO cards VALUES (?, ?)", "ib", id, &card);

    buffer_t titles = buffer_make(scratch);
    FOR_EACH (const mlr_label_t, label, &record->titles) {
        add_text(&titles, label->text);
    }
    const buffer_t keywords = words_of(scratch, &record->keywords);
    const buffer_t texts = words_of(scratch, &record->texts);
    database_run(db,
                 "INSERT INTO words (rowid, titles, keywords, texts, keys) VALUES (?, ?, ?, ?, ?)",
                 "ibbbb", id, &titles, &keywords, &texts, &keys.words);
}

void rows_add_note(index_t *db, apr_pool_t *scratch, const file_row_t *file,
                   const index_note_t *note)
{
    const char *kind = bounded_text(scratch, note->kind, BOUNDS_LINE);
    database_run(db, "INSERT INTO notes VALUES (?, ?, ?)", "itz", file->id, kind, note->count);
    for (size_t i = 0; i < note->places.count && i < INDEX_MOST_PLACES; i++) {
        const index_place_t *place = note->places.items[i];
        database_run(db, "INSERT INTO places VALUES (?, ?, ?, ?)", "itzt", file->id, kind,
                     place->line, bounded_text(scratch, place->message, BOUNDS_LINE));
    }
}

void rows_add_file(index_t *db, apr_pool_t *scratch, const file_row_t *file, const char *failure)
{
    database_run(db, "INSERT OR REPLACE INTO files VALUES (?, ?, ?, ?, ?, ?, ?)", "tiiittz",
                 file->file.path, file->id, file->file.size, (int64_t)file->file.mtime,
                 file->file.fingerprint, bounded_text(scratch, failure, LONGEST_FAILURE),
                 file->record_count);
}

/* FTS5 writes a segment whenever a rowid is lower than the last, so deletions wait for the end of
 * the refresh and then go in order. */
void rows_delete_dropped(index_t *db)
{
    sqlite3_stmt *rows =
        database_query(db, "SELECT id FROM records WHERE file IN dropped ORDER BY +id", "");
    while (database_next(db, rows)) {
        const int64_t id = sqlite3_column_int64(rows, 0);
        database_run(db, "DELETE FROM words WHERE rowid = ?", "i", id);
        database_run(db, "DELETE FROM cards WHERE record = ?", "i", id);
    }
    database_script(db, "DELETE FROM records WHERE file IN dropped;"
                        "DELETE FROM graphs WHERE file IN dropped;"
                        "DELETE FROM notes WHERE file IN dropped;"
                        "DELETE FROM places WHERE file IN dropped;"
                        "DELETE FROM files WHERE id IN dropped");
}
