/* The index knows a value only by its key. Its labels are read from one of the hits that has it,
 * and that the client may fetch, so a facet cannot show what only refused records say. */
#include "index/search/facets.h"

#include "catalog/hit.h"
#include "index/store/keys.h"
#include "index/store/names.h"
#include "util/pool.h"
#include "util/text.h"

enum { VALUES_SHOWN = 10, VALUES_ON_A_PAGE = 200, MOST_USES = 400000 };

/* The search for a record that shows a value gives up after so many. */
enum { MOST_TRIED_FOR_A_VALUE = 100 };

typedef struct use {
    int64_t record;
    struct use *next;
} use_t;

typedef struct {
    int64_t key;
    size_t count;  /* of the hits that the key finds */
    size_t listed; /* of those that make a row of it, which are its uses */
    use_t first;   /* in the order of the ids, so that many values go back to the same records */
    use_t *last;
} tally_t;

typedef LIST_OF(tally_t) tally_list_t;

struct counting {
    hit_loader_t *loader;
    apr_pool_t *pool;
    unsigned collection; /* what a packed key has as its facet, for a subfolder of this folder */
    apr_hash_t *by_key;
    apr_hash_t *shown; /* the keys of the labels of the rows so far */
    tally_list_t tallies[MLR_FACET_COUNT];
    size_t uses;
};

static void count_use(counting_t *counting, facet_key_t key, int64_t record)
{
    tally_t *tally = apr_hash_get(counting->by_key, &key.key, sizeof key.key);
    if (!tally) {
        tally = pool_calloc(counting->pool, sizeof *tally);
        tally->key = key.key;
        apr_hash_set(counting->by_key, &tally->key, sizeof key.key, tally);
    }
    counting->uses++;
    tally->count++;
    if (!key.is_listed) {
        return;
    }
    if (tally->listed++ == 0) {
        tally->first.record = record;
        tally->last = &tally->first;
        LIST_ADD(counting->pool, &counting->tallies[key.facet], tally);
    } else if (tally->listed <= MOST_TRIED_FOR_A_VALUE) {
        tally->last->next = pool_memdup(counting->pool, &(use_t){.record = record}, sizeof(use_t));
        tally->last = tally->last->next;
    }
}

static void count_record(counting_t *counting, sqlite3_stmt *row)
{
    const mlr_query_t *query = counting->loader->search->query;
    const unsigned char *bytes = sqlite3_column_blob(row, 1);
    const size_t size = (size_t)sqlite3_column_bytes(row, 1);
    for (size_t at = 0; at + PACKED_KEY_SIZE <= size; at += PACKED_KEY_SIZE) {
        facet_key_t key = key_unpack(bytes + at);
        if (key.facet >= MLR_FACET_COLLECTION) {
            key.facet = key.facet == counting->collection ? MLR_FACET_COLLECTION : MLR_FACET_COUNT;
        }
        if (key.facet < MLR_FACET_COUNT && (!query->lists_facet || key.facet == query->facet)) {
            count_use(counting, key, sqlite3_column_int64(row, 0));
        }
    }
}

