/* The records of a ZIP file or a loose manifest, and what the manifest says of each.
 *
 * A package is read in two steps. The *survey* finds and checks all its records, and keeps only
 * where they stand. Then they can be visited, any number of times. Both watch the thread's budget,
 * and neither may be called under budget_run(). */
#ifndef MLR_PACKAGE_PACKAGE_H
#define MLR_PACKAGE_PACKAGE_H

#include "package/archive.h"
#include "package/manifest.h"
#include "xml/finder.h"

typedef struct {
    member_t *member; /* NULL in a loose manifest */
    size_t sequence;  /* from 0, among what the finder hands over for the member */
    size_t ordinal;   /* from 1, in the package; 0 for a record of OAI-PMH, which has its own */
    size_t position;  /* from 1, in the package's list */
    const xml_element_t *holder; /* or NULL */
    manifest_title_t title;      /* for a record that has none */
    uint64_t digest;
    bool has_title;
    bool is_part;
    const char *stand_in; /* its XML, for a package that has a title but no record of its own */
} package_record_t;

typedef LIST_OF(package_record_t) package_record_list_t;

typedef struct {
    apr_pool_t *pool;
    const xml_source_t *source;
    xml_search_t search; /* its shapes, its limit, and where the survey's notes go */
    size_watcher_t watcher;

    /* The rest is set by the survey. */
    archive_t *archive;   /* NULL for a loose manifest */
    manifest_t *manifest; /* this and the next two may be NULL */
    member_t *manifest_member;
    package_record_t *whole; /* the record of the package itself, and then the first of the list */
    package_record_list_t records;
} package_t;

/* MLR_NO_RECORD, MLR_TOO_LARGE and MLR_OVER_BUDGET come without a detail, unless there is more to
 * say than for any document. */
mlr_result_t package_survey_zip(package_t *package);

/* False if the document is not a well-formed manifest. */
bool package_survey_manifest(package_t *package);

typedef struct {
    /* Is told which member the notes and records that follow are from. */
    void (*enter)(void *baton, const member_t *member);
    /* Returns why the visit must stop, or NULL. */
    const char *(*take)(void *baton, const package_record_t *record, const xml_found_t *found);
    void *baton;
    mlr_note_sink_t notes;
    bool copies_xml;
    size_t count; /* how many records are wanted */
} package_handler_t;

/* Hands over the records in the order of the list. */
xml_outcome_t package_visit(const package_t *package, const package_handler_t *handler);

#endif
