/* Reads what a publication is about: topics, works, agents, places, periods and classes. */
#include "mods/read/publication.h"
#include "record/concepts/place.h"
#include "util/text.h"

typedef const value_t *text_reader_t(const record_t *record, const xml_element_t *element);

/* A notation has no language. */
static const value_t *code_of(const record_t *record, const xml_element_t *element)
{
    const value_t *code = mods_text(record, element);
    /* "NA" stands for architecture in the Library of Congress, and for Namibia in ISO 3166. */
    if (text_equals(value_string(code), "NA") && xml_attribute(element, "authority") &&
        !text_is_one_of(xml_attribute(element, "authority"), "ddc udc")) {
        return code;
    }
    return value_unless_placeholder(record, code);
}

static const value_t *label_of(const record_t *record, const xml_element_t *element)
{
    return value_unless_placeholder(record, mods_tagged_text(record, element));
}

static const value_t *place_name_of(const record_t *record, const xml_element_t *element)
{
    return place_without_punctuation(record, label_of(record, element));
}

static void read_terms(const record_t *record, const xml_element_t *element, const char *path,
                       text_reader_t *text_of, mods_numbering_t *numbering, mods_term_list_t *terms)
{
    const xml_element_list_t elements = mods_select(record, element, path);
    FOR_EACH (const xml_element_t, term, &elements) {
        mods_add_term(record, term, text_of(record, term), numbering, terms);
    }
}

static void read_agents(const record_t *record, const xml_element_t *element,
                        mods_publication_t *publication)
{
    const xml_element_list_t names = mods_select(record, element, "subject/name");
    size_t number = 0;
    FOR_EACH (const xml_element_t, written, &names) {
        const char *iri = mods_child_iri(record, publication->iri, "subject-name", ++number);
        const mods_name_t *name = mods_name(record, written, iri);
        if (name) {
            LIST_ADD(record->pool, &publication->subject_agents, name->agent);
        }
    }
}

void mods_read_subjects(const record_t *record, const xml_element_t *element,
                        mods_publication_t *publication)
{
    /* The topics come first, so that their numbers do not depend on the other subjects. */
    mods_numbering_t numbering = {publication->iri, "subject", 0};
    mods_term_list_t *terms = &publication->topics;
    read_terms(record, element, "subject/topic", label_of, &numbering, terms);
    read_terms(record, element, "subject/occupation", label_of, &numbering, terms);
    read_terms(record, element, "subject/titleinfo", mods_title, &numbering, terms);

    numbering = (mods_numbering_t){publication->iri, "place", 0};
    terms = &publication->regions;
    read_terms(record, element, "subject/geographic", place_name_of, &numbering, terms);
    read_terms(record, element, "subject/hierarchicalgeographic/*", place_name_of, &numbering,
               terms);

    numbering = (mods_numbering_t){publication->iri, "class", 0};
    terms = &publication->classes;
    read_terms(record, element, "classification", code_of, &numbering, terms);
    read_terms(record, element, "subject/geographiccode", code_of, &numbering, terms);

    read_agents(record, element, publication);
    mods_read_facts(record, element, "subject/temporal", &publication->periods);
    mods_read_facts(record, element, "subject/cartographics/*", &publication->map_data);
}
