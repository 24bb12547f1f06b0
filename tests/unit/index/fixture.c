/* What the tests of the index share. */
#include "fixture.h"

#include <stdlib.h>
#include <unistd.h>

#include "util/pool.h"
#include "util/text.h"

fixture_t fixture;

int fixture_set_up(void **state)
{
    fixture = (fixture_t){0};
    apr_pool_create(&fixture.pool, test_pool());
    fixture.folder = mkdtemp(pool_strdup(test_pool(), "/tmp/mlr-index-XXXXXX"));
    fixture.options = mlr_options_new(test_pool(), &test_front_end);

    /* These marks mean something in SQLite's URIs. */
    fixture.path = pool_strcat(test_pool(), fixture.folder, "/a?b#%41.db", NULL);
    return fixture.folder ? 0 : -1;
}

/* It fails if a working copy or any other file was left. */
int fixture_tear_down(void **state)
{
    apr_pool_destroy(fixture.pool);
    unlink(fixture.path);
    unlink(pool_strcat(test_pool(), fixture.path, ".lock", NULL));
    return rmdir(fixture.folder);
}

void assert_ok(mlr_index_status_t status)
{
    assert_text(status.detail, NULL);
    assert_int_equal(status.code, MLR_INDEX_OK);
}

const char *lom(const char *title, const char *general)
{
    return pool_printf(fixture.pool, "<lom><general>" TEXT("title", "%s") "%s</general></lom>",
                       title, general);
}

test_file_t *file_at(const char *path)
{
    FOR_EACH (test_file_t, file, &fixture.files) {
        if (text_equals(file->path, path)) {
            return file;
        }
    }
    test_file_t *file = pool_calloc(fixture.pool, sizeof *file);
    file->path = pool_strdup(fixture.pool, path);
    LIST_ADD(fixture.pool, &fixture.files, file);
    return file;
}

void put(const char *path, const char *xml)
{
    test_file_t *file = file_at(path);
    file->xml = xml;
    file->info.ctime++;
    file->access = xml ? MLR_SERVED : MLR_WITHHELD;
}

static mlr_indexed_file_t indexed_file(const test_file_t *file)
{
    const char *path = mlr_url_escape_path(fixture.pool, file->path);
    const mlr_document_t document = {
        .url = pool_strcat(fixture.pool, MLR_OWN_ORIGIN "/", path, NULL),
        .bytes = file->xml,
        .length = file->xml ? strlen(file->xml) : 0,
        .options = fixture.options,
    };
    return (mlr_indexed_file_t){file->path, fixture.base, &file->info, document};
}

void begin(void)
{
    assert_ok(mlr_refresh_begin(fixture.pool, fixture.path, ORIGIN, &fixture.refresh));
    FOR_EACH (const test_file_t, file, &fixture.files) {
        const mlr_indexed_file_t indexed = indexed_file(file);
        const char *failure = NULL;
        if (file->access != MLR_WITHHELD) {
            assert_ok(mlr_refresh_file(fixture.refresh, &indexed, &failure, fixture.pool));
        }
    }
}

mlr_index_status_t finish(mlr_refresh_counts_t *counts)
{
    return mlr_refresh_finish(fixture.refresh, fixture.allowed_deletions, counts);
}

const char *refresh(void)
{
    mlr_refresh_counts_t counts;
    begin();
    assert_ok(finish(&counts));
    return pool_printf(fixture.pool, "%d %d %d %d", (int)counts.added, (int)counts.changed,
                       (int)counts.deleted, (int)counts.failed);
}

mlr_index_t *open_index(void)
{
    mlr_index_t *index = NULL;
    assert_ok(mlr_index_open(fixture.pool, fixture.path, ORIGIN, &index));
    return index;
}

static mlr_access_t look_up(void *baton, const char *path, mlr_indexed_file_t *file)
{
    *file = indexed_file(file_at(path));
    file->document.bytes = NULL; /* An index reads no file. */
    return file_at(path)->access;
}

mlr_gate_t gate(void)
{
    return (mlr_gate_t){look_up, NULL};
}

mlr_results_t search(const char *folder, mlr_query_t query)
{
    query.page += query.page == 0;
    const mlr_search_t asked = {
        .folder = folder,
        .url = ORIGIN "/",
        .query = pool_memdup(fixture.pool, &query, sizeof query),
        .is_for_page = true,
        .gate = gate(),
    };
    mlr_results_t results;
    assert_ok(mlr_index_search(open_index(), &asked, &results));
    return results;
}

const char *hits_of(const char *folder, mlr_query_t query)
{
    const mlr_results_t results = search(folder, query);
    const char *paths = NULL;
    FOR_EACH (const mlr_hit_t, hit, &results.hits) {
        paths = text_join(fixture.pool, paths, " ", hit->path);
    }
    return paths ? paths : "";
}
