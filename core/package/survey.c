/* Looks for a package's records: in the manifest, in the members that it names, and failing that
 * in every XML member.
 *
 * A fault of the ZIP file ends the survey. A member that is not well formed only gets a note, and
 * becomes the package's failure if nothing else is found. */
#include "package/arrange.h"
#include "package/digests.h"
#include "package/path.h"
#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"

/* How much is read of a member that may be anything, to see whether a record begins. */
enum { GLANCE_SIZE = 4096 };

enum { LONGEST_QUOTATION = 200 };

typedef struct {
    package_t *package;
    apr_pool_t *scratch;
    mlr_result_t failure;
    mlr_result_t first_broken;

    /* Of the member that is being searched. */
    member_t *member;
    const xml_element_t *holder;
    buffer_t digests;
    package_record_list_t found;
} survey_t;

static bool goes_on(survey_t *survey)
{
    budget_step();
    if (survey->failure.status == MLR_OK && budget_status() != BUDGET_KEPT) {
        survey->failure = (mlr_result_t){.status = MLR_OVER_BUDGET, .line = 1};
    }
    return survey->failure.status == MLR_OK;
}

static void note(const survey_t *survey, const member_t *member, int line, const char *cause,
                 const char *value)
{
    const mlr_note_sink_t *notes = &survey->package->search.notes;
    if (notes->take) {
        const mlr_note_t dropped = {
            .member = member_label(survey->scratch, member),
            .line = line,
            .element = "document",
            .action = MLR_NOTE_DROPPED,
            .cause = cause,
            .value = text_excerpt(survey->scratch, value, LONGEST_QUOTATION),
        };
        note_send(notes, survey->scratch, dropped);
    }
}

/* Dublin Core has its title in the root, and LOM and MODS one level further down. */
static bool has_title(const xml_element_t *root)
{
    FOR_EACH_CHILD (child, root) {
        if (xml_text(xml_is(child, "title") ? child : xml_child(child, "title"))) {
            return true;
        }
    }
    return false;
}

static const char *list_record(void *baton, const xml_found_t *found)
{
    survey_t *survey = baton;
    const package_t *package = survey->package;
    package_record_t *record = pool_alloc(package->pool, sizeof *record);
    *record = (package_record_t){
        .member = survey->member,
        .sequence = survey->found.count,
        .ordinal = found->ordinal,
        .holder = survey->holder,
    };
    if (found->root) {
        record->digest = digest_at(&survey->digests, found->position);
        record->has_title = has_title(found->root);
    }
    if (found->header) {
        const char *identifier = found->header->identifier;
        record->digest = digest_add(record->digest, identifier, strlen(identifier));
        record->ordinal = 0;
    } else if (package->manifest && survey->member == package->manifest_member) {
        record->holder = manifest_holder_at(package->manifest, found->position);
    }
    LIST_ADD(package->pool, &survey->found, record);
    return NULL;
}

/* Adds the records of a document to the package's, if it is well formed. */
static xml_outcome_t list_records(survey_t *survey, const xml_source_t *source)
{
    package_t *package = survey->package;
    const xml_search_t search = {
        .shapes = package->search.shapes,
        .max_size = SIZE_MAX,
        .take = list_record,
        .baton = survey,
    };
    survey->found = (package_record_list_t){0};
    const xml_outcome_t outcome = xml_find_records(survey->scratch, source, &search);
    if (!outcome.error) {
        LIST_ADD_ALL(package->pool, &package->records, &survey->found);
    }
    return outcome;
}

/* The source lasts until the next call. */
static bool inflate(survey_t *survey, member_t *member, uint64_t most, xml_source_t *source)
{
    if (!goes_on(survey)) {
        return false;
    }
    apr_pool_clear(survey->scratch);
    buffer_t content = buffer_make(survey->scratch);
    survey->failure = archive_read(survey->package->archive, member, most, &content);
    *source = (xml_source_t){.bytes = content.data,
                             .length = content.length,
                             .has_system_failed = survey->package->source->has_system_failed};
    return survey->failure.status == MLR_OK;
}

static mlr_result_t malformed(const survey_t *survey, const xml_outcome_t *outcome)
{
    apr_pool_t *pool = survey->package->pool;
    return (mlr_result_t){
        .status = MLR_MALFORMED,
        .detail = pool_strdup(pool, outcome->error),
        .line = outcome->error_line,
        .member = member_label(pool, survey->member),
    };
}

/* `is_named` says that the member is meant to hold metadata, so that it matters if it has none. */
static void search_member(survey_t *survey, member_t *member, const xml_element_t *holder,
                          bool is_named)
{
    package_t *package = survey->package;
    xml_source_t source;
    if (member->is_settled || !inflate(survey, member, UINT64_MAX, &source)) {
        return;
    }
    member->is_settled = true;
    const bool is_manifest = member == package->manifest_member;
    if (is_manifest) {
        package->manifest = manifest_read(package->pool, &source);
    }
    survey->member = member;
    survey->holder = holder;
    survey->digests = digests_of_elements(survey->scratch, &source);
    const xml_outcome_t outcome = list_records(survey, &source);
    if (!goes_on(survey)) {
        return;
    }
    if (outcome.error && outcome.is_ours && is_manifest) {
        /* Without the records in it, the rest would pass for the whole package. */
        survey->failure = malformed(survey, &outcome);
    } else if (outcome.error) {
        note(survey, member, outcome.error_line, "the member is not well formed", outcome.error);
        if (survey->first_broken.status == MLR_OK) {
            survey->first_broken = malformed(survey, &outcome);
        }
    } else if (!outcome.has_elements) {
        note(survey, member, 1, "the member does not start as XML", NULL);
    } else if (!outcome.is_ours && is_named && !is_manifest) {
        note(survey, member, 1, "the manifest names the member, but it holds no record", NULL);
    }
}

