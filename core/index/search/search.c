/* Counts a search's hits, and reads one page of them. All hits are put in order, however many there
 * are: only the counting is bounded. */
#include "index/search/comparisons.h"
#include "index/search/facets.h"
#include "index/search/links.h"
#include "index/search/order.h"
#include "index/search/spelling.h"
#include "index/search/synonyms.h"
#include "index/store/keys.h"
#include "index/store/schema.h"
#include "util/pool.h"

enum { SECONDS_FOR_A_SEARCH = 5 };

/* No index has so many pages, and the offset of this one cannot overflow. */
enum { LAST_PAGE = 10000000 };

/* Partial matches are looked for among so many, of which some are hits already or are refused. */
enum { MOST_PARTIAL_TRIED = 3 * MLR_HITS_ON_A_PAGE };

/* Returns whether there is a next page. The total then leaves out the hits that were withheld. */
static bool read_page(hit_loader_t *loader, const match_t *match, mlr_results_t *results)
{
    index_t *db = loader->db;
    const mlr_query_t *query = results->query;
    const size_t offset = (query->page - 1) * MLR_HITS_ON_A_PAGE;
    if (query->page > LAST_PAGE || (offset >= results->total && !results->is_total_partial)) {
        return false;
    }
    sqlite3_stmt *rows = order_ids(db, match, query->sort, MLR_HITS_ON_A_PAGE + 1, offset);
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

/* Fills the page with the best records that have some of the words. */
static void add_partial_hits(hit_loader_t *loader, const phrases_t *phrases, mlr_results_t *results)
{
    index_t *db = loader->db;
    const match_t some = match_of(db, loader->search->folder, results->query,
                                  phrases_join(db->pool, phrases, false));
    sqlite3_stmt *rows = order_ids(db, &some, MLR_SORT_RANK, MOST_PARTIAL_TRIED, 0);
    while (results->hits.count + results->partial_hits.count < MLR_HITS_ON_A_PAGE &&
           database_next(db, rows)) {
        const mlr_hit_t *hit = hits_load(loader, sqlite3_column_int64(rows, 0), NULL);
        if (hit && !LIST_HOLDS(&results->hits, hit)) {
            LIST_ADD(db->pool, &results->partial_hits, hit);
        }
    }
}

/* A folder's records have ids that are close together, so only their range is read. */
static bool is_answerable(hit_loader_t *loader, mlr_facet_t filter)
{
    static const char in_folder[] =
        " AND id BETWEEN (SELECT min(record) FROM keys WHERE key = ?1)"
        " AND (SELECT max(record) FROM keys WHERE key = ?1)"
        " AND EXISTS (SELECT 1 FROM keys WHERE key = ?1 AND record = id)";
    index_t *db = loader->db;
    const char *folder = loader->search->folder;
    const char *sql = pool_printf(
        db->pool,
        "SELECT id FROM records INDEXED BY records_with_%s WHERE %s AND " IS_FINDABLE "%s",
        mlr_facet_names[filter], comparison_answerable(filter), *folder ? in_folder : "");
    return hits_first_served(loader, database_query(db, sql, "i", key_of_text(KEY_FOLDER, folder)));
}

/* Returns whether there is a next page. */
static bool fill_page(hit_loader_t *loader, const match_t *match, const phrases_t *phrases,
                      mlr_results_t *results)
{
    const mlr_query_t *query = results->query;
    counting_t *counting = facets_count(loader, match, results);
    if (query->lists_facet) {
        facets_choose(counting, results);
        return results->has_more_values[query->facet];
    }
    const bool has_next_page = !loader->search->omits_hits && read_page(loader, match, results);
    if (query->page == 1 && !has_next_page && results->hits.count < MLR_HITS_ON_A_PAGE &&
        phrases->needed.count > 1 && !query->matches_some) {
        add_partial_hits(loader, phrases, results);
    }
    if (query->page == 1 && (results->hits.count == 0 || query->matches_some)) {
        results->suggestion = spelling_suggest(loader, phrases);
    }
    facets_choose(counting, results);
    for (mlr_facet_t filter = MLR_FILTER_AGE; filter < MLR_FILTER_COUNT; filter++) {
        results->is_answerable[filter] = is_answerable(loader, filter);
    }
    return has_next_page;
}

mlr_index_status_t mlr_index_search(mlr_index_t *index, const mlr_search_t *search,
                                    mlr_results_t *results)
{
    const mlr_query_t *query = search->query;
    *results = (mlr_results_t){.query = query};
    if (query->about) {
        results->statements = statements_new(index->pool, query->about, search->is_for_page);
    }
    database_begin_query(index, SECONDS_FOR_A_SEARCH);
    synonyms_allow(index);
    const phrases_t phrases = phrases_read(index, query->words);
    LIST_ADD_ALL(index->pool, &results->matched_words, &phrases.matched);
    const match_t match = match_of(index, search->folder, query,
                                   phrases_join(index->pool, &phrases, !query->matches_some));
    results->bad_filter = match.bad_filter;
    if (!database_is_ok(index)) {
        return index->status;
    }
    hit_loader_t loader = hit_loader_make(index, search, results);
    bool has_next_page = false;
    if (search->is_for_page) {
        has_next_page = fill_page(&loader, &match, &phrases, results);
    } else {
        const char *sql = pool_strcat(index->pool, "SELECT count(*) ", match.from_where, NULL);
        results->total = (size_t)database_number(index, sql, "t", match.words.finds);
        has_next_page = read_page(&loader, &match, results);
    }
    links_add(index->pool, search, has_next_page, results);
    return index->status;
}
