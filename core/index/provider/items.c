/* A name has rows in the history for each base and each subfolder that it ever had. Those that are
 * in the folder and give the same identifier are one item, which the latest of them dates. */
#include "index/provider/items.h"

#include "index/store/schema.h"
#include "util/pool.h"

#define IN_RANGE                                                                                   \
    " FROM history AS this INDEXED BY history_by_revision"                                         \
    " WHERE (revision, name) > (?3, ?4) AND revision <= ?5 AND " IN_SCOPE " AND ("                 \
    "  SELECT max(formats & ?6)"                                                                   \
    "   AND NOT max((revision, folder, base) > (this.revision, this.folder, this.base))"           \
    "  FROM history WHERE name = this.name AND " IN_SCOPE                                          \
    "   AND (base = this.base OR host(base) = host(this.base)))"

enum { ID, FORMATS, TITLE, ADDRESS, FILE_ID, PATH, FOLDER, BASE, SETTINGS, IS_DOWNLOAD };

static const char RECORD[] =
    "SELECT records.id, formats, title, iif(record_count > 1, address, NULL), file, path, folder,"
    "  base, settings, is_download"
    " FROM records INDEXED BY records_by_name CROSS JOIN files ON files.id = file"
    " WHERE name = ?3 AND is_shown AND is_live AND formats & ?5"
    "  AND path >= ?1 AND path < ?2 AND host(base) = ?4";

/* A move to the top of the index leaves no row there, but makes that of the whole index later. */
static const char LAST_FOLDER[] =
    "SELECT folder FROM history WHERE name = ?3 AND folder >= ?1 AND folder < ?2 AND host(base) = ?4"
    " ORDER BY revision DESC, folder DESC LIMIT 1";

/* An index has few bases, so the last answer is nearly always the next. */
typedef struct {
    const char *origin;
    apr_pool_t *pool;
    const char *base;
    const char *host;
} hosts_t;

static void give_host(sqlite3_context *context, int count, sqlite3_value **arguments)
{
    (void)count;
    hosts_t *hosts = sqlite3_user_data(context);
    const char *base = (const char *)sqlite3_value_text(arguments[0]);
    if (!base) {
        return;
    }
    if (!hosts->base || strcmp(base, hosts->base) != 0) {
        apr_pool_clear(hosts->pool);
        hosts->base = pool_strdup(hosts->pool, base);
        hosts->host = oai_host_of(hosts->pool, *base ? base : hosts->origin);
    }
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): SQLite's own constant */
    sqlite3_result_text(context, hosts->host, -1, SQLITE_TRANSIENT);
}

void items_prepare(index_t *db)
{
    hosts_t *hosts = pool_calloc(db->pool, sizeof *hosts);
    hosts->origin = db->origin;
    apr_pool_create(&hosts->pool, db->pool);
    database_check(db, sqlite3_create_function(db->connection, "host", 1, SQLITE_UTF8, hosts,
                                               give_host, NULL, NULL));
}

static sqlite3_stmt *query_range(index_t *db, const char *sql, const item_range_t *range)
{
    return database_query(db, sql, "fitii", range->scope, range->revision, range->name,
                          range->last_revision, (int64_t)range->format);
}

sqlite3_stmt *items_query(index_t *db, const item_range_t *range)
{
    return query_range(db, "SELECT host(base), name, revision" IN_RANGE " ORDER BY revision, name",
                       range);
}

item_t item_of_row(apr_pool_t *pool, sqlite3_stmt *row, const item_range_t *range)
{
    return (item_t){
        .identifier = {column_copy(pool, row, 0), column_copy(pool, row, 1)},
        .scope = range->scope,
        .revision = sqlite3_column_int64(row, 2),
    };
}

int64_t items_count(index_t *db, const item_range_t *range)
{
    sqlite3_stmt *row = query_range(db, "SELECT count(*)" IN_RANGE, range);
    return database_next(db, row) ? sqlite3_column_int64(row, 0) : 0;
}

static unsigned formats_of_rows(index_t *db, sqlite3_stmt *rows)
{
    unsigned formats = 0;
    while (database_next(db, rows)) {
        formats |= (unsigned)sqlite3_column_int(rows, 0);
    }
    return formats;
}

#define OF_ITEM " FROM history WHERE name = ?3 AND host(base) = ?4 AND " IN_SCOPE

unsigned item_find(index_t *db, item_t *item)
{
    const oai_identifier_t identifier = item->identifier;
    item->revision = database_number(db, "SELECT max(revision)" OF_ITEM, "ftt", item->scope,
                                     identifier.name, identifier.host);
    return formats_of_rows(db, database_query(db, "SELECT formats" OF_ITEM, "ftt", item->scope,
                                              identifier.name, identifier.host));
}

unsigned items_formats(index_t *db, const char *folder)
{
    return formats_of_rows(
        db,
        database_query(db, "SELECT DISTINCT formats FROM history WHERE " IN_SCOPE, "f", folder));
}

item_record_t item_record(apr_pool_t *pool, index_t *db, const item_t *item, unsigned format)
{
    const oai_identifier_t identifier = item->identifier;
    sqlite3_stmt *row = database_query(db, RECORD, "ftti", item->scope, identifier.name,
                                       identifier.host, (int64_t)format);
    if (!database_next(db, row)) {
        row = database_query(db, LAST_FOLDER, "ftt", item->scope, identifier.name, identifier.host);
        return (item_record_t){.folder = database_next(db, row) ? column_copy(pool, row, 0) : NULL};
    }
    return (item_record_t){
        .id = sqlite3_column_int64(row, ID),
        .formats = (unsigned)sqlite3_column_int(row, FORMATS),
        .title = column_copy(pool, row, TITLE),
        .address = column_copy(pool, row, ADDRESS),
        .file = sqlite3_column_int64(row, FILE_ID),
        .path = column_copy(pool, row, PATH),
        .folder = column_copy(pool, row, FOLDER),
        .base = column_copy(pool, row, BASE),
        .settings = sqlite3_column_int64(row, SETTINGS),
        .is_download = sqlite3_column_int(row, IS_DOWNLOAD),
    };
}
