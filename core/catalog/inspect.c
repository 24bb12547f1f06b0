/* A look at the start of a document, for its entry in a catalog or a sitemap. */
#include "catalog/hit.h"
#include "convert/allowance.h"
#include "convert/alternates.h"
#include "convert/contents.h"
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
    entry->hit = hit_copy(pool, hit_of_summary(record->pool, summary, MOST_SHOWN_VALUES));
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

/* A package is one thing, whatever its parts. Without a record of its own, it is a list. */
static void count_package(const package_t *package, mlr_entry_t *entry)
{
    entry->is_package = true;
    if (package->whole) {
        return;
    }
    entry->records = package->records.count;
    if (package->manifest && entry->records > 1) {
        const char *title = manifest_title(package->manifest, package->manifest->root).text;
        if (title) {
            entry->title = text_excerpt(package->pool, title, LONGEST_TITLE);
            entry->language = NULL;
            entry->resource = NULL;
            entry->hit = NULL;
            entry->records = 1;
        }
    }
}

static mlr_result_t take_sample(inspection_t *inspection)
{
    reading_t *reading = &inspection->reading;
    mlr_entry_t *entry = inspection->entry;
    xml_search_t search = reading_search(reading);
    search.sample_size = 1;
    if (entry) {
        search.sample_size = SAMPLE_SIZE;
        search.take = count_record;
        search.baton = inspection;
    }
    const xml_outcome_t outcome = contents_find(reading, &search);
    if (entry) {
        if (reading->package) {
            count_package(reading->package, entry);
        }
        entry->is_partial = outcome.is_partial;
        if (entry->is_partial || entry->records > 1) {
            entry->resource = NULL;
        }
    }
    return reading_result(reading, &outcome);
}

mlr_result_t mlr_inspect(const mlr_document_t *document, mlr_entry_t *entry, apr_pool_t *pool)
{
    inspection_t inspection = {.reading = reading_begin(document, NULL, pool), .entry = entry};
    budget_t budget = allowance_budget(document->options, document->length);
    budget_begin(&budget);
    mlr_result_t result = contents_open(&inspection.reading, &budget);
    if (result.status == MLR_OK) {
        result = take_sample(&inspection);
    }
    budget_end();
    if (entry) {
        entry->page = url_of_page(pool, document);
        entry->is_broken = result.status != MLR_OK;
    }
    return result;
}
