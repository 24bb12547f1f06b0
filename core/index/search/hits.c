/* A hit is made from the record's XML, as its page is, so the index stores nothing for display. */
#include "index/search/hits.h"

#include "catalog/hit.h"
#include "convert/alternates.h"
#include "convert/records.h"
#include "index/store/names.h"
#include "index/store/sources.h"
#include "site/marks.h"
#include "site/wording/languages.h"
#include "util/pool.h"
#include "value/language.h"

enum { MOST_XML_READ = 32 * 1024 * 1024, MOST_TRIES = 5000, MOST_TRIES_FOR_ONE = 100 };

enum { FILE_ID, PATH, RECORD_COUNT, IS_DOWNLOAD, ADDRESS, TITLE };

typedef struct {
    apr_pool_t *pool;
    const mlr_results_t *results;
    record_loop_t loop;
    statements_t *statements;
    mlr_hit_t *hit;
} loading_t;

hit_loader_t hit_loader_make(index_t *db, const mlr_search_t *search, const mlr_results_t *results)
{
    hit_loader_t loader = {
        .db = db,
        .search = search,
        .results = results,
        .collections = apr_hash_make(db->pool),
        .hits = apr_hash_make(db->pool),
        .refused_files = apr_hash_make(db->pool),
    };
    apr_pool_create(&loader.scratch, db->pool);
    return loader;
}

/* Moves each line of description to where the words matched. */
static void show_passages(const loading_t *loading, apr_pool_t *pool, const summary_t *summary,
                          mlr_hit_t *hit)
{
    for (size_t i = 0; i < hit->descriptions.count; i++) {
        mlr_label_t line = *hit->descriptions.items[i];
        const value_t *const *whole = summary->descriptions.items;
        while (*whole &&
               !languages_match(line.language, language_shortest(pool, (*whole)->language))) {
            whole++;
        }
        line.text = *whole ? marks_passage(pool, loading->results, (*whole)->text) : NULL;
        if (line.text) {
            hit->descriptions.items[i] = pool_memdup(pool, &line, sizeof line);
        }
    }
}

static void take_record(void *baton, const record_t *record)
{
    loading_t *loading = baton;
    const summary_t *summary = record_summary(record);
    mlr_hit_t *hit = hit_of_summary(record->pool, summary, MOST_FACET_VALUES);
    show_passages(loading, record->pool, summary, hit);
    const rdf_graph_t *graph = NULL;
    if (loading->statements) {
        const unsigned kind = reading_kind_of(loading->loop.found);
        graph = record_graph_without_notes(record, profile_for(loading->loop.document, kind));
    }

    /* The copies outlive the conversion, and have bounds of their own. */
    budget_t *budget = budget_suspend();
    loading->hit = hit_copy(loading->pool, hit);
    loading->hit->resource = pool_strdup(loading->pool, record->resource);
    if (graph) {
        statements_add(loading->statements, graph);
    }
    budget_resume(budget);
}

/* NULL if the record cannot be read within the bounds. */
static mlr_hit_t *read_hit(hit_loader_t *loader, int64_t record, mlr_document_t document,
                           statements_t *statements)
{
    source_t source;
    apr_pool_clear(loader->scratch);
    if (loader->xml_read > MOST_XML_READ ||
        !sources_load(loader->db, loader->scratch, record, &source) || !source.stored.xml) {
        return NULL;
    }
    loader->xml_read += strlen(source.stored.xml);
    document.length = source.file_size;
    document.wanted_profiles = loader->search->wanted_profiles;
    loading_t loading = {
        .pool = loader->db->pool, .results = loader->results, .statements = statements};
    loading.loop = (record_loop_t){
        .document = &document,
        .stored = &source.stored,
        .is_for_rdf = !loader->search->is_for_page && statements,
        .take = take_record,
        .baton = &loading,
    };
    records_each(&loading.loop, loader->scratch);
    return loading.hit;
}

static mlr_hit_t *title_alone(apr_pool_t *pool, sqlite3_stmt *row)
{
    mlr_hit_t *hit = pool_calloc(pool, sizeof *hit);
    const mlr_label_t title = {.text = column_copy(pool, row, TITLE)};
    if (title.text) {
        LIST_ADD(pool, &hit->titles, pool_memdup(pool, &title, sizeof title));
    }
    return hit;
}

