/* What kind of thing a resource is. `type` also holds its access and its version. */
#include "dc/read/fields.h"
#include "lom/read/vocabularies.h"
#include "util/correspondence.h"
#include "util/pool.h"
#include "value/iri.h"
#include "value/spelling.h"

/* The DCMI Type Vocabulary. */
static const struct {
    const char *name;
    const char *label;  /* as MODS spells it where it can, so that both share a facet */
    const char *in_lom; /* the value that has the same type in MLR; or NULL */
    const char *in_amb; /* a name in HCRT; or NULL */
    bool is_unpublished;
} dcmi_types[] = {
    {"Collection", "Collection", NULL, NULL, false},
    {"Dataset", "Dataset", "table", "data", false},
    {"Event", "Event", NULL, NULL, true},
    {"Image", "still image", NULL, "image", true},
    {"InteractiveResource", "Interactive resource", NULL, NULL, false},
    {"MovingImage", "moving image", NULL, "video", false},
    {"PhysicalObject", "three dimensional object", NULL, NULL, true},
    {"Service", "Service", NULL, NULL, false},
    {"Software", "Software", NULL, "application", false},
    {"Sound", "sound recording", NULL, "audio", false},
    {"StillImage", "still image", "figure", "image", true},
    {"Text", "text", "narrative text", "text", false},
};

/* The commonest of COAR's resource types, whose IRIs end with a code. */
static const correspondence_t coar_types[] = {
    {"c_6501", "article"},
    {"c_2df8fbb1", "research article"},
    {"c_dcae04bc", "review article"},
    {"c_2f33", "book"},
    {"c_3248", "book part"},
    {"c_5794", "conference paper"},
    {"c_c94f", "conference object"},
    {"c_46ec", "thesis"},
    {"c_db06", "doctoral thesis"},
    {"c_bdcc", "master thesis"},
    {"c_7a1f", "bachelor thesis"},
    {"c_93fc", "report"},
    {"c_8042", "working paper"},
    {"c_816b", "preprint"},
    {"c_ddb1", "dataset"},
    {"c_5ce6", "software"},
    {0},
};

static bool read_dcmi_type(dc_reading_t *reading, const value_t *value, const char *name)
{
    static const char stem[] = "http://purl.org/dc/dcmitype/";
    const record_t *record = reading->record;
    /* An image is a still one, unless the record says that it moves. */
    if (reading->is_moving_image && text_equals_nocase(name, "Image")) {
        name = "MovingImage";
    }
    for (size_t i = 0; i < COUNT_OF(dcmi_types); i++) {
        if (!text_equals_nocase(name, dcmi_types[i].name)) {
            continue;
        }
        lom_term_t *term =
            dc_term(reading, value_respelled(record, value, dcmi_types[i].label), NULL);
        term->written = value;
        term->standard = dcmi_types[i].in_lom;
        if (dcmi_types[i].in_amb) {
            term->value = value_respelled(record, value, dcmi_types[i].in_amb);
        }
        LIST_ADD(reading->pool, &reading->dc->types, term);
        reading->is_unpublished |= dcmi_types[i].is_unpublished;
        const char *iri = pool_strcat(reading->pool, stem, dcmi_types[i].name, NULL);
        dc_add_extra(reading, (dc_place_t){NO_TERM, SCHEMA_ADDITIONAL_TYPE, DC_NOT_SHOWN},
                     value_respelled_as_iri(record, value, iri));
        return true;
    }
    return false;
}

/* OpenAIRE's versions, and what EPrints says of a review. */
static bool read_status(dc_reading_t *reading, const value_t *value)
{
    const char *name = spelling_in_letters(reading->pool, value->text);
    const bool is_of_review = text_is_one_of(name, "peerreviewed nonpeerreviewed");
    if (!is_of_review && !text_is_one_of(name, "submittedversion acceptedversion publishedversion "
                                               "updatedversion draft")) {
        return false;
    }
    reading->is_from_eprints |= is_of_review;
    dc_add_extra(
        reading, (dc_place_t){MLR_TYPE_TEXT, SCHEMA_CREATIVE_WORK_STATUS, DC_NOT_SHOWN},
        value_respelled(reading->record, value, spelling_in_words(reading->pool, value->text)));
    return true;
}

/* The words for a term of OpenAIRE or COAR; else the value itself. */
static const value_t *in_words(const record_t *record, const value_t *value)
{
    const char *words = dc_openaire_term(value->text);
    if (words) {
        words = spelling_in_words(record->pool, words);
    } else if (skip_prefix_nocase(iri_without_scheme(value->text), "purl.org/coar/")) {
        words = correspondence_find(coar_types, text_after_last(value->text, "/"));
    }
    return words ? value_respelled(record, value, words) : value;
}

/* A thesis that is an image too, being scanned, stays a thesis. */
static void narrow_genre(dc_reading_t *reading, const char *text)
{
    const genre_t *genre = genre_narrowed(reading->pool, reading->dc->genre, text, false);
    if (genre->schema != NO_TERM) {
        reading->dc->genre = genre;
    }
}

void dc_read_type(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    const record_t *record = reading->record;
    if (dc_read_access_term(reading, value)) {
        return;
    }
    value = in_words(record, value);
    if (text_equals_nocase(value->text, "other")) {
        record_note(record, value->from, MLR_NOTE_DROPPED, "names no type", value->text);
        return;
    }
    const char *last = text_after_last(value->text, "/#");
    narrow_genre(reading, value->text);
    narrow_genre(reading, last);
    const bool is_dcmi_iri = skip_prefix_nocase(iri_without_scheme(value->text), "purl.org/dc/");
    if (read_status(reading, value) ||
        read_dcmi_type(reading, value,
                       spelling_in_letters(reading->pool, is_dcmi_iri ? last : value->text))) {
        return;
    }
    const char *in_lom = lom_standard_value(record->settings,
                                            lom_vocabulary_of("learningresourcetype"), value->text);
    const lom_term_t *term = dc_term(reading, value, in_lom);
    LIST_ADD(reading->pool, &reading->dc->types, term);
    if (term->iri) {
        value = value_respelled_as_iri(record, value, term->concept->iri);
    }
    dc_add_extra(reading, (dc_place_t){NO_TERM, SCHEMA_GENRE, DC_NOT_SHOWN}, value);
}
