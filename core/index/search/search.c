/* Counts a search's hits, and reads one page of them. All hits are ranked or sorted, however many
 * there are: only the counting is bounded. Ids break ties, so copies of an index agree. */
#include "index/search/facets.h"
#include "index/search/links.h"
#include "util/pool.h"

enum { SECONDS_FOR_A_SEARCH = 5 };

/* No index has so many pages, and the offset of this one cannot overflow. */
enum { LAST_PAGE = 10000000 };

static const char *order_of(const match_t *match, mlr_sort_t sort)
{
    if (sort == MLR_SORT_DATE) {
        return "date DESC, id DESC";
    }
    if (sort == MLR_SORT_RANK && match->expression) {
        return "bm25(words, 2, 1, 1), id";
    }
    return "sort_title NULLS LAST, id";
}

static void count_hits(index_t *db, const match_t *match, int64_t most, mlr_results_t *results)
{
    const char *sql = pool_strcat(db->pool, "SELECT count(*) FROM (SELECT 1 ", match->from_where,
                                  " LIMIT ?2)", NULL);
    const int64_t count = database_number(db, sql, "ti", match->expression, most + 1);
    results->is_total_partial = count > most;
    results->total = (size_t)(results->is_total_partial ? most : count);
}

/* Returns whether there is a next page. The total then leaves out the hits that were withheld. */
static bool read_page(hit_loader_t *loader, const match_t *match, mlr_results_t *results)
{
    index_t *db = loader->db;
    const mlr_query_t *query = results->query;
    const size_t offset = (query->page - 1) * MLR_HITS_ON_A_PAGE;
    if (query->page > LAST_PAGE || (offset >= results->total && !results->is_total_partial)) {
        return false;
    }
    const char *sql = pool_strcat(db->pool, "SELECT id ", match->from_where, " ORDER BY ",
                                  order_of(match, query->sort), " LIMIT ?2 + 1 OFFSET ?3", NULL);
    sqlite3_stmt *rows =
        database_query(db, sql, "tiz", match->expression, (int64_t)MLR_HITS_ON_A_PAGE, offset);
    for (size_t count = 0; database_next(db, rows); count++) {
        if (count == MLR_HITS_ON_A_PAGE) {
            return true;
        }
        const mlr_hit_t *hit =
            hits_load(loader, sqlite3_column_int64(rows, 0), results->statements);
        LIST_ADD(db->pool, &results->hits, hit);
        if (!hit && !results->is_total_partial) {
            results->total--;
        }
    }
    return false;
}

mlr_index_status_t mlr_index_search(mlr_index_t *index, const mlr_search_t *search,
                                    mlr_results_t *results)
{
    const mlr_query_t *query = search->query;
    *results = (mlr_results_t){.query = query};
    if (query->about) {
        results->statements = statements_new(index->pool, query->about);
    }
    database_begin_query(index, SECONDS_FOR_A_SEARCH);
    const match_t match = match_of(index, search->folder, query);
    count_hits(index, &match, search->is_for_page ? MOST_COUNTED : INT32_MAX, results);
    hit_loader_t loader = hit_loader_make(index, search);
    const bool has_next_page = !search->omits_hits && read_page(&loader, &match, results);
    if (search->is_for_page && results->total > 0) {
        facets_count(&loader, &match, results);
    }
    links_add(index->pool, search->url, has_next_page, results);
    return index->status;
}
