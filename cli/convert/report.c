/* Gathers the report, and has a format write it. Counts are kept in memory and places in the
 * spool, so that a record costs only its sighting_t. */
#include "report.h"

#include <apr_hash.h>
#include <apr_strings.h>

#include "shared_iris.h"
#include "spool.h"
#include "util/text.h"

/* Records can have elements of any name, so the kinds of note need a bound too. */
enum { MOST_KINDS = 10000, MOST_PLACES_OF_A_KIND = 100 };

typedef enum {
    FAILED,
    DROPPED,
    REPAIRED,
    UNMAPPED,
    SHARED_IRIS,
    WITHOUT_TITLE,
    WITHOUT_LICENSE,
    WITHOUT_LOCATION,
    SECTIONS,
} section_t;

static const report_section_t sections[SECTIONS] = {
    [FAILED] = {"failed_files", "Files that failed", NULL, "cause"},
    [DROPPED] = {"dropped", "Dropped: unusable as written", "kind", "value"},
    [REPAIRED] = {"repaired", "Repaired: read in spite of a fault", "kind", "value"},
    [UNMAPPED] = {"unmapped", "Unmapped: not carried by this profile", "kind", "value"},
    [SHARED_IRIS] = {"shared_iris", "IRIs that records with different titles share", "iri",
                     "title"},
    [WITHOUT_TITLE] = {"without_title", "Records without a title", NULL, "title"},
    [WITHOUT_LICENSE] = {"without_license", "Records without a licence", NULL, "title"},
    [WITHOUT_LOCATION] = {"without_location", "Records without a location", NULL, "title"},
};

static const section_t section_of_action[] = {
    [MLR_NOTE_DROPPED] = DROPPED,
    [MLR_NOTE_REPAIRED] = REPAIRED,
    [MLR_NOTE_UNMAPPED] = UNMAPPED,
};

/* All the notes of one kind. */
typedef struct {
    report_finding_t finding; /* its subject is "element: cause" */
    off_t offsets[MOST_PLACES_OF_A_KIND];
} kind_t;

struct report {
    apr_pool_t *pool;
    apr_pool_t *scratch; /* cleared after each entry */
    spool_t *spool;
    size_t counts[SECTIONS]; /* of the plain lists */
    LIST_OF(kind_t) kinds[SECTIONS];
    apr_hash_t *kinds_by_key;
    buffer_t key; /* reused for each note, so that counting one allocates nothing */
    buffer_t sightings;

    const report_format_t *format;
    report_cursor_t cursor;
};

report_t *report_new(apr_pool_t *pool)
{
    report_t *report = apr_palloc(pool, sizeof *report);
    *report = (report_t){
        .pool = pool,
        .kinds_by_key = apr_hash_make(pool),
        .key = buffer_make(pool),
        .sightings = buffer_make(pool),
        .spool = spool_open(pool),
    };
    if (!report->spool || apr_pool_create(&report->scratch, pool) != APR_SUCCESS) {
        return NULL;
    }
    return report;
}

static off_t add_entry(report_t *report, place_t place, spool_entry_t entry)
{
    entry.place = place_text(report->scratch, place);
    if (entry.text) {
        entry.text = mlr_printable(report->scratch, entry.text);
    }
    const off_t offset = spool_add(report->spool, &entry);
    apr_pool_clear(report->scratch);
    return offset;
}

static const char *key_of(report_t *report, const char *element, const mlr_note_t *note)
{
    buffer_t *key = &report->key;
    key->length = 0;
    buffer_add_part(key, "", sections[section_of_action[note->action]].token);
    buffer_add_part(key, ": ", element);
    buffer_add_part(key, ": ", note->cause);
    /* `lifeCycle` and IMS MD's `lifecycle` are one element. */
    for (size_t i = 0; i < key->length; i++) {
        key->data[i] = to_lower(key->data[i]);
    }
    return buffer_text(key);
}

static kind_t *kind_of(report_t *report, const mlr_note_t *note)
{
    apr_pool_t *pool = report->pool;
    const char *element = note->element;
    const char *key = key_of(report, element, note);
    kind_t *kind = apr_hash_get(report->kinds_by_key, key, APR_HASH_KEY_STRING);
    if (!kind && apr_hash_count(report->kinds_by_key) >= MOST_KINDS) {
        element = "other elements";
        key = key_of(report, element, note);
        kind = apr_hash_get(report->kinds_by_key, key, APR_HASH_KEY_STRING);
    }
    if (!kind) {
        kind = apr_palloc(pool, sizeof *kind);
        *kind = (kind_t){.finding.subject = apr_pstrcat(pool, element, ": ", note->cause, NULL)};
        apr_hash_set(report->kinds_by_key, apr_pstrdup(pool, key), APR_HASH_KEY_STRING, kind);
        LIST_ADD(pool, &report->kinds[section_of_action[note->action]], kind);
    }
    return kind;
}

