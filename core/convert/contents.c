/* Tells packages from other documents, and gives each of their records its context.
 *
 * A package's record names its parts, but comes before them. So where there are parts, all records
 * are first read once for their titles and the IRIs of their resources. */
#include "convert/contents.h"

#include "convert/allowance.h"
#include "convert/outline.h"
#include "util/pool.h"
#include "util/text.h"

/* How far into a document a manifest's root is looked for. Long comments may come first. */
enum { START_SIZE = 16 * 1024 };

enum { LONGEST_QUOTATION = 200, LONGEST_TITLE = 300 };

typedef struct {
    reading_t *reading;
    const xml_search_t *search;
    const package_record_t *record; /* the one being named */
    const xml_found_t *found;
} visit_t;

static void grow_budget(void *baton, size_t size)
{
    reading_t *reading = baton;
    reading->size = size;
    const budget_t limits = allowance_budget(reading->document->options, size);
    reading->budget->memory_limit = limits.memory_limit;
    if (reading->budget->time_limit > 0) {
        reading->budget->time_limit = limits.time_limit;
    }
}

static void note_in_member(void *baton, const mlr_note_t *note)
{
    const reading_t *reading = baton;
    mlr_note_t placed = *note;
    placed.member = reading->member;
    reading->document->notes.take(reading->document->notes.baton, &placed);
}

static package_t *new_package(reading_t *reading)
{
    package_t *package = pool_alloc(reading->pool, sizeof *package);
    *package = (package_t){
        .pool = reading->pool,
        .source = &reading->source,
        .search = reading_search(reading),
        .watcher = {grow_budget, reading},
    };
    package->search.notes = reading->document->notes;
    return package;
}

static mlr_result_t open_zip(reading_t *reading)
{
    const mlr_options_t *options = reading->document->options;
    reading->package = new_package(reading);
    if (reading->notes.take) {
        reading->notes = (mlr_note_sink_t){note_in_member, reading};
    }
    mlr_result_t result = package_survey_zip(reading->package);
    if (result.status == MLR_NO_RECORD) {
        result.detail = "the ZIP file holds no LOM, MODS or Dublin Core record";
    } else if (result.status == MLR_TOO_LARGE && !result.detail) {
        result.detail = mlr_result_too_large(reading->pool, options).detail;
    } else if (result.status == MLR_OVER_BUDGET) {
        result.detail = allowance_explain(reading->pool, options, reading->size, budget_status());
    }
    return result;
}

/* Whatever is wrong with a loose manifest is found again when it is read as any document is. */
static mlr_result_t open_manifest(reading_t *reading)
{
    package_t *package = new_package(reading);
    if (reading->size > package->search.max_size || !package_survey_manifest(package)) {
        return (mlr_result_t){.status = MLR_OK};
    }
    const reference_t *location = LIST_FIRST(&package->manifest->locations);
    if (package->records.count > 0) {
        reading->package = package;
    } else if (location) {
        const char *detail = pool_printf(
            reading->pool,
            "the manifest holds no LOM, MODS or Dublin Core record, but names \"%s\": convert "
            "that file, or the ZIP file with both",
            text_excerpt(reading->pool, location->href, LONGEST_QUOTATION));
        return (mlr_result_t){
            .status = MLR_NO_RECORD, .detail = detail, .line = location->element->line};
    }
    return (mlr_result_t){.status = MLR_OK};
}

/* Goes by the word's rarest letter, which takes a tenth of the time of memmem(). */
static bool mentions_manifest(const char *bytes, size_t length)
{
    const size_t before = strlen("mani");
    const char *end = bytes + length;
    for (const char *at = memchr(bytes, 'f', length); at;
         at = memchr(at + 1, 'f', (size_t)(end - at - 1))) {
        if ((size_t)(at - bytes) >= before && (size_t)(end - at) >= strlen("fest") &&
            memcmp(at - before, "manifest", strlen("manifest")) == 0) {
            return true;
        }
    }
    return false;
}

