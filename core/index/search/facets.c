/* The index knows a value only by its key. Its labels are read from one of the hits that has it,
 * and that the client may fetch, so a facet cannot show what only refused records say. */
#include "index/search/facets.h"

#include "index/store/keys.h"
#include "index/store/names.h"
#include "util/pool.h"

enum { VALUES_SHOWN = 10, MOST_USES = 400000 };

/* The search for a record that shows a value gives up after so many, and so does the whole page. */
enum { MOST_TRIED_FOR_A_VALUE = 100, MOST_TRIED = 5000 };

typedef struct use {
    int64_t record;
    struct use *next;
} use_t;

typedef struct {
    int64_t key;
    size_t count;
    use_t first; /* in the order of the ids, so that many values go back to the same few records */
    use_t *last;
} tally_t;

typedef LIST_OF(tally_t) tally_list_t;

typedef struct {
    hit_loader_t *loader;
    apr_pool_t *pool; /* destroyed once the values are chosen */
    apr_hash_t *by_key;
    tally_list_t tallies[MLR_FACET_COUNT];
    size_t tried;
} counting_t;

static void count_use(counting_t *counting, mlr_facet_t facet, int64_t key, int64_t record)
{
    tally_t *tally = apr_hash_get(counting->by_key, &key, sizeof key);
    if (!tally) {
        tally = pool_alloc(counting->pool, sizeof *tally);
        *tally = (tally_t){.key = key, .first.record = record, .last = &tally->first};
        apr_hash_set(counting->by_key, &tally->key, sizeof key, tally);
        LIST_ADD(counting->pool, &counting->tallies[facet], tally);
    } else if (tally->count < MOST_TRIED_FOR_A_VALUE) {
        tally->last->next = pool_memdup(counting->pool, &(use_t){.record = record}, sizeof(use_t));
        tally->last = tally->last->next;
    }
    tally->count++;
}

/* Returns false if there were too many. */
static bool count_uses(counting_t *counting, const match_t *match)
{
    index_t *db = counting->loader->db;
    const char *sql =
        pool_strcat(db->pool, "SELECT facet, key, record FROM (SELECT id ", match->from_where,
                    " LIMIT ?2) CROSS JOIN facets ON record = id WHERE is_listed", NULL);
    sqlite3_stmt *rows = database_query(db, sql, "ti", match->expression, (int64_t)MOST_COUNTED);
    for (size_t uses = 0; database_next(db, rows); uses++) {
        const size_t facet = column_size(rows, 0);
        if (uses == MOST_USES) {
            return false;
        }
        if (facet < MLR_FACET_COUNT) {
            count_use(counting, (mlr_facet_t)facet, sqlite3_column_int64(rows, 1),
                      sqlite3_column_int64(rows, 2));
        }
    }
    return true;
}

static int commonest_first(const void *a, const void *b)
{
    const tally_t *first = *(const tally_t *const *)a;
    const tally_t *second = *(const tally_t *const *)b;
    if (first->count != second->count) {
        return first->count > second->count ? -1 : 1;
    }
    if (first->first.record != second->first.record) {
        return first->first.record < second->first.record ? -1 : 1;
    }
    return first->key < second->key ? -1 : 1;
}

static bool has_key(const counting_t *counting, const mlr_value_t *value, int64_t key)
{
    if (!value->iri) {
        return key_of_label(counting->pool, value->facet, value->filter) == key;
    }
    const text_list_t forms = stored_forms(counting->loader->db, value->iri);
    FOR_EACH (const char, form, &forms) {
        if (key_of_text(value->facet, form) == key) {
            return true;
        }
    }
    return false;
}

/* NULL if no record that the client may fetch was found to have it. */
static const mlr_value_t *value_of(counting_t *counting, mlr_facet_t facet, const tally_t *tally)
{
    for (const use_t *use = &tally->first; use && counting->tried < MOST_TRIED; use = use->next) {
        counting->tried++;
        const mlr_hit_t *hit = hits_load(counting->loader, use->record, NULL);
        for (size_t i = 0; hit && i < hit->values.count; i++) {
            const mlr_value_t *value = hit->values.items[i];
            if (value->facet == facet && has_key(counting, value, tally->key)) {
                return value;
            }
        }
        if (hit) {
            return NULL; /* The settings have changed its values since the refresh. */
        }
    }
    return NULL;
}

static void choose_values(counting_t *counting, mlr_facet_t facet, mlr_choice_list_t *choices)
{
    apr_pool_t *pool = counting->loader->db->pool;
    tally_list_t *tallies = &counting->tallies[facet];
    LIST_SORT(tallies, commonest_first);
    for (size_t i = 0; i < tallies->count && choices->count < VALUES_SHOWN; i++) {
        const mlr_choice_t choice = {.value = value_of(counting, facet, tallies->items[i]),
                                     .count = tallies->items[i]->count};
        if (choice.value) {
            LIST_ADD(pool, choices, pool_memdup(pool, &choice, sizeof choice));
        }
    }
}

void facets_count(hit_loader_t *loader, const match_t *match, mlr_results_t *results)
{
    counting_t counting = {.loader = loader};
    apr_pool_create(&counting.pool, loader->db->pool);
    counting.by_key = apr_hash_make(counting.pool);
    results->are_facets_partial = !count_uses(&counting, match) || results->is_total_partial;
    for (mlr_facet_t facet = 0; facet < MLR_FACET_COUNT; facet++) {
        choose_values(&counting, facet, &results->facets[facet]);
    }
    apr_pool_destroy(counting.pool);
}
