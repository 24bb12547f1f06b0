/* A look at the start of a document, for its entry in a catalog or a sitemap. */
#include "pipeline/allowance.h"
#include "pipeline/reading.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/language.h"

/* What is read of a file for its entry, from where its first record begins. */
enum { SAMPLE_SIZE = 256 * 1024 };
enum { LONGEST_TITLE = 300, LONGEST_RESOURCE = 2000 };

typedef struct {
    reading_t reading;
    mlr_entry_t *entry;
    const xml_found_t *first;
} inspection_t;

static void describe_entry(void *baton)
{
    const inspection_t *inspection = baton;
    apr_pool_t *pool = inspection->reading.pool;
    mlr_entry_t *entry = inspection->entry;
    const record_t *record = reading_record(&inspection->reading, inspection->first);
    const summary_t *summary = record_summary(record);
    const value_t *title = LIST_FIRST(&summary->titles);
    if (title) {
        entry->title = text_excerpt(pool, title->text, LONGEST_TITLE);
        entry->language = pool_strdup(pool, language_shortest(pool, title->language));
    }
    if (strlen(record->resource) <= LONGEST_RESOURCE) {
        entry->resource = pool_strdup(pool, record->resource);
    }
}

static const char *count_record(void *baton, const xml_found_t *found)
{
    inspection_t *inspection = baton;
    if (!found->root) {
        return NULL;
    }
    inspection->entry->records++;
    if (inspection->entry->records == 1) {
        /* A record that is over the budget is listed under its file's name. */
        inspection->first = found;
        budget_run(describe_entry, inspection);
    }
    return NULL;
}

mlr_result_t mlr_inspect(const mlr_document_t *document, mlr_entry_t *entry, apr_pool_t *pool)
{
    inspection_t inspection = {.reading = reading_begin(document, pool), .entry = entry};
    xml_search_t search = reading_search(&inspection.reading);
    search.sample_size = 1;
    if (entry) {
        search.sample_size = SAMPLE_SIZE;
        search.take = count_record;
        search.baton = &inspection;
    }
    budget_t budget = allowance_budget(document);
    budget_begin(&budget);
    const xml_outcome_t outcome = xml_find_records(pool, &inspection.reading.source, &search);
    budget_end();
    if (entry) {
        entry->is_partial = outcome.is_partial;
        if (entry->is_partial || entry->records > 1) {
            entry->resource = NULL;
        }
    }
    return reading_result(&inspection.reading, &outcome);
}