mlr_result_t contents_open(reading_t *reading, budget_t *budget)
{
    reading->budget = budget;
    if (reading->stored) {
        return (mlr_result_t){.status = MLR_OK};
    }
    buffer_t scratch = buffer_make(reading->pool);
    size_t length = START_SIZE;
    const char *start = xml_source_read(&reading->source, 0, &length, &scratch);
    if (starts_as_zip(start, length)) {
        return open_zip(reading);
    }
    /* This spares other documents a second parser. A NUL is the sign of UTF-16. */
    if (length > 0 && (mentions_manifest(start, length) || memchr(start, '\0', length))) {
        return open_manifest(reading);
    }
    return (mlr_result_t){.status = MLR_OK};
}

static void enter_member(void *baton, const member_t *member)
{
    const visit_t *visit = baton;
    if (member) {
        visit->reading->member = member_label(visit->reading->pool, member);
    }
}

static void name_record(void *baton)
{
    const visit_t *visit = baton;
    reading_t *reading = visit->reading;
    const record_t *record = reading_record(reading, visit->found);
    const char *resource = record->resource;
    const summary_t *summary = record_summary(record);
    const char *title = value_string(LIST_FIRST(&summary->titles));
    title = title ? title : visit->record->title.text;
    reading->titles[visit->record->position - 1] =
        pool_strdup(reading->pool, text_excerpt(record->pool, title, LONGEST_TITLE));
    if (visit->record == reading->package->whole) {
        reading->whole = pool_strdup(reading->pool, resource);
    } else if (visit->record->is_part) {
        LIST_ADD(reading->pool, &reading->parts, pool_strdup(reading->pool, resource));
    }
}

/* A record that is over the budget gets no name. It is reported when it is converted. */
static const char *take_for_name(void *baton, const package_record_t *record,
                                 const xml_found_t *found)
{
    visit_t *visit = baton;
    visit->record = record;
    visit->found = found;
    budget_run(name_record, visit);
    return NULL;
}

static void name_records(reading_t *reading)
{
    reading->titles = pool_calloc(reading->pool, reading->package->records.count * sizeof(char *));
    reading_t quiet = *reading;
    quiet.notes = (mlr_note_sink_t){0};
    quiet.used_names = apr_hash_make(reading->pool);
    visit_t visit = {.reading = &quiet};
    const package_handler_t handler = {
        .enter = enter_member,
        .take = take_for_name,
        .baton = &visit,
        .count = reading->package->records.count,
    };
    package_visit(reading->package, &handler);
    reading->whole = quiet.whole;
    reading->parts = quiet.parts;
}

static const char *take_in_context(void *baton, const package_record_t *record,
                                   const xml_found_t *found)
{
    const visit_t *visit = baton;
    reading_t *reading = visit->reading;
    reading->context =
        (record_context_t){.title = record->title.text, .title_language = record->title.language};
    if (record == reading->package->whole) {
        reading->context.package_kind = manifest_kind(reading->package->manifest);
        reading->context.parts = reading->parts;
        reading->context.outline = outline_of_package(reading->package, reading->titles);
    } else if (record->is_part) {
        reading->context.whole = reading->whole;
        reading->context.whole_title = reading->titles ? reading->titles[0] : NULL;
    }
    return visit->search->take(visit->search->baton, found);
}

xml_outcome_t contents_find(reading_t *reading, const xml_search_t *search)
{
    const package_t *package = reading->package;
    if (reading->stored && !reading->stored->xml) {
        const xml_found_t deleted = {.pool = reading->pool, .is_last = true};
        return (xml_outcome_t){.is_ours = true, .error = search->take(search->baton, &deleted)};
    }
    if (!package) {
        return xml_find_records(reading->pool, &reading->source, search);
    }
    if (!search->take) {
        return (xml_outcome_t){.is_ours = true};
    }
    visit_t visit = {.reading = reading, .search = search};
    package_handler_t handler = {
        .enter = enter_member,
        .take = take_in_context,
        .baton = &visit,
        .notes = search->notes,
        .copies_xml = search->copies_xml,
        .count = package->records.count,
    };
    if (search->sample_size > 0) {
        handler.count = 1;
    } else if (package->whole && package->records.count > 1) {
        name_records(reading);
    }
    return package_visit(package, &handler);
}
