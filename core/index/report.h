/* Gathers the report on quality for the operator. Counts are whole, and lists are bounded. */
#ifndef MLR_INDEX_REPORT_H
#define MLR_INDEX_REPORT_H

#include "index/index.h"
#include "util/list.h"

enum { INDEX_MOST_LISTED = 100, INDEX_MOST_EXAMPLES = 10 };

typedef struct {
    const char *path;
    size_t number;    /* a note's line, a record's position, or 0 */
    const char *text; /* a failure's detail, a note's message, or a record's title or NULL */
} index_example_t;

typedef struct {
    const char *name; /* the kind of note or the shared IRI; otherwise NULL */
    size_t count;
    LIST_OF(const index_example_t) examples;
} index_finding_t;

typedef LIST_OF(const index_finding_t) index_finding_list_t;

typedef struct {
    apr_time_t refreshed; /* when a refresh last finished, with or without a change */
    int64_t size;         /* of the whole index, in bytes */
    size_t files;
    size_t records;

    /* Each has up to INDEX_MOST_LISTED examples. */
    index_finding_t failed_files;
    index_finding_t without_title;
    index_finding_t without_license;
    index_finding_t without_location;

    /* Each has up to INDEX_MOST_LISTED findings, the commonest first, of INDEX_MOST_EXAMPLES. */
    index_finding_list_t notes;
    index_finding_list_t shared_iris; /* each counts the different titles under its IRI */
    size_t shared_iri_count;
} index_report_t;

/* This reads every record of the folder, so a large index needs a longer time limit. */
index_status_t index_report(index_t *index, const char *folder, index_report_t *report);

#endif
