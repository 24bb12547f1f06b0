/* A record has a narrow row for sorting and counting, its source, its words and its keys. */
#include "index/refresh/record_rows.h"

#include "index/store/sources.h"
#include "oai/formats.h"

static void add_searchable(index_t *db, int64_t id, const searchable_t *searchable)
{
    database_run(db, "INSERT INTO words (rowid, titles, keywords, texts) VALUES (?, ?, ?, ?)",
                 "ibbb", id, &searchable->titles, &searchable->keywords, &searchable->texts);
    FOR_EACH (const facet_key_t, key, &searchable->facets) {
        database_run(db,
                     "INSERT INTO facets VALUES (?, ?, ?, ?)"
                     " ON CONFLICT DO UPDATE SET is_listed = is_listed OR excluded.is_listed",
                     "iiii", id, key->key, (int64_t)key->facet, (int64_t)key->is_listed);
    }
    FOR_EACH (const int64_t, key, &searchable->mentions) {
        database_run(db, "INSERT INTO new_mentions VALUES (?, ?)", "ii", *key, id);
    }
}

void record_rows_add(index_t *db, apr_pool_t *pool, const record_row_t *row)
{
    const searchable_t *searchable = &row->searchable;
    const int64_t formats = oai_formats_of_record(row->stored.namespace);
    database_run(
        db,
        "INSERT INTO records VALUES (NULL, ?, ?, ?, 1, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        "iziiiiittttttttzz", row->file, row->position, formats, (int64_t)(row->resource != NULL),
        row->digest, (int64_t)searchable->has_license, (int64_t)searchable->has_location,
        searchable->date, searchable->sort_title, row->resource, searchable->title, row->name,
        row->address, row->stored.url, row->stored.header.datestamp, row->notes.dropped,
        row->notes.repaired);
    const int64_t id = database_last_id(db);
    sources_add(db, pool, id, &row->stored);
    if (row->resource) {
        add_searchable(db, id, searchable);
    }
}

/* FTS5 writes a segment whenever a rowid is lower than the last, so deletions wait for the end of
 * the refresh and then go in order. Mentions wait so that they can be filed in order too. */
void record_rows_complete(index_t *db)
{
    sqlite3_stmt *rows = database_query(db, "SELECT record FROM dropped", "");
    while (database_next(db, rows)) {
        database_run(db, "DELETE FROM words WHERE rowid = ?", "i", sqlite3_column_int64(rows, 0));
    }
    database_script(db, "INSERT INTO mentions SELECT * FROM new_mentions ORDER BY key, record");
    if (database_number(db, "SELECT 1 FROM dropped", "")) {
        database_script(db, "DELETE FROM mentions WHERE record IN dropped;"
                            "DELETE FROM facets WHERE record IN dropped;"
                            "DELETE FROM sources WHERE record IN dropped;"
                            "DELETE FROM records WHERE id IN dropped");
    }
}
