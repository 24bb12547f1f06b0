/* The loop over a document's records. Each is read, handed over and freed before the next, all
 * within the document's budget. */
#ifndef MLR_CONVERT_RECORDS_H
#define MLR_CONVERT_RECORDS_H

#include "convert/reading.h"

/* The caller sets the first members, and leaves the rest as zeros. */
typedef struct {
    const mlr_document_t *document;
    const stored_record_t *stored; /* read in place of the document's bytes, or NULL */
    bool copies_xml;               /* each found record has its `xml` */
    bool checks_first;             /* no record of a malformed document is handed over */
    bool is_for_rdf;               /* only the graph in profile_for() is used, and not on a page */

    /* Runs under the budget, so it may be left by longjmp(). */
    void (*take)(void *baton, const record_t *record);

    /* Follows each record, also one that was over the budget. Returns why the loop must stop, or
     * NULL. It is optional. */
    const char *(*after)(void *baton, bool is_within_budget);
    void *baton;

    /* The two functions may read these. */
    reading_t reading;
    size_t size;              /* of the document; of a package, that of the members in use */
    const xml_found_t *found; /* the record at hand */
    size_t position;          /* of that, from 1 */
    size_t records_lost;      /* to the budget */

    /* The rest is private. */
    budget_t budget;
    xml_outcome_t check;
    mlr_result_t excess; /* where a limit was first passed */
    budget_status_t limit_passed;
    apr_hash_t *addresses; /* the identifiers that earlier records are addressed by */
    const char *address;   /* of the record at `addressed` */
    size_t addressed;
    bool has_begun;
    bool wants_one;
    bool is_taken; /* that one */
} record_loop_t;

/* A record that is over the budget is left out, and the loop goes on if it can. The result then
 * says so. Its counts, profiles and kinds are the caller's to fill in. */
mlr_result_t records_each(record_loop_t *loop, apr_pool_t *pool);

/* What MLR_RECORD_ARGUMENT calls the record at hand: its identifier, which outlasts the next
 * export, unless an earlier record has the same. So call it for each record, or for none. */
const char *records_address(record_loop_t *loop, const record_t *record);

/* For `take`: the later records are checked, but neither read nor handed over. */
void records_skip_rest(record_loop_t *loop);

/* The first wanted profile that is offered and fits one of the kinds; else the first offered. */
const mlr_profile_t *profile_for(const mlr_document_t *document, unsigned kinds);

#endif
