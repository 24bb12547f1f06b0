/* A part starts after a name, not at an offset, so the last costs no more than the first. */
#include "index/sitemap.h"

#include "index/database.h"
#include "util/pool.h"

static const char FILES[] = "SELECT path, 0, record_count, mtime FROM files"
                            " WHERE path >= max(?1, ?3) AND path < ?2 AND path != ?3"
                            " AND record_count > 0 ORDER BY path LIMIT ?5 OFFSET ?6";

static const char RECORDS[] =
    "SELECT path, position, record_count, mtime FROM files CROSS JOIN records ON file = files.id"
    " WHERE path >= max(?1, ?3) AND path < ?2 AND (path != ?3 OR position > ?4)"
    " AND failure IS NULL"
    " ORDER BY path, position LIMIT ?5 OFFSET ?6";

static size_t part_size(const index_sitemap_t *sitemap)
{
    return sitemap->part_size > 0 ? sitemap->part_size : INDEX_SITEMAP_SIZE;
}

static sqlite3_stmt *query_after(index_t *db, const index_sitemap_t *sitemap,
                                 const index_location_t *after, size_t limit, size_t offset)
{
    static const index_location_t start = {.path = ""};
    if (!after) {
        after = &start;
    }
    return database_query(db, sitemap->lists_records ? RECORDS : FILES, "ftzzz", sitemap->folder,
                          after->path, after->position, limit, offset);
}

static index_location_t location_of(sqlite3_stmt *rows)
{
    return (index_location_t){
        .path = column_text(rows, 0),
        .position = column_size(rows, 1),
        .records_in_file = column_size(rows, 2),
        .mtime = sqlite3_column_int64(rows, 3),
    };
}

index_status_t index_sitemap_part(index_t *index, const index_sitemap_t *sitemap,
                                  const index_location_t *after, index_location_fn *take,
                                  void *baton)
{
    database_begin_query(index);
    sqlite3_stmt *rows = query_after(index, sitemap, after, part_size(sitemap), 0);
    while (database_next(index, rows)) {
        const index_location_t location = location_of(rows);
        if (!take(baton, &location)) {
            break;
        }
        database_restart_clock(index);
    }
    return index->status;
}

/* The last location of the part that follows `after`, provided that something follows that too. */
static const index_location_t *next_start(index_t *db, const index_sitemap_t *sitemap,
                                          const index_location_t *after)
{
    sqlite3_stmt *rows = query_after(db, sitemap, after, 2, part_size(sitemap) - 1);
    if (!database_next(db, rows)) {
        return NULL;
    }
    index_location_t last = location_of(rows);
    last.path = pool_strdup(db->pool, last.path);
    if (!database_next(db, rows)) {
        return NULL;
    }
    return pool_memdup(db->pool, &last, sizeof last);
}

index_status_t index_sitemap_starts(index_t *index, const index_sitemap_t *sitemap,
                                    index_location_list_t *starts)
{
    *starts = (index_location_list_t){0};
    database_begin_query(index);
    const index_location_t *after = NULL;
    while ((after = next_start(index, sitemap, after)) != NULL) {
        LIST_ADD(index->pool, starts, after);
    }
    return index->status;
}