static void add_addresses(apr_pool_t *pool, mlr_hit_t *hit, const mlr_document_t *document,
                          sqlite3_stmt *row)
{
    hit->path = column_copy(pool, row, PATH);
    hit->url = document->url;
    hit->page = hit->url;
    if (column_size(row, RECORD_COUNT) > 1) {
        hit->url = mlr_url_with(pool, hit->url, MLR_RECORD_ARGUMENT, column_text(row, ADDRESS));
        hit->page = hit->url;
    } else if (sqlite3_column_int(row, IS_DOWNLOAD)) {
        hit->page = alternates_page_of_download(pool, document);
    }
}

static void add_collection(hit_loader_t *loader, mlr_hit_t *hit)
{
    apr_pool_t *pool = loader->db->pool;
    const mlr_search_t *search = loader->search;
    const char *rest = hit->path + strnlen(hit->path, strlen(search->folder));
    const size_t length = strcspn(rest, "/");
    if (!rest[length] || !search->is_for_page) {
        return;
    }
    mlr_value_t *value = apr_hash_get(loader->collections, rest, (apr_ssize_t)length);
    if (!value) {
        const char *name = pool_strmemdup(pool, rest, length);
        const char *title = search->title_of ? search->title_of(search->baton, name) : NULL;
        const mlr_label_t label = {.text = title ? title : mlr_printable(pool, name)};
        value = pool_alloc(pool, sizeof *value);
        *value = (mlr_value_t){.facet = MLR_FACET_COLLECTION, .filter = name};
        LIST_ADD(pool, &value->labels, pool_memdup(pool, &label, sizeof label));
        apr_hash_set(loader->collections, name, (apr_ssize_t)length, value);
    }
    LIST_ADD(pool, &hit->values, value);
}

static bool may_fetch(hit_loader_t *loader, sqlite3_stmt *row, mlr_indexed_file_t *file)
{
    const int64_t id = sqlite3_column_int64(row, FILE_ID);
    const mlr_gate_t *gate = &loader->search->gate;
    if (apr_hash_get(loader->refused_files, &id, sizeof id)) {
        return false;
    }
    if (gate->look_up(gate->baton, column_text(row, PATH), file) == MLR_SERVED) {
        return true;
    }
    const int64_t *key = pool_memdup(loader->db->pool, &id, sizeof id);
    apr_hash_set(loader->refused_files, key, sizeof id, key);
    return false;
}

const mlr_hit_t *hits_load(hit_loader_t *loader, int64_t record, statements_t *statements)
{
    index_t *db = loader->db;
    mlr_hit_t *hit = apr_hash_get(loader->hits, &record, sizeof record);
    if (hit) {
        return hit;
    }
    sqlite3_stmt *row =
        database_query(db,
                       "SELECT file, path, record_count, is_download, address, title"
                       " FROM records JOIN files ON files.id = file"
                       " WHERE records.id = ?",
                       "i", record);
    mlr_indexed_file_t file;
    if (!database_next(db, row) || !may_fetch(loader, row, &file)) {
        return NULL;
    }
    const mlr_document_t document = public_document(db->pool, db, &file);
    hit = read_hit(loader, record, document, statements);
    if (!hit) {
        hit = title_alone(db->pool, row);
        statements_mark_cut(statements);
    }
    add_addresses(db->pool, hit, &document, row);
    add_collection(loader, hit);
    apr_hash_set(loader->hits, pool_memdup(db->pool, &record, sizeof record), sizeof record, hit);
    return hit;
}

bool hits_may_try(hit_loader_t *loader)
{
    return loader->tries++ < MOST_TRIES;
}

const mlr_hit_t *hits_first_served(hit_loader_t *loader, sqlite3_stmt *ids)
{
    for (int i = 0;
         i < MOST_TRIES_FOR_ONE && database_next(loader->db, ids) && hits_may_try(loader); i++) {
        const mlr_hit_t *hit = hits_load(loader, sqlite3_column_int64(ids, 0), NULL);
        if (hit) {
            return hit;
        }
    }
    return NULL;
}
