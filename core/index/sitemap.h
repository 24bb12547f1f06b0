/* Lists files or records for a sitemap, in the byte order of their paths. */
#ifndef MLR_INDEX_SITEMAP_H
#define MLR_INDEX_SITEMAP_H

#include "index/index.h"
#include "util/list.h"

enum { INDEX_SITEMAP_SIZE = 50000 };

typedef struct {
    const char *path;
    size_t position; /* 0 in a list of files */
    size_t records_in_file;
    apr_time_t mtime;
} index_location_t;

typedef LIST_OF(const index_location_t) index_location_list_t;

typedef struct {
    const char *folder;
    bool lists_records; /* the live ones of sound files; otherwise the files that have any */
    size_t part_size;   /* 0 for INDEX_SITEMAP_SIZE; less keeps long URLs under 50 MB a part */
} index_sitemap_t;

/* Returns false to stop. The location is valid during the call, which must not query this index. */
typedef bool index_location_fn(void *baton, const index_location_t *location);

/* Streams the part that follows the path and position of `after`, or the first for NULL. */
index_status_t index_sitemap_part(index_t *index, const index_sitemap_t *sitemap,
                                  const index_location_t *after, index_location_fn *take,
                                  void *baton);

/* The `after` of each part but the first, so the list is empty where one part holds all. */
index_status_t index_sitemap_starts(index_t *index, const index_sitemap_t *sitemap,
                                    index_location_list_t *starts);

#endif
