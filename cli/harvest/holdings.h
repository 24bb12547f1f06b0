/* The records of the folder, and what one run does to them. The files' names tell which records
 * it holds, so no list of them can fall out of step, and an unchanged file is not opened.
 *
 * Each function that returns false has failed the run. */
#ifndef MLR_HARVEST_HOLDINGS_H
#define MLR_HARVEST_HOLDINGS_H

#include <apr_hash.h>

#include "endpoint.h"
#include "oai/harvest_state.h"
#include "oai/harvested_file.h"
#include "store.h"

typedef struct {
    uint64_t key;
    const char *name; /* of its file, kept only if that may have to go */
    bool is_held;     /* the folder has a file for it */
    bool is_listed;   /* a list of this run has named it */
    bool has_format;  /* one in the chosen format has, and not as deleted */
    bool is_settled;  /* it has come, been reported deleted, or failed, in this run */
    bool is_written;  /* in this run */
    bool has_failed;
    bool is_doomed; /* its file goes at the end of the run */
} holding_t;

typedef LIST_OF(holding_t) holding_list_t;

typedef struct {
    size_t added, changed, deleted, failed;
} counts_t;

typedef struct {
    endpoint_t *endpoint;
    store_t *store;
    harvested_origin_t origin; /* without a namespace, which is that of each record's format */
    apr_hash_t *by_key;
    size_t held;
    size_t held_before;     /* what the guard measures deletions against */
    holding_list_t leaving; /* those that are doomed, or missing from a whole list */
    counts_t counts;
    harvest_failure_list_t failures; /* as many as the state can keep */
    uint64_t bytes_written;
} holdings_t;

/* Reads the folder's names. The first three members must be set, and the others zero.
 * `last_held` is the number of records after the last good run. */
bool holdings_open(holdings_t *holdings, size_t last_held);

holding_t *holdings_find(holdings_t *holdings, const char *identifier);

/* Writes the record's file if it differs, or dooms it if the record is deleted. */
bool holdings_take(holdings_t *holdings, holding_t *holding, const oai_item_t *record,
                   const char *namespace, apr_pool_t *pool);

/* Counts and reports a record that could not be had. The run goes on, and an old file stays. */
void holdings_fail(holdings_t *holdings, holding_t *holding, const char *identifier,
                   const char *cause, apr_pool_t *pool);

/* After a whole list, adds to `leaving` the records that it has not named. */
bool holdings_find_unlisted(holdings_t *holdings);

/* Reads the identifier from a file. NULL unless that was harvested from this endpoint, and has the
 * name that goes with it. */
const char *holdings_identifier_in(const holdings_t *holdings, const char *name, apr_pool_t *pool);

/* Fails the run if more are leaving than is likely to be meant, and than `allowed`. */
bool holdings_guard(holdings_t *holdings, size_t allowed);

bool holdings_delete_doomed(holdings_t *holdings);

#endif
