/* The history is kept by the graph's name, so a graph that moves between files has not changed.
 *
 * A name has a row for the whole index, whose folder is "", and one for each subfolder that ever
 * held it: to whoever harvests that subfolder alone, a move is an addition or a deletion. It has
 * such rows for each base that it ever had, since a store must drop what it holds under an old one.
 * A row without a digest is deleted. Rows are never removed.
 *
 * In OAI-PMH a record links to its page, which a move does change. So a row has a `place` too, and
 * its `revision` is the last generation that changed either that or the digest. */
#include "index/refresh/history.h"

#include "index/refresh/deletions.h"
#include "util/text.h"

#define NEXT_GENERATION "(SELECT coalesce(max(id), 0) + 1 FROM generations)"

/* The records that have the URL of the same OAI-PMH identifier as one of a touched file. */
#define TOUCHED_HEADERS                                                                            \
    "SELECT header_url FROM records WHERE file IN touched_files AND header_url NOT NULL"

void history_list_touched(index_t *db, int64_t first_new_record)
{
    database_script(db, "CREATE TEMP TABLE touched_headers (url TEXT PRIMARY KEY) WITHOUT ROWID;"
                        "INSERT OR IGNORE INTO touched_headers " TOUCHED_HEADERS " ORDER BY 1;"
                        "CREATE TEMP TABLE touched (name TEXT PRIMARY KEY, gain INTEGER)"
                        " WITHOUT ROWID");

    /* A name's gain is how many more records have it than before. */
    database_run(db,
                 "INSERT INTO touched SELECT name, sum(gain) FROM ("
                 "  SELECT name, is_live * ((id >= ?) - (id IN dropped)) AS gain FROM records"
                 "   WHERE file IN touched_files"
                 "  UNION ALL SELECT name, 0 FROM records WHERE header_url IN touched_headers)"
                 " GROUP BY name",
                 "i", first_new_record);
}

/* Of the headers with one identifier, the latest datestamp wins, and then the later place. A header
 * may stand over several records, whose positions and ordinals then rise together. */
static const char CHOOSE_SHOWN[] =
    "UPDATE records SET is_shown = ranked.place = 1 FROM ("
    "  SELECT record, rank() OVER (PARTITION BY header_url"
    "    ORDER BY datestamp DESC, path DESC, position - ordinal DESC) AS place"
    "  FROM records JOIN sources ON record = records.id JOIN files ON files.id = file"
    "  WHERE header_url IN touched_headers) AS ranked"
    " WHERE id = ranked.record AND is_shown != (ranked.place = 1)";

/* A file that fails keeps its records, but they are converted with its present settings. Forty bits
 * of each digest leave room for the sum. */
static const char FIND_STATES[] =
    "CREATE TEMP TABLE states (name TEXT, folder TEXT, base TEXT, digest INTEGER,"
    "  place INTEGER, formats INTEGER, PRIMARY KEY (name, folder, base)) WITHOUT ROWID;"
    "INSERT INTO states SELECT touched.name, iif(is_whole, '', folder), base,"
    "  (digest & 0xFFFFFFFFFF) + (settings & 0xFFFFFFFFFF),"
    "  4 * file + 2 * (record_count > 1) + is_download, coalesce(formats, 0)"
    " FROM touched CROSS JOIN records USING (name) CROSS JOIN files ON files.id = file"
    "  CROSS JOIN (SELECT 1 AS is_whole UNION ALL SELECT 0)"
    " WHERE is_shown AND is_live AND (is_whole OR folder != '')"
    " ON CONFLICT DO UPDATE SET digest = digest + excluded.digest,"
    "  place = place + excluded.place, formats = formats | excluded.formats";

void history_find_states(index_t *db)
{
    database_script(db, CHOOSE_SHOWN);
    database_script(db, FIND_STATES);
}

/* A name's state in the whole index as a client of the origin sees it, or NULL if it has none. */
#define STATE_IN(table)                                                                            \
    "(SELECT digest || iif(base = '', ?1, base) FROM " table                                       \
    " WHERE name = touched.name AND folder = '' AND digest NOT NULL)"

/* The counts go by the records in the files, so a second copy of one is added and deleted too. */
void history_count(index_t *db, const char *origin, size_t allowed_deletions,
                   mlr_refresh_counts_t *counts)
{
    deletions_t deletions = deletions_make(db);
    sqlite3_stmt *rows = database_query(
        db, "SELECT name, gain, " STATE_IN("history") ", " STATE_IN("states") " FROM touched", "t",
        origin);
    while (database_next(db, rows)) {
        const int64_t gain = sqlite3_column_int64(rows, 1);
        const char *before = column_text(rows, 2);
        const char *after = column_text(rows, 3);
        counts->added += gain > 0 ? (size_t)gain : !before && after;
        counts->deleted += gain < 0 ? (size_t)-gain : before && !after;
        counts->changed += gain == 0 && before && after && !text_equals(before, after);
        if (before && !after) {
            deletions_add(&deletions, column_text(rows, 0));
        }
    }
    if (counts->deleted > allowed_deletions) {
        deletions_refuse_accident(&deletions, counts->deleted);
    }
}

static const char DELETE_NAMES[] =
    "UPDATE history SET digest = NULL, generation = ?1, revision = ?1"
    " WHERE name IN (SELECT name FROM touched) AND digest NOT NULL AND NOT EXISTS ("
    "  SELECT 1 FROM states"
    "  WHERE (name, folder, base) = (history.name, history.folder, history.base))";

/* `formats` are all that the name ever had, since it has to be shown as deleted in each. */
static const char WRITE_STATES[] =
    "INSERT INTO history SELECT name, folder, base, digest, ?1, ?1, place, formats"
    " FROM states WHERE true ON CONFLICT DO UPDATE"
    " SET generation = iif(digest IS excluded.digest, generation, ?1), revision = ?1,"
    "  digest = excluded.digest, place = excluded.place, formats = formats | excluded.formats"
    " WHERE digest IS NOT excluded.digest OR place IS NOT excluded.place";

bool history_update(index_t *db)
{
    const int64_t next = database_number(db, "SELECT " NEXT_GENERATION, "");
    database_run(db, DELETE_NAMES, "i", next);
    database_run(db, WRITE_STATES, "i", next);
    return database_number(db, "SELECT 1 FROM history WHERE revision = ?", "i", next);
}

/* A time is later than any that a bookmark has. It is also rounded up, for a client that goes by
 * its own clock and has asked within this second. The first is not rounded, so that such a client
 * is not told that it is before the start. The state is the time in microseconds, which no other
 * history will have. */
void history_add_generation(index_t *db, apr_time_t now)
{
    database_run(db,
                 "INSERT INTO generations SELECT " NEXT_GENERATION ","
                 " coalesce(max(max(time), ?1) + 1, ?1), max(coalesce(max(state), 0) + 1, ?2)"
                 " FROM generations",
                 "ii", (int64_t)apr_time_sec(now), (int64_t)now);
}
