/* What a record is found and sorted by. */
#ifndef MLR_INDEX_REFRESH_SEARCHABLE_H
#define MLR_INDEX_REFRESH_SEARCHABLE_H

#include "index/refresh/record_words.h"
#include "mlr_index.h"
#include "rdf/graph.h"
#include "record/record.h"

typedef struct {
    const char *title; /* these three may be NULL */
    const char *sort_title;
    const char *date;
    const char *sort_language;
    bool has_license;
    bool has_location;
    uint64_t ages[2]; /* a bit for each year from 0 */
    size_t minutes;   /* or 0 */
    unsigned reuse;   /* the bits of value/reuse.h */
    record_words_t words;
    LIST_OF(const int64_t) keys; /* each once */
    buffer_t facets;             /* those of the keys that facets count, packed */
    bool is_cut; /* something that could have been searched for is missing, for want of room */
} searchable_t;

/* `graph` is the record's in `profile`, or NULL. `path` is that of its file. The result lives in
 * the record's pool. */
searchable_t searchable_of(const record_t *record, const mlr_options_t *options,
                           const mlr_profile_t *profile, const rdf_graph_t *graph,
                           const char *path);

#endif
