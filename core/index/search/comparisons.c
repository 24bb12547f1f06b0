/* A value reaches the SQL only as the numbers that were read from it. */
#include "index/search/comparisons.h"

#include "index/store/schema.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/reuse.h"

enum { OLDEST = 120, LAST_YEAR = 9999 };

static const char *of_age(apr_pool_t *pool, const char *text)
{
    int age = 0;
    if (!scan_number(&text, 1, 3, &age) || *text || age > OLDEST) {
        return NULL;
    }
    return pool_printf(pool, "%s >> %d & 1", age < AGES_IN_A_NUMBER ? "ages" : "old_ages",
                       age % AGES_IN_A_NUMBER);
}

static const char *of_minutes(apr_pool_t *pool, const char *text)
{
    int minutes = 0;
    if (!scan_number(&text, 1, 9, &minutes) || *text || minutes == 0) {
        return NULL;
    }
    return pool_printf(pool, "minutes BETWEEN 1 AND %d", minutes);
}

static const char *of_reuse(apr_pool_t *pool, const char *text)
{
    static const struct {
        const char *name;
        int bit;
    } uses[] = {{"share", REUSE_SHARE}, {"adapt", REUSE_ADAPT}, {"commercial", REUSE_COMMERCIAL}};
    for (size_t i = 0; i < COUNT_OF(uses); i++) {
        if (text_equals(text, uses[i].name)) {
            return pool_printf(pool, "reuse & %d", uses[i].bit);
        }
    }
    return NULL;
}

/* A date is ISO 8601, so all of a year sort between its number and that with a tilde. The plus
 * keeps SQLite from going through the index of dates for what is likely a wide range. */
static const char *of_year(apr_pool_t *pool, const char *text)
{
    int first = 0;
    int last = LAST_YEAR;
    const bool has_first = scan_number(&text, 1, 4, &first);
    bool has_last = false;
    text = text_skip_spaces(text);
    const char *rest = skip_prefix_nocase(text, *text == '-' ? "-" : "–");
    if (rest) {
        text = text_skip_spaces(rest);
        has_last = scan_number(&text, 1, 4, &last);
    } else {
        last = first;
    }
    if (*text || (!has_first && !has_last) || first > last) {
        return NULL;
    }
    return pool_printf(pool, "+date BETWEEN '%04d' AND '%04d~'", first, last);
}

static const struct {
    const char *(*condition)(apr_pool_t *pool, const char *text);
    const char *answerable;
    const char *fault;
} comparisons[MLR_FILTER_COUNT] = {
    [MLR_FILTER_AGE] = {of_age, HAS_AGES, "age must be a whole number from 0 to 120"},
    [MLR_FILTER_MINUTES] = {of_minutes, HAS_MINUTES, "minutes must be a whole number from 1"},
    [MLR_FILTER_REUSE] = {of_reuse, HAS_REUSE, "reuse must be share, adapt or commercial"},
    [MLR_FILTER_YEAR] = {of_year, HAS_DATE, "year must be like 2015, 2010-2020 or 2010-"},
};

const char *comparison_condition(index_t *db, const mlr_filter_t *filter)
{
    const char *value = text_trim(db->pool, filter->value);
    const char *condition = value ? comparisons[filter->facet].condition(db->pool, value) : NULL;
    if (!condition) {
        database_fail(db, MLR_INDEX_BAD_QUERY, comparisons[filter->facet].fault);
    }
    return condition;
}

const char *comparison_answerable(mlr_facet_t filter)
{
    return comparisons[filter].answerable;
}
