/* A record has a narrow row for sorting and counting, its source, its words and its keys. */
#include "index/refresh/record_rows.h"

#include "index/store/collation.h"
#include "index/store/forms.h"
#include "index/store/sources.h"
#include "oai/formats.h"

static void add_searchable(index_t *db, int64_t id, const searchable_t *searchable)
{
    database_run(db, "INSERT INTO words (rowid, titles, texts) VALUES (?, ?, ?)", "ibb", id,
                 &searchable->words.titles, &searchable->words.texts);
    FOR_EACH (const int64_t, key, &searchable->keys) {
        database_run(db, "INSERT INTO new_keys VALUES (?, ?)", "ii", *key, id);
    }
}

void record_rows_add(index_t *db, apr_pool_t *pool, const record_row_t *row)
{
    const searchable_t *found = &row->searchable;
    const int64_t formats = oai_formats_of_record(row->stored.namespace);
    const buffer_t sort_title = collation_key(db, pool, found->sort_title, found->sort_language);
    database_run(db,
                 "INSERT INTO records VALUES (NULL, ?, ?, ?, 1, ?, ?, ?, ?,"
                 " ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                 "iziiiiiiizitbbttttttzz", row->file, row->position, formats,
                 (int64_t)(row->resource != NULL), row->digest, (int64_t)found->has_license,
                 (int64_t)found->has_location, (int64_t)found->ages[0], (int64_t)found->ages[1],
                 found->minutes, (int64_t)found->reuse, found->date, &sort_title, &found->facets,
                 row->resource, found->title, row->name, row->address, row->stored.url,
                 row->stored.header.datestamp, row->notes.dropped, row->notes.repaired);
    const int64_t id = database_last_id(db);
    sources_add(db, pool, id, &row->stored);
    if (row->resource) {
        add_searchable(db, id, found);
    }
}

/* FTS5 writes a segment whenever a rowid is lower than the last, so deletions wait for the end of
 * the refresh and then go in order. Keys wait so that they can be filed in order too. */
void record_rows_complete(index_t *db)
{
    sqlite3_stmt *rows = database_query(db, "SELECT record FROM dropped", "");
    while (database_next(db, rows)) {
        database_run(db, "DELETE FROM words WHERE rowid = ?", "i", sqlite3_column_int64(rows, 0));
    }
    database_script(db, "INSERT INTO keys SELECT * FROM new_keys ORDER BY key, record");
    if (database_number(db, "SELECT 1 FROM dropped", "")) {
        database_script(db, "DELETE FROM keys WHERE record IN dropped;"
                            "DELETE FROM sources WHERE record IN dropped;"
                            "DELETE FROM records WHERE id IN dropped");
    }
    forms_rebuild(db);
}
