/* The format that docs/index-format.md describes. Once it is released, a change to these tables or
 * to how a value is written in them makes a new version, and refresh/upgrade.c must carry the
 * history over. Other values need only a new release, whose first refresh reads every file. */
#include "index/store/schema.h"

#include "util/pool.h"

enum { APPLICATION_ID = 0x4D4C5278 /* "MLRx" */ };

static const char TABLES[] =
    "CREATE TABLE generations (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, state INTEGER);"

    "CREATE TABLE history (name TEXT, folder TEXT, base TEXT, digest INTEGER, generation INTEGER,"
    "  revision INTEGER, place INTEGER, formats INTEGER,"
    "  PRIMARY KEY (name, folder, base)) WITHOUT ROWID;"

    "CREATE TABLE files (id INTEGER PRIMARY KEY, path TEXT NOT NULL UNIQUE, folder TEXT,"
    "  stamp INTEGER, settings INTEGER, base TEXT NOT NULL DEFAULT '', failure TEXT,"
    "  size INTEGER, mtime INTEGER, is_download INTEGER, record_count INTEGER NOT NULL DEFAULT 0);"

    "CREATE TABLE kinds (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, action INTEGER);"
    "CREATE TABLE notes (file INTEGER, kind INTEGER, position INTEGER, count INTEGER,"
    "  line INTEGER, member TEXT, value TEXT, PRIMARY KEY (file, kind, position)) WITHOUT ROWID;"

    "CREATE TABLE records (id INTEGER PRIMARY KEY, file INTEGER, position INTEGER,"
    "  formats INTEGER, is_shown INTEGER, is_live INTEGER, digest INTEGER, has_license INTEGER,"
    "  has_location INTEGER, ages INTEGER, old_ages INTEGER, minutes INTEGER, reuse INTEGER,"
    "  date TEXT, sort_title BLOB, facets BLOB, resource TEXT, title TEXT, name TEXT,"
    "  address TEXT, header_url TEXT, datestamp TEXT, dropped INTEGER, repaired INTEGER);"
    "CREATE INDEX records_by_file ON records (file, position);"

    "CREATE TABLE sources (record INTEGER PRIMARY KEY, ordinal INTEGER, has_claimed_name INTEGER,"
    "  namespace TEXT, identifier TEXT, title TEXT, title_language TEXT, whole TEXT, parts TEXT,"
    "  origin_url TEXT, origin_identifier TEXT, origin_datestamp TEXT, provenance TEXT,"
    "  whole_title TEXT, package_kind TEXT, outline TEXT, xml_size INTEGER, xml BLOB);"

    "CREATE TABLE keys (key INTEGER, record INTEGER, PRIMARY KEY (key, record)) WITHOUT ROWID;"

    "CREATE TABLE forms (word TEXT, token TEXT, stem TEXT, records INTEGER,"
    "  PRIMARY KEY (word, token, stem)) WITHOUT ROWID;"
    "CREATE INDEX forms_by_stem ON forms (stem, records);"

    "CREATE VIRTUAL TABLE words USING fts5 (titles, texts, tokenize = \"ascii tokenchars '_'\");"
    /* Fewer and larger segments need less merging. */
    "INSERT INTO words (words, rank) VALUES ('hashsize', 8000000), ('automerge', 16);";

static const char LATE_INDEXES[] =
    "CREATE INDEX IF NOT EXISTS history_by_revision ON history (revision, name);"
    "CREATE INDEX IF NOT EXISTS files_by_base ON files (base) WHERE base != '';"
    "CREATE INDEX IF NOT EXISTS files_that_failed ON files (path) WHERE failure NOT NULL;"
    "CREATE INDEX IF NOT EXISTS notes_by_kind ON notes (kind, file, position, count);"
    "CREATE INDEX IF NOT EXISTS records_by_name ON records (name);"
    "CREATE INDEX IF NOT EXISTS records_by_header ON records (header_url)"
    "  WHERE header_url NOT NULL;"
    "CREATE INDEX IF NOT EXISTS records_by_title ON records (sort_title) WHERE " IS_FINDABLE ";"
    "CREATE INDEX IF NOT EXISTS records_by_date ON records (date) WHERE " IS_FINDABLE ";"
    "CREATE INDEX IF NOT EXISTS records_hidden ON records (id) WHERE NOT is_shown;"
    "CREATE INDEX IF NOT EXISTS records_with_age ON records (id) WHERE " HAS_AGES ";"
    "CREATE INDEX IF NOT EXISTS records_with_minutes ON records (id) WHERE " HAS_MINUTES ";"
    "CREATE INDEX IF NOT EXISTS records_with_reuse ON records (id) WHERE " HAS_REUSE ";"
    "CREATE INDEX IF NOT EXISTS records_with_year ON records (id) WHERE " HAS_DATE ";";

void schema_create(index_t *db)
{
    database_script(db,
                    pool_printf(db->pool, "PRAGMA application_id = %d; PRAGMA user_version = %d",
                                APPLICATION_ID, FORMAT_VERSION));
    database_script(db, TABLES);
}

void schema_complete(index_t *db)
{
    database_script(db, LATE_INDEXES);
}

int schema_version(index_t *db)
{
    const int application = (int)database_number(db, "PRAGMA application_id", "");
    const int version = (int)database_number(db, "PRAGMA user_version", "");
    if (application != APPLICATION_ID || version < 1) {
        database_fail(db, MLR_INDEX_UNUSABLE, "the file is not an index of mod_mlr");
    } else if (version > FORMAT_VERSION) {
        database_fail(db, MLR_INDEX_UNUSABLE,
                      pool_printf(db->pool, "the index has format %d, and this release reads %d",
                                  version, FORMAT_VERSION));
    }
    return version;
}