counting_t *facets_count(hit_loader_t *loader, const match_t *match, mlr_results_t *results)
{
    index_t *db = loader->db;
    counting_t *counting = pool_alloc(db->pool, sizeof *counting);
    *counting = (counting_t){.loader = loader, .collection = MLR_FACET_COLLECTION};
    apr_pool_create(&counting->pool, db->pool);
    counting->by_key = apr_hash_make(counting->pool);
    counting->shown = apr_hash_make(counting->pool);
    for (const char *at = loader->search->folder; *at; at++) {
        counting->collection += *at == '/';
    }
    const size_t most = results->query->lists_facet ? MOST_USES : MOST_COUNTED;
    const char *sql = pool_strcat(db->pool, "SELECT id, facets ", match->from_where,
                                  match->words.finds ? "" : " ORDER BY id", NULL);
    sqlite3_stmt *rows = database_query(db, sql, "t", match->words.finds);
    while (!results->is_total_partial && database_next(db, rows)) {
        results->is_total_partial = results->total == most;
        results->are_facets_partial = results->is_total_partial || counting->uses >= MOST_USES;
        results->total += !results->is_total_partial;
        if (!results->are_facets_partial) {
            count_record(counting, rows);
        }
    }
    return counting;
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

static bool is_listed_under(const counting_t *counting, const mlr_value_t *value, int64_t key)
{
    if (value->facet == MLR_FACET_COLLECTION) {
        return true; /* A hit has only one. */
    }
    if (!text_equals(value->filter, value->iri)) {
        return key_of_label(counting->pool, value->facet, value->filter) == key;
    }
    const text_list_t iris = stored_iris_of(counting->loader->db, value->iri);
    FOR_EACH (const char, iri, &iris) {
        if (key_of_text(value->facet, iri) == key) {
            return true;
        }
    }
    return false;
}

/* NULL if no record that the client may fetch was found to have it. */
static const mlr_value_t *value_of(counting_t *counting, mlr_facet_t facet, const tally_t *tally)
{
    hit_loader_t *loader = counting->loader;
    for (const use_t *use = &tally->first; use && hits_may_try(loader); use = use->next) {
        const mlr_hit_t *hit = hits_load(loader, use->record, NULL);
        for (size_t i = 0; hit && i < hit->values.count; i++) {
            const mlr_value_t *value = hit->values.items[i];
            if (value->facet == facet && is_listed_under(counting, value, tally->key)) {
                return value_as_row(loader->db->pool, value);
            }
        }
        if (hit) {
            return NULL; /* The settings have changed its values since the refresh. */
        }
    }
    return NULL;
}

/* Values that read alike are one row, which finds them all by their label. False if it is shown. */
static bool merge_by_label(counting_t *counting, mlr_choice_t *choice)
{
    const mlr_value_t *value = choice->value;
    if (value->labels.count == 0 || value->facet == MLR_FACET_COLLECTION) {
        return true;
    }
    const char *label = value->labels.items[0]->text;
    const int64_t key = key_of_label(counting->pool, value->facet, label);
    const tally_t *tally = apr_hash_get(counting->by_key, &key, sizeof key);
    if (!tally || tally->count < choice->count) {
        return true;
    }
    if (apr_hash_get(counting->shown, &key, sizeof key)) {
        return false;
    }
    apr_hash_set(counting->shown, &tally->key, sizeof key, tally);
    if (tally->count > choice->count) {
        mlr_value_t *merged = pool_memdup(counting->loader->db->pool, value, sizeof *value);
        merged->filter = label;
        *choice = (mlr_choice_t){.value = merged, .count = tally->count};
    }
    return true;
}

static void insert_by_count(apr_pool_t *pool, mlr_choice_list_t *choices, mlr_choice_t choice)
{
    const mlr_choice_t *copy = pool_memdup(pool, &choice, sizeof choice);
    LIST_ADD(pool, choices, copy);
    for (size_t i = choices->count - 1; i > 0 && choices->items[i - 1]->count < choice.count; i--) {
        choices->items[i] = choices->items[i - 1];
        choices->items[i - 1] = copy;
    }
}

/* Returns whether there is a further value that the client may see. */
static bool choose_values(counting_t *counting, mlr_facet_t facet, mlr_choice_list_t *choices)
{
    const mlr_query_t *query = counting->loader->search->query;
    tally_list_t *tallies = &counting->tallies[facet];
    LIST_SORT(tallies, commonest_first);
    size_t i = 0;
    if (query->lists_facet) {
        i = query->page <= MOST_USES ? (query->page - 1) * VALUES_ON_A_PAGE : tallies->count;
    }
    for (const size_t end = i + VALUES_ON_A_PAGE; i < tallies->count; i++) {
        mlr_choice_t choice = {.value = value_of(counting, facet, tallies->items[i]),
                               .count = tallies->items[i]->count};
        if (!choice.value || !merge_by_label(counting, &choice)) {
            continue;
        }
        if (query->lists_facet ? i >= end : choices->count == VALUES_SHOWN) {
            return true;
        }
        insert_by_count(counting->loader->db->pool, choices, choice);
    }
    return false;
}

void facets_choose(counting_t *counting, mlr_results_t *results)
{
    for (mlr_facet_t facet = 0; facet < MLR_FACET_COUNT; facet++) {
        results->has_more_values[facet] = choose_values(counting, facet, &results->facets[facet]);
    }
    apr_pool_destroy(counting->pool);
}
