/* Reads a surveyed package's members again, and hands over the records that the survey has kept.
 * The list is taken in runs: records that follow each other in one member need one reading of it.
 */
#include "package/package.h"

typedef struct {
    const package_t *package;
    const package_handler_t *handler;
    size_t next; /* in the package's list */
    size_t end;  /* of the run */
    size_t sequence;
} visit_t;

static const char *take_found(void *baton, const xml_found_t *found)
{
    visit_t *visit = baton;
    const package_record_list_t *records = &visit->package->records;
    const size_t sequence = visit->sequence++;
    if (visit->next == visit->end || records->items[visit->next]->sequence != sequence) {
        return NULL;
    }
    const package_record_t *record = records->items[visit->next++];
    xml_found_t placed = *found;
    placed.is_last = visit->next == records->count;
    if (record->ordinal > 0) {
        placed.ordinal = record->ordinal;
    }
    return visit->handler->take(visit->handler->baton, record, &placed);
}

static size_t end_of_run(const visit_t *visit)
{
    package_record_t *const *records = visit->package->records.items;
    size_t end = visit->next + 1;
    while (end < visit->handler->count && !records[end - 1]->stand_in &&
           records[end]->member == records[end - 1]->member &&
           records[end]->sequence > records[end - 1]->sequence) {
        end++;
    }
    return end;
}

static xml_outcome_t visit_run(visit_t *visit, apr_pool_t *pool)
{
    const package_t *package = visit->package;
    const package_record_t *first = package->records.items[visit->next];
    xml_search_t search = {
        .shapes = package->search.shapes,
        .max_size = SIZE_MAX,
        .copies_xml = visit->handler->copies_xml,
        .take = take_found,
        .baton = visit,
    };
    /* Only the member of the package's own record can come twice, and its repairs are told once. */
    const package_record_t *whole = package->whole;
    if (!whole || first == whole || whole->stand_in || first->member != whole->member) {
        search.notes = visit->handler->notes;
    }
    visit->end = end_of_run(visit);
    visit->sequence = 0;
    visit->handler->enter(visit->handler->baton, first->member);

    xml_source_t source = *package->source;
    if (first->stand_in) {
        source = (xml_source_t){.bytes = first->stand_in, .length = strlen(first->stand_in)};
    } else if (first->member) {
        buffer_t content = buffer_make(pool);
        const mlr_result_t read =
            archive_read(package->archive, first->member, UINT64_MAX, &content);
        if (read.status != MLR_OK) {
            return (xml_outcome_t){.error = read.detail, .error_line = 1};
        }
        source = (xml_source_t){.bytes = content.data,
                                .length = content.length,
                                .has_system_failed = source.has_system_failed};
    }
    return xml_find_records(pool, &source, &search);
}

xml_outcome_t package_visit(const package_t *package, const package_handler_t *handler)
{
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, package->pool);
    visit_t visit = {.package = package, .handler = handler};
    while (visit.next < handler->count) {
        const xml_outcome_t outcome = visit_run(&visit, pool);
        if (outcome.error) {
            return (xml_outcome_t){
                .is_ours = true, .error = outcome.error, .error_line = outcome.error_line};
        }
        if (visit.next < visit.end) {
            return (xml_outcome_t){
                .is_ours = true, .error = "the file changed while it was read", .error_line = 1};
        }
        apr_pool_clear(pool);
    }
    apr_pool_destroy(pool);
    return (xml_outcome_t){.is_ours = true};
}
