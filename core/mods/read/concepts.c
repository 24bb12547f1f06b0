/* Makes a concept of a subject, a genre or a class, and links it to its authority's vocabulary. */
#include "mods/read/fields.h"
#include "record/concepts/vocabulary.h"
#include "util/pool.h"
#include "util/text.h"

static const value_t *authority_of(const record_t *record, const xml_element_t *element)
{
    const value_t *authority = value_in_attribute(record, element, "authority");
    if (!authority) {
        authority = value_in_attribute(record, element, "authorityURI");
    }
    return authority;
}

static void read_authority(const record_t *record, const xml_element_t *element, concept_t *concept)
{
    const xml_element_t *subject = NULL;
    if (xml_is(element->parent, "subject")) {
        subject = element->parent;
    }
    concept->scheme = authority_of(record, element);
    if (!concept->scheme) {
        concept->scheme = authority_of(record, subject);
    }
    const value_t *uri = mods_value_uri(record, element);
    /* The IRI of a subject of several parts names their combination. */
    if (!uri && subject && subject->first_child == subject->last_child) {
        uri = mods_value_uri(record, subject);
    }
    concept->iri = value_string(uri);
    LIST_ADD(record->pool, &concept->origins, uri);
}

/* MODS has one text for both, so a class may be a label, and a single word elsewhere a code. */
static void link_to_vocabulary(const record_t *record, const value_t *text, concept_t *concept)
{
    if (vocabulary_link(record, concept) || !text || concept->iri ||
        record->settings->vocabularies.count == 0) {
        return;
    }
    concept_t other = {.scheme = concept->scheme};
    if (concept->code) {
        LIST_ADD(record->pool, &other.labels, text);
    } else if (!strchr(text->text, ' ')) {
        other.code = value_respelled(record, text, text->text);
    }
    if (vocabulary_link(record, &other)) {
        *concept = other;
    }
}

/* A caption such as "Dewey number" or "Klasifikace MDT". */
static bool names_scheme(const char *label, const value_t *scheme)
{
    static const char words[] =
        "classification klassifikation clasificacion classificacao classificatie classificazione klassifikasjon klasifikace klasyfikacja klasifikacija luokitus классификация ταξινομηση 分類 分类 分类号 basisklassifikation sachgruppe systematik notation class code call dewey ddc cdd lc lcc udc udk cdu mdt ukd удк ббк ndc rvk sudoc signatur cote";
    return text_equals_nocase(label, value_string(scheme)) || mods_has_word(label, words);
}

static void read_class_label(const record_t *record, const xml_element_t *element,
                             concept_t *concept)
{
    const value_t *label = value_in_attribute(record, element, "displayLabel");
    if (!label || !xml_is(element, "classification")) {
        return;
    }
    if (names_scheme(label->text, concept->scheme)) {
        record_note(record, element, MLR_NOTE_UNMAPPED,
                    "its displayLabel names the scheme, not the class", label->text);
    } else {
        LIST_ADD(record->pool, &concept->labels, label);
    }
}

void mods_add_term(const record_t *record, const xml_element_t *element, const value_t *text,
                   mods_numbering_t *numbering, mods_term_list_t *terms)
{
    numbering->number++;
    mods_term_t term = {.text = text};
    read_authority(record, element, &term.concept);
    if (!text && !term.concept.iri) {
        return;
    }
    if (xml_is(element, "classification") || xml_is(element, "geographiccode")) {
        term.concept.code = text;
    } else {
        LIST_ADD(record->pool, &term.concept.labels, text);
    }
    link_to_vocabulary(record, text, &term.concept);
    if (text && term.concept.labels.count == 0) {
        read_class_label(record, element, &term.concept);
    }
    term.iri = term.concept.iri;
    if (!term.iri) {
        term.iri = mods_child_iri(record, numbering->parent, numbering->name, numbering->number);
    }
    LIST_ADD(record->pool, terms, pool_memdup(record->pool, &term, sizeof term));
}
