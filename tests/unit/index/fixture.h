/* A folder in memory, its index in a temporary one, and short ways to refresh it and to ask it. */
#ifndef MLR_TESTS_INDEX_FIXTURE_H
#define MLR_TESTS_INDEX_FIXTURE_H

#include "mlr_index.h"
#include "unit.h"

#define ORIGIN "http://example.org"
#define TEXT(element, text) "<" element "><string language='fr'>" text "</string></" element ">"

typedef struct {
    const char *path;
    const char *xml; /* NULL once it is removed */
    apr_finfo_t info;
    mlr_access_t access;
} test_file_t;

typedef struct {
    apr_pool_t *pool;
    const char *folder;
    const char *path; /* of the index */
    LIST_OF(test_file_t) files;
    mlr_options_t *options;
    const char *base;
    size_t allowed_deletions;
    mlr_refresh_t *refresh;
} fixture_t;

extern fixture_t fixture;

int fixture_set_up(void **state);
int fixture_tear_down(void **state);

#define INDEX_TEST(test) cmocka_unit_test_setup_teardown(test, fixture_set_up, fixture_tear_down)

void assert_ok(mlr_index_status_t status);

/* A record, with more inside its `general`. */
const char *lom(const char *title, const char *general);

/* Writes a file, or removes it if `xml` is NULL. */
void put(const char *path, const char *xml);
test_file_t *file_at(const char *path);

/* The two halves of refresh(). The first gives it the files that are served. */
void begin(void);
mlr_index_status_t finish(mlr_refresh_counts_t *counts);

/* Returns the counts, as "added changed deleted failed". */
const char *refresh(void);

mlr_index_t *open_index(void);
mlr_gate_t gate(void);

/* As for a page. A query's page may be 0 for the first. */
mlr_results_t search(const char *folder, mlr_query_t query);

/* The paths of the hits, with spaces between. */
const char *hits_of(const char *folder, mlr_query_t query);

#endif
