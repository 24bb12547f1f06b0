/* Format 1 has no XML, so each of its records becomes a row with a name alone, in a file that has
 * no stamp and is therefore read again. The rest of the refresh is as any other: that row is
 * replaced, or deleted, or kept if its file fails. A name that was deleted already is known to have
 * had only the format oai_dc, whose bit is 1. */
#include "index/refresh/upgrade.h"

static const char COPY_HISTORY[] =
    "INSERT INTO main.generations (id, time) SELECT id, time FROM old.generations;"
    "INSERT INTO main.history"
    "  SELECT graph, folder, '', iif(is_live, digest, NULL), generation,"
    "   generation, NULL, NOT is_live FROM old.history;"
    "INSERT INTO main.files (id, path, folder, stamp, settings, record_count)"
    "  SELECT id, path, (SELECT folder FROM old.graphs WHERE file = id), 0, 0, 0 FROM old.files"
    "  WHERE id IN (SELECT file FROM old.graphs);"
    "INSERT INTO main.records (file, position, name, is_shown, is_live, digest)"
    "  SELECT file, position, name, 1, 1, 0 FROM old.graphs WHERE is_live;"
    "COMMIT; DETACH old; BEGIN";

void upgrade_begin(index_t *db, const char *old_path)
{
    database_run(db, "ATTACH ? AS old", "t", database_uri(db->pool, old_path, DATABASE_IMMUTABLE));
    database_script(db, COPY_HISTORY);
}

/* Format 1 kept a name whole where its file had a base. Only now are the bases known. */
void upgrade_finish(index_t *db, int64_t first_new_record)
{
    database_script(db, "CREATE TEMP TABLE split (whole TEXT PRIMARY KEY, base TEXT, path TEXT)");
    database_run(db,
                 "INSERT OR IGNORE INTO split SELECT name, base, substr(name, length(base) + 1)"
                 " FROM records AS old JOIN files ON files.id = file"
                 " WHERE old.id < ?1 AND base != '' AND instr(name, base || '/') = 1"
                 "  AND NOT EXISTS (SELECT 1 FROM records WHERE name = old.name AND id >= ?1)",
                 "i", first_new_record);
    database_script(db, "UPDATE records SET name = path FROM split WHERE name = whole;"
                        "UPDATE history SET name = path, base = split.base FROM split"
                        " WHERE name = whole");
}
