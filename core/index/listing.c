/* Lists files and records for a sitemap. A part starts after a name, not at an offset, so the last
 * costs no more than the first. */
#include "index/store/schema.h"

enum { SECONDS_FOR_A_ROW = 5 };

#define AFTER_NAME " WHERE path >= max(?1, ?3) AND path < ?2 AND path != ?3"

static const char FILES[] =
    "SELECT id, path, NULL, mtime FROM files" AFTER_NAME " AND record_count > 0 ORDER BY path";

#define IS_PACKAGE                                                                                 \
    "position = 1 AND (SELECT package_kind FROM sources WHERE record = records.id) NOT NULL"

/* A file that fails has no page. That of a package's own record is the file's. */
static const char RECORDS[] =
    "SELECT file, path, iif(record_count = 1 OR (" IS_PACKAGE "), NULL, address), mtime"
    " FROM files CROSS JOIN records ON file = files.id" AFTER_NAME " AND failure IS NULL"
    " AND " IS_FINDABLE " ORDER BY path, position";

mlr_index_status_t mlr_index_list(mlr_index_t *index, const mlr_listing_t *listing)
{
    database_begin_query(index, SECONDS_FOR_A_ROW);
    sqlite3_stmt *rows = database_query(index, listing->lists_records ? RECORDS : FILES, "ft",
                                        listing->folder, listing->after ? listing->after : "");
    int64_t last_file = 0;
    mlr_access_t access = MLR_REFUSED;
    while (database_next(index, rows)) {
        const mlr_location_t location = {
            .path = column_text(rows, 1),
            .record = column_text(rows, 2),
            .modified = sqlite3_column_int64(rows, 3),
        };
        if (sqlite3_column_int64(rows, 0) != last_file) {
            mlr_indexed_file_t file;
            last_file = sqlite3_column_int64(rows, 0);
            access = listing->gate.look_up(listing->gate.baton, location.path, &file);
        }
        if (access == MLR_CLIENT_GONE ||
            (access == MLR_SERVED && !listing->take(listing->baton, &location))) {
            break;
        }
        database_restart_clock(index);
    }
    return index->status;
}