void report_add_note(report_t *report, const char *file, const mlr_note_t *note)
{
    kind_t *kind = kind_of(report, note);
    if (kind->finding.count < MOST_PLACES_OF_A_KIND) {
        const place_t place = {file, note->member, note->line};
        kind->offsets[kind->finding.count] =
            add_entry(report, place, (spool_entry_t){.text = note->value});
    }
    kind->finding.count++;
}

static void list_in(report_t *report, spool_entry_t *entry, section_t section)
{
    entry->sections |= (unsigned char)(1U << section);
    report->counts[section]++;
}

void report_add_record(report_t *report, const char *file, const mlr_facts_t *facts)
{
    spool_entry_t entry = {.text = facts->title, .resource = facts->resource};
    if (!facts->title) {
        list_in(report, &entry, WITHOUT_TITLE);
    }
    if (!facts->has_license) {
        list_in(report, &entry, WITHOUT_LICENSE);
    }
    if (!facts->has_location) {
        list_in(report, &entry, WITHOUT_LOCATION);
    }
    const off_t offset = add_entry(report, (place_t){file, facts->member, facts->line}, entry);
    if (facts->resource && facts->title) {
        shared_iris_add(&report->sightings, facts->resource, facts->title, offset);
    }
}

void report_add_failure(report_t *report, place_t place, const char *cause)
{
    spool_entry_t entry = {.text = cause};
    list_in(report, &entry, FAILED);
    add_entry(report, place, entry);
}

static void take_step(const report_t *report, report_step_t *step)
{
    if (step) {
        step(&report->cursor);
    }
}

static void begin_finding(report_t *report, report_finding_t finding)
{
    report->cursor.finding = finding;
    report->cursor.places = 0;
    take_step(report, report->format->begin_finding);
}

static void end_finding(report_t *report)
{
    take_step(report, report->format->end_finding);
    report->cursor.findings++;
}

static bool wants_place(const report_t *report)
{
    const size_t places = report->cursor.places;
    return places < report->cursor.finding.count && places < report->format->most_places;
}

static void write_place(report_t *report, const spool_entry_t *entry)
{
    report->format->place(&report->cursor, entry->place, entry->text);
    report->cursor.places++;
}

static spool_entry_t entry_at(const report_t *report, off_t offset)
{
    spool_entry_t entry = {.place = "", .resource = ""};
    spool_seek(report->spool, offset);
    spool_read(report->spool, &entry);
    return entry;
}

static void write_list(report_t *report, section_t section)
{
    begin_finding(report, (report_finding_t){.count = report->counts[section]});
    spool_seek(report->spool, 0);
    spool_entry_t entry;
    while (wants_place(report) && spool_read(report->spool, &entry)) {
        if (entry.sections & (1U << section)) {
            write_place(report, &entry);
        }
    }
    end_finding(report);
}

/* Sorts the most frequent first. */
static int compare_kinds(const void *a, const void *b)
{
    const report_finding_t *first = &(*(const kind_t *const *)a)->finding;
    const report_finding_t *second = &(*(const kind_t *const *)b)->finding;
    if (first->count != second->count) {
        return first->count > second->count ? -1 : 1;
    }
    return strcmp(first->subject, second->subject);
}

static void write_notes(report_t *report, section_t section)
{
    LIST_SORT(&report->kinds[section], compare_kinds);
    FOR_EACH (const kind_t, kind, &report->kinds[section]) {
        begin_finding(report, kind->finding);
        for (size_t i = 0; i < MOST_PLACES_OF_A_KIND && wants_place(report); i++) {
            const spool_entry_t entry = entry_at(report, kind->offsets[i]);
            write_place(report, &entry);
        }
        end_finding(report);
    }
}

static void write_shared_iris(report_t *report)
{
    const shared_iri_list_t iris = shared_iris_find(report->pool, &report->sightings);
    FOR_EACH (const shared_iri_t, iri, &iris) {
        const char *resource = entry_at(report, iri->sightings[0].offset).resource;
        begin_finding(report,
                      (report_finding_t){apr_pstrdup(report->scratch, resource), iri->count});
        for (size_t i = 0; wants_place(report); i++) {
            const spool_entry_t entry = entry_at(report, iri->sightings[i].offset);
            write_place(report, &entry);
        }
        end_finding(report);
        apr_pool_clear(report->scratch);
    }
}

bool report_write(report_t *report, const totals_t *totals, const report_format_t *format,
                  FILE *out)
{
    if (spool_has_failed(report->spool) || report->sightings.overflowed) {
        return false;
    }
    report->format = format;
    format->begin(out, totals);
    for (section_t section = FAILED; section < SECTIONS; section++) {
        report->cursor = (report_cursor_t){.out = out, .section = &sections[section]};
        take_step(report, format->begin_section);
        if (section == SHARED_IRIS) {
            write_shared_iris(report);
        } else if (report->kinds[section].count > 0) {
            write_notes(report, section);
        } else if (report->counts[section] > 0) {
            write_list(report, section);
        }
        take_step(report, format->end_section);
    }
    take_step(report, format->end);
    return fflush(out) == 0 && !ferror(out) && !spool_has_failed(report->spool);
}
