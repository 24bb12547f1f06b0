/* Ids break ties, so copies of an index agree. */
#include "index/search/order.h"

#include "util/pool.h"

/* Fewer hits are ranked quickly in any case. */
enum { MANY_HITS = 10000 };

/* Ranking needs nothing of `records`, which would add a third to its cost. */
static const char FROM_WORDS_ALONE[] =
    "FROM words WHERE words MATCH ?1 AND +rowid NOT IN (SELECT id FROM records WHERE NOT is_shown)";

/* bm25() gives no weight to a word that over half of the records have, but costs as much. */
static bool is_weightless(index_t *db, const expressions_t *words)
{
    static const char count[] =
        "SELECT count(*) FROM (SELECT 1 FROM words WHERE words MATCH ? LIMIT ? + 1)";
    if (!words->needs_each ||
        database_number(db, count, "ti", words->finds, (int64_t)MANY_HITS) <= MANY_HITS) {
        return false;
    }
    const int64_t half = database_number(db, "SELECT count(*) / 2 FROM words_docsize", "");
    return database_number(db, count, "ti", words->finds, half) > half;
}

static const char *sql_by_rank(index_t *db, const match_t *match)
{
    const char *rank = "bm25(words, 2, 1)";
    if (is_weightless(db, &match->words)) {
        rank = "CASE WHEN words.rowid IN (SELECT rowid FROM words ('titles : (' || ?1 || ')'))"
               " THEN bm25(words, 2, 1) ELSE 0 END";
    }
    return pool_strcat(db->pool, "SELECT words.rowid ",
                       match->has_only_words ? FROM_WORDS_ALONE : match->from_where, " ORDER BY ",
                       rank, ", words.rowid LIMIT ?2 OFFSET ?3", NULL);
}

sqlite3_stmt *order_ids(index_t *db, const match_t *match, mlr_sort_t sort, size_t most,
                        size_t offset)
{
    if (sort == MLR_SORT_RANK && match->words.ranks) {
        return database_query(db, sql_by_rank(db, match), "tzz", match->words.ranks, most, offset);
    }
    const char *order = sort == MLR_SORT_DATE ? "date DESC, id DESC" : "sort_title NULLS LAST, id";
    const char *sql = pool_strcat(db->pool, "SELECT id ", match->from_where, " ORDER BY ", order,
                                  " LIMIT ?2 OFFSET ?3", NULL);
    return database_query(db, sql, "tzz", match->words.finds, most, offset);
}
