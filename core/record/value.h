/* A checked value of a record, with the elements that it was read from. */
#ifndef MLR_RECORD_VALUE_H
#define MLR_RECORD_VALUE_H

#include "rdf/terms.h"
#include "record/record.h"

typedef struct {
    const char *text;
    const char *language; /* or NULL */
    term_id_t datatype;   /* or NO_TERM */
    bool is_iri;

    /* A note about the value points at `from`. Emitting the value accounts for its `sources`, or,
     * if it has none, for `from`: for all of that, unless the value is only an attribute of it. */
    bool is_attribute;
    unsigned char attribute; /* its ledger_attribute_bit(), or 0 */
    const xml_element_t *from;
    xml_element_list_t sources;
} value_t;

typedef LIST_OF(const value_t) value_list_t;

/* Each gives NULL for NULL text. */
value_t *value_text(const record_t *record, const xml_element_t *from, const char *text);
value_t *value_iri(const record_t *record, const xml_element_t *from, const char *iri);
value_t *value_typed(const record_t *record, const xml_element_t *from, const char *text,
                     term_id_t datatype);

/* Text in the language that `written_tag` names. Notes a tag that is repaired or dropped. */
value_t *value_tagged(const record_t *record, const xml_element_t *from, const char *text,
                      const char *written_tag);

/* Plain text, or an IRI, that says what `origin` says, and so has its sources. NULL if either
 * argument is. */
value_t *value_respelled(const record_t *record, const value_t *origin, const char *text);
value_t *value_respelled_as_iri(const record_t *record, const value_t *origin, const char *iri);

/* These take NULL for either argument. */
void value_add_source(const record_t *record, value_t *value, const xml_element_t *source);
void value_add_sources_of(const record_t *record, value_t *value, const value_t *other);

/* Marks the value as an attribute of its element, and returns it. */
value_t *value_of_attribute(value_t *value);

/* The text of an attribute, marked so. */
value_t *value_in_attribute(const record_t *record, const xml_element_t *from, const char *name);

/* NULL for NULL. */
const char *value_string(const value_t *value);

/* The value, or NULL and a note for what is_placeholder() finds; the second is for what
 * is_placeholder_for_name() finds. Both take NULL. */
const value_t *value_unless_placeholder(const record_t *record, const value_t *value);
const value_t *value_unless_placeholder_for_name(const record_t *record, const value_t *value);

/* The date or the interval that a text names, in ISO 8601; NULL if it names none, and for NULL. Of
 * what has begun and goes on, it is the start. */
const value_t *value_as_iso_date(const record_t *record, const value_t *text);

/* The year of that date or interval; NULL unless it lies in one year. */
const value_t *value_as_year(const record_t *record, const value_t *text);

/* A language as its shortest BCP 47 tag; the value itself if it is no tag. */
const value_t *value_as_language_tag(const record_t *record, const value_t *language);

#endif
