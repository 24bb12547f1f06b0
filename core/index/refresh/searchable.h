/* What a record is found and sorted by. */
#ifndef MLR_INDEX_REFRESH_SEARCHABLE_H
#define MLR_INDEX_REFRESH_SEARCHABLE_H

#include "mlr_index.h"
#include "rdf/graph.h"
#include "record/record.h"

typedef struct {
    int64_t key;
    unsigned facet;
    bool is_listed; /* the facet counts the value under this key; the others only find it */
} facet_key_t;

typedef struct {
    const char *title; /* these three may be NULL */
    const char *sort_title;
    const char *date;
    bool has_license;
    bool has_location;
    buffer_t titles; /* these three hold words, as store/words.h makes them */
    buffer_t keywords;
    buffer_t texts;
    LIST_OF(const facet_key_t) facets;
    LIST_OF(const int64_t) mentions;
    bool is_cut; /* something that could have been searched for is missing, for want of room */
} searchable_t;

/* `graph` is the record's in `profile`, or NULL. `path` is that of its file. The result lives in
 * the record's pool. */
searchable_t searchable_of(const record_t *record, const mlr_options_t *options,
                           const mlr_profile_t *profile, const rdf_graph_t *graph,
                           const char *path);

#endif