/* Searches the member if a record begins near its start. */
static void glance_at(survey_t *survey, member_t *member, const xml_element_t *holder)
{
    xml_source_t start;
    if (member->is_settled || member->inflated > 0 ||
        !inflate(survey, member, GLANCE_SIZE, &start)) {
        return;
    }
    const xml_search_t search = {
        .shapes = survey->package->search.shapes, .max_size = SIZE_MAX, .sample_size = 1};
    const xml_outcome_t outcome = xml_find_records(survey->scratch, &start, &search);
    /* A resource's file need not be metadata, but in a search of all members any may be. */
    const bool is_broken = outcome.error || (!outcome.has_elements && !holder);
    if (outcome.is_ours || (is_broken && start.length == member->size)) {
        search_member(survey, member, holder, false);
    } else if (start.length == member->size) {
        member->is_settled = true;
    }
}

/* NULL, with a note, if there is none. Authors write names both as URLs and as they are. */
static member_t *member_named(survey_t *survey, const reference_t *reference)
{
    package_t *package = survey->package;
    const member_t *from = package->manifest_member;
    const char *href = manifest_based(package->manifest, reference);
    const char *spellings[] = {path_of_url(survey->scratch, href), href};
    const char *cause = "the manifest names a file outside the package";
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const char *name = path_resolve(survey->scratch, from->name, spellings[i]);
        if (!name) {
            break;
        }
        member_t *member = archive_find(package->archive, name);
        if (member) {
            return member;
        }
        cause = "the manifest names a member that is missing";
    }
    note(survey, from, reference->element->line, cause, reference->href);
    return NULL;
}

static void follow_locations(survey_t *survey, bool are_of_package)
{
    const manifest_t *manifest = survey->package->manifest;
    FOR_EACH (const reference_t, location, &manifest->locations) {
        const xml_element_t *holder = location->holder;
        const bool is_of_package = holder == manifest->root || holder == manifest->organization;
        if (is_of_package != are_of_package || !goes_on(survey)) {
            continue;
        }
        member_t *member = member_named(survey, location);
        if (member) {
            search_member(survey, member, holder, true);
        }
    }
}

static void follow_references(survey_t *survey)
{
    /* A member that is named twice goes to the first who names it, so the package comes first. */
    follow_locations(survey, true);
    follow_locations(survey, false);
    FOR_EACH (const reference_t, file, &survey->package->manifest->files) {
        if (!path_is_xml(file->href) || !goes_on(survey)) {
            continue;
        }
        member_t *member = member_named(survey, file);
        if (member) {
            glance_at(survey, member, file->holder);
        }
    }
}

/* The glances come first, so that large members of another kind do not use up the limit. */
static void search_all_members(survey_t *survey)
{
    const package_t *package = survey->package;
    archive_t *archive = package->archive;
    FOR_EACH (member_t, member, &archive->members) {
        const bool has_room = archive_has_room(archive, member, GLANCE_SIZE);
        if (path_is_xml(member->name) && (has_room || package->records.count > 0)) {
            glance_at(survey, member, NULL);
        }
    }
    FOR_EACH (member_t, member, &archive->members) {
        if (!path_is_xml(member->name) || member->is_settled || !goes_on(survey)) {
            continue;
        }
        if (archive_has_room(archive, member, UINT64_MAX)) {
            search_member(survey, member, NULL, false);
        } else {
            note(survey, member, 1, "the limit on size leaves no room to search the member", NULL);
        }
    }
}

/* Several folders with a manifest each are a collection, for which none of them speaks. */
static member_t *find_manifest(const archive_t *archive)
{
    member_t *in_folder = NULL;
    size_t folders = 0;
    FOR_EACH (member_t, member, &archive->members) {
        if (text_equals_nocase(member->name, "imsmanifest.xml")) {
            return member;
        }
        if (text_equals_nocase(strchr(member->name, '/'), "/imsmanifest.xml")) {
            in_folder = member;
            folders++;
        }
    }
    if (folders > 1) {
        return NULL;
    }
    return in_folder;
}

static mlr_result_t conclude(survey_t *survey)
{
    if (goes_on(survey)) {
        package_arrange(survey->package);
    }
    apr_pool_destroy(survey->scratch);
    if (!goes_on(survey) || survey->package->records.count > 0) {
        return survey->failure;
    }
    if (survey->first_broken.status != MLR_OK) {
        return survey->first_broken;
    }
    return (mlr_result_t){.status = MLR_NO_RECORD, .line = 1};
}

mlr_result_t package_survey_zip(package_t *package)
{
    archive_t *archive = pool_alloc(package->pool, sizeof *archive);
    *archive = (archive_t){
        .pool = package->pool,
        .source = package->source,
        .max_size = package->search.max_size,
        .watcher = package->watcher,
    };
    package->archive = archive;
    survey_t survey = {.package = package, .failure = archive_open(archive)};
    apr_pool_create(&survey.scratch, package->pool);
    package->manifest_member = find_manifest(archive);
    if (package->manifest_member) {
        search_member(&survey, package->manifest_member, NULL, true);
    }
    if (package->manifest) {
        follow_references(&survey);
    }
    if (package->records.count == 0) {
        search_all_members(&survey);
    }
    return conclude(&survey);
}

bool package_survey_manifest(package_t *package)
{
    package->manifest = manifest_read(package->pool, package->source);
    if (!package->manifest) {
        return false;
    }
    survey_t survey = {.package = package};
    apr_pool_create(&survey.scratch, package->pool);
    const bool is_whole = !list_records(&survey, package->source).error;
    conclude(&survey);
    return is_whole;
}
