/* Makes hits from the records that an index holds, for a client that may fetch them. */
#ifndef MLR_INDEX_SEARCH_HITS_H
#define MLR_INDEX_SEARCH_HITS_H

#include "catalog/statements.h"
#include "index/store/database.h"

/* It serves one page, and bounds what that reads. */
typedef struct {
    index_t *db;
    const mlr_search_t *search;
    const mlr_results_t *results;
    apr_pool_t *scratch;
    apr_hash_t *collections;   /* their values, by name */
    apr_hash_t *hits;          /* by the record's id */
    apr_hash_t *refused_files; /* by the file's */
    size_t xml_read;
    size_t tries;
} hit_loader_t;

hit_loader_t hit_loader_make(index_t *db, const mlr_search_t *search, const mlr_results_t *results);

/* NULL if the client may not fetch the record's file. Once the page has read its share of XML, a
 * hit has only its title. The record's graph goes to `statements`, unless that is NULL. */
const mlr_hit_t *hits_load(hit_loader_t *loader, int64_t record, statements_t *statements);

/* Counts one search for a record that shows a value. False once the page has made too many. */
bool hits_may_try(hit_loader_t *loader);

/* The first that the client may fetch, of the first rows of a query for ids; or NULL. */
const mlr_hit_t *hits_first_served(hit_loader_t *loader, sqlite3_stmt *ids);

#endif
