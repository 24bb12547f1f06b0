/* Vocabulary values: what was written, the LOMv1.0 value that it stands for, and its concept. */
#include "lom/read/fields.h"
#include "lom/read/vocabularies.h"
#include "record/concepts/vocabulary.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

/* A note's quotation is short, and must have room for the nearest value too. */
enum { LONGEST_QUOTED_WORD = 20 };

/* The parts of a vocabulary value. Each but the element may be NULL. */
typedef struct {
    const xml_element_t *element;
    const xml_element_t *source_element;
    const char *source;
    const value_t *value;
    const value_t *label;
    const value_t *id;
    bool is_concept;
} term_parts_t;

/* The source of a vocabulary value counts as mapped with the value. */
static value_t *term_value(const record_t *record, const term_parts_t *parts, const char *text)
{
    value_t *value = value_text(record, parts->element, text);
    value_add_source(record, value, parts->source_element);
    return value;
}

/* The LOMv1.0 value that the value, the end of its IRI, or else its label spells; or NULL. */
static const value_t *standard_of(const record_t *record, const term_parts_t *parts, bool is_iri)
{
    const lom_vocabulary_t *vocabulary = lom_vocabulary_of(parts->element->name);
    const char *written = value_string(parts->value);
    const char *text = lom_standard_value(record->settings, vocabulary, written);
    if (!text && is_iri) {
        text = lom_standard_value(record->settings, vocabulary, text_after_last(written, "/#:"));
    }
    const bool is_in_value = text != NULL;
    if (!is_in_value) {
        text = lom_standard_value(record->settings, vocabulary, value_string(parts->label));
    }
    value_t *standard = term_value(record, parts, text);
    value_add_sources_of(record, standard, parts->label);
    if (is_in_value) {
        value_add_sources_of(record, standard, parts->value);
    }
    return standard;
}

static void add_labels(const record_t *record, const term_parts_t *parts, const lom_term_t *term,
                       concept_t *concept)
{
    const xml_element_t *entry = xml_child(parts->element, "entry");
    if (parts->label) {
        LIST_ADD(record->pool, &concept->labels, parts->label);
    } else if (concept->origins.count > 0) {
        /* The value is the IRI, which is no label. */
        if (term->standard) {
            LIST_ADD(record->pool, &concept->labels, term->value);
        }
    } else if (entry && !xml_child(parts->element, "value")) {
        lom_read_strings(record, entry, &concept->labels);
    } else {
        LIST_ADD(record->pool, &concept->labels, term->written);
    }
}

static const concept_t *concept_of(const record_t *record, const term_parts_t *parts,
                                   const lom_term_t *term)
{
    concept_t *concept = pool_calloc(record->pool, sizeof *concept);
    concept->scheme = value_text(record, parts->source_element, parts->source);
    concept->code = parts->id;
    concept->iri = concept_iri(record, parts->value);
    if (concept->iri) {
        LIST_ADD(record->pool, &concept->origins, parts->value);
    } else {
        concept->iri = concept_iri(record, parts->id);
        if (!concept->code && parts->label) {
            concept->code = parts->value;
        }
    }
    add_labels(record, parts, term, concept);

    /* A lone value may be a code as well as a label, but it is published only as a label. */
    const value_t *code = concept->code;
    if (!code) {
        concept->code = parts->value;
    }
    vocabulary_link(record, concept);
    concept->code = code;
    return concept;
}

static void add_term(const record_t *record, const term_parts_t *parts, lom_term_list_t *terms)
{
    const char *text = value_string(parts->value);
    const bool is_iri = text && strchr(text, ':') && iri_repair(record->pool, text);
    const value_t *shown = parts->value;
    if (parts->label && (is_iri || !text)) {
        shown = parts->label;
    }
    if (!shown) {
        return;
    }
    value_t *written = term_value(record, parts, shown->text);
    value_add_sources_of(record, written, shown);

    lom_term_t *term = pool_alloc(record->pool, sizeof *term);
    *term = (lom_term_t){.written = written, .source = parts->source, .value = written};
    if (is_iri) {
        term->iri = parts->value;
    }
    const value_t *standard = standard_of(record, parts, is_iri);
    if (standard) {
        term->standard = standard->text;
        term->value = standard;
    }
    if (parts->is_concept) {
        if (!standard && !is_iri && !value_unless_placeholder(record, written)) {
            return;
        }
        term->concept = concept_of(record, parts, term);
    }
    LIST_ADD(record->pool, terms, term);
}

static void read_term(const record_t *record, const xml_element_t *element, bool is_concept,
                      lom_term_list_t *terms)
{
    if (!element) {
        return;
    }
    term_parts_t parts = {
        .element = element,
        .source_element = xml_child(element, "source"),
        .label = lom_plain_value(record, xml_child(element, "label")),
        .id = lom_plain_value(record, xml_child(element, "id")),
        .is_concept = is_concept,
    };
    parts.source = lom_plain_text(parts.source_element);
    const size_t count_before = terms->count;
    if (!xml_child(element, "value")) {
        parts.value = lom_plain_value(record, element);
        if (!parts.value) {
            parts.value = parts.id;
        }
        add_term(record, &parts, terms);
    }
    FOR_EACH_NAMED (value, element, "value") {
        parts.value = lom_plain_value(record, value);
        add_term(record, &parts, terms);
        parts.label = NULL;
        parts.id = NULL;
    }
    /* A source with no value is a form's empty field. */
    if (terms->count == count_before) {
        record_ignore(record, parts.source_element);
        record_ignore(record, xml_child(element, "value"));
    }
}

/* "LOMv1.0", also as "LOM v1.0", "LOM-1.0" and the end of an IRI. */
static bool is_lom_itself(const char *source)
{
    const char *version = skip_prefix_nocase(text_after_last(source, "/"), "LOM");
    return version && text_is_one_of(version + strspn(version, " -_vV"), "1 1.0");
}

void lom_check_term(const record_t *record, const xml_element_t *element)
{
    if (!record->notes.take || !is_lom_itself(lom_plain_text(xml_child(element, "source")))) {
        return;
    }
    const lom_vocabulary_t *vocabulary = lom_list_of(element->name);
    FOR_EACH_NAMED (value, element, "value") {
        const char *text = lom_plain_text(value);
        if (vocabulary && text && !lom_standard_value(record->settings, vocabulary, text) &&
            !lom_standard_value(record->settings, vocabulary, text_after_last(text, "/#:"))) {
            record_note(record, element, MLR_NOTE_UNMAPPED, "not in the list of LOMv1.0",
                        pool_printf(record->pool, "%s (nearest: %s)",
                                    text_excerpt(record->pool, text, LONGEST_QUOTED_WORD),
                                    lom_nearest_value(vocabulary, text)));
        }
    }
}

void lom_read_term(const record_t *record, const xml_element_t *element, lom_term_list_t *terms)
{
    lom_check_term(record, element);
    read_term(record, element, false, terms);
}

void lom_read_concept(const record_t *record, const xml_element_t *element, lom_term_list_t *terms)
{
    lom_check_term(record, element);
    read_term(record, element, true, terms);
}

void lom_read_checked_concept(const record_t *record, const xml_element_t *element,
                              lom_term_list_t *terms)
{
    read_term(record, element, true, terms);
}
