/* What a resource is called, what it is about, and whom it is for. */
#include "dc/read/fields.h"
#include "lom/read/vocabularies.h"
#include "record/agents/contact_details.h"
#include "record/concepts/place.h"
#include "record/concepts/vocabulary.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/sentence.h"

enum { MOST_TRANSLATIONS = 64 };

static bool is_translation(const lom_langstring_t *title, const value_t *value)
{
    if (!value->language || title->strings.count >= MOST_TRANSLATIONS) {
        return false;
    }
    FOR_EACH (const value_t, string, &title->strings) {
        if (text_equals_nocase(string->language, value->language)) {
            return false;
        }
    }
    return true;
}

/* The first title is the main one. Another is its translation if it is in a new language. */
void dc_read_title(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    if (!reading->title) {
        reading->title = pool_calloc(reading->pool, sizeof *reading->title);
        LIST_ADD(reading->pool, &reading->lom->titles, reading->title);
    } else if (!is_translation(reading->title, value)) {
        dc_add_extra(reading, field->place, value);
        return;
    }
    LIST_ADD(reading->pool, &reading->title->strings, value);
}

void dc_read_abstract(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    dc_add_langstring(reading, &reading->lom->descriptions, value);
}

/* HAL puts the reach of a journal before the abstract, where it would be the line of a hit. */
void dc_read_description(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    if (text_equals(value->text, "International audience") ||
        text_equals(value->text, "National audience")) {
        dc_add_extra(reading, (dc_place_t){DCT_AUDIENCE, DCT_AUDIENCE, DC_NOT_SHOWN}, value);
    } else if (!dc_read_if_thumbnail(reading, value)) {
        dc_add_langstring(reading, &reading->notes, value);
    }
}

/* DSpace logs here who deposited an item, with that person's email. */
void dc_read_provenance(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    if (holds_contact_detail(reading->pool, value->from)) {
        record_note(reading->record, value->from, MLR_NOTE_DROPPED,
                    "a log of the deposit, with a contact detail", NULL);
    } else {
        dc_add_extra(reading, field->place, value);
    }
}

/* "info:eu-repo/classification/ddc/510" and "ddc:510" give a scheme and a code. */
static bool read_scheme_and_code(const record_t *record, const value_t *value, concept_t *concept)
{
    const char *scheme = skip_prefix_nocase(value->text, "info:eu-repo/classification/");
    if (!scheme && skip_prefix_nocase(value->text, "ddc:")) {
        scheme = value->text;
    }
    const size_t length = scheme ? strcspn(scheme, "/:") : 0;
    if (length == 0 || !scheme[length]) {
        return false;
    }
    concept->scheme = value_respelled(record, value, pool_strmemdup(record->pool, scheme, length));
    concept->code = value_respelled(record, value, text_trim(record->pool, scheme + length + 1));
    return concept->code != NULL;
}

/* NULL for a plain keyword: one that is no IRI, and has no scheme such as "dcterms:LCSH". */
static concept_t *concept_of(const record_t *record, const value_t *value)
{
    concept_t concept = {0};
    const char *scheme = text_after_last(xml_attribute(value->from, "xsi:type"), ":");
    if (read_scheme_and_code(record, value, &concept)) {
        return pool_memdup(record->pool, &concept, sizeof concept);
    }
    concept.iri = strchr(value->text, ' ') ? NULL : concept_iri(record, value);
    if (concept.iri) {
        LIST_ADD(record->pool, &concept.origins, value);
    } else if (!scheme || !*scheme) {
        return NULL;
    } else {
        concept.scheme = value_of_attribute(value_text(record, value->from, scheme));
        if (text_is_one_of(scheme, "ddc lcc udc") && !strchr(value->text, ' ')) {
            concept.code = value;
        } else {
            LIST_ADD(record->pool, &concept.labels, value);
        }
    }
    return pool_memdup(record->pool, &concept, sizeof concept);
}

void dc_read_subject(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    apr_pool_t *pool = reading->pool;
    concept_t *concept = concept_of(reading->record, value);
    if (!concept) {
        LIST_ADD(pool, &reading->lom->keywords, value);
        return;
    }
    lom_taxon_path_t *path = pool_calloc(pool, sizeof *path);
    if (!concept->iri) {
        LIST_ADD(pool, &path->values, value);
    }
    vocabulary_link(reading->record, concept);
    LIST_ADD(pool, &path->values, value_respelled_as_iri(reading->record, value, concept->iri));
    LIST_ADD(pool, &path->sources, concept->scheme);
    LIST_ADD(pool, &path->taxa, concept);
    lom_classification_t *classification = pool_calloc(pool, sizeof *classification);
    LIST_ADD(pool, &classification->paths, path);
    LIST_ADD(pool, &reading->lom->classifications, classification);
}

void dc_read_coverage(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    dc_add_langstring(reading, &reading->lom->coverages,
                      place_without_punctuation(reading->record, value));
}

void dc_read_place(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    dc_place_t place = field->place;
    if (is_sentence(value->text)) {
        place.in_schema = DC_COVERAGE;
    }
    dc_add_extra(reading, place, place_without_punctuation(reading->record, value));
}

static const char *standard_of(const dc_reading_t *reading, const char *element,
                               const value_t *value)
{
    return lom_standard_value(reading->record->settings, lom_vocabulary_of(element), value->text);
}

void dc_read_audience(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    const char *role = standard_of(reading, "intendedenduserrole", value);
    if (role) {
        LIST_ADD(reading->pool, &reading->educational->user_roles, dc_term(reading, value, role));
    } else {
        dc_add_extra(reading, field->place, value);
    }
}

void dc_read_level(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    LIST_ADD(reading->pool, &reading->educational->contexts,
             dc_term(reading, value, standard_of(reading, "context", value)));
}
