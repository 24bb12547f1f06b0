/* Readers for LOM's kinds of element, each for every binding. A reader adds what it finds to its
 * last argument, and notes what it drops or repairs. */
#ifndef MLR_LOM_READ_FIELDS_H
#define MLR_LOM_READ_FIELDS_H

#include "lom/model.h"
#include "record/notes.h"

/* An element's text, from inside whichever wrappers its binding puts around it; or NULL. */
const char *lom_plain_text(const xml_element_t *element);

/* The same as a value, whose source is only the wrapper that holds the text. */
value_t *lom_plain_value(const record_t *record, const xml_element_t *element);

/* The IRI that a value spells, or NULL. */
const value_t *lom_iri(const record_t *record, const value_t *written);

/* fields.c */
void lom_read_text(const record_t *record, const xml_element_t *element, value_list_t *texts);
/* One value for each language. */
void lom_read_strings(const record_t *record, const xml_element_t *element, value_list_t *strings);
/* The same without placeholders, for what is no title or description. */
void lom_read_labels(const record_t *record, const xml_element_t *element, value_list_t *labels);
void lom_read_langstring(const record_t *record, const xml_element_t *element,
                         lom_langstring_list_t *langstrings);
void lom_read_entity(const record_t *record, const xml_element_t *element, bool is_publisher,
                     agent_list_t *agents);

/* terms.c */
void lom_read_term(const record_t *record, const xml_element_t *element, lom_term_list_t *terms);
/* The same, and each term has its `concept`. */
void lom_read_concept(const record_t *record, const xml_element_t *element, lom_term_list_t *terms);

/* lom_read_concept() for an element that lom_check_term() has had already. */
void lom_read_checked_concept(const record_t *record, const xml_element_t *element,
                              lom_term_list_t *terms);
/* Notes each value that claims to be of LOMv1.0 and is not. The first two readers do so too. */
void lom_check_term(const record_t *record, const xml_element_t *element);

/* classification.c */
void lom_read_classification(const record_t *record, const xml_element_t *element, lom_t *lom);

/* rights.c */
void lom_read_rights(const record_t *record, const xml_element_t *element, lom_t *lom);

/* identifiers.c */
void lom_read_identifier(const record_t *record, const xml_element_t *element,
                         lom_identifier_list_t *identifiers);
/* The IRI that an entry has in a catalog such as "isbn" or "hdl"; or NULL. */
const char *lom_iri_in_catalog(apr_pool_t *pool, const char *catalog, const char *entry);
/* Whether it is an IRI that stands for this resource alone, as a journal's ISSN does not. */
bool lom_can_name_resource(const lom_identifier_t *identifier);

/* quantities.c */
void lom_read_date(const record_t *record, const xml_element_t *element, lom_date_t *date);
void lom_read_duration(const record_t *record, const xml_element_t *element,
                       value_list_t *durations);
void lom_read_size(const record_t *record, const xml_element_t *element, value_list_t *sizes);
void lom_read_ages(const record_t *record, const xml_element_t *element, lom_ages_list_t *ranges);

/* technical.c */
/* The media type that a text or a registry's IRI spells, or "non-digital"; else NULL. */
const char *lom_media_type(const char *text);
void lom_read_format(const record_t *record, const xml_element_t *element, lom_t *lom);
void lom_read_location(const record_t *record, const xml_element_t *element, lom_t *lom);
void lom_read_requirement(const record_t *record, const xml_element_t *element,
                          value_list_t *requirements);

/* Adds an element that LOM does not have at its place to the strays of the record's model. */
void lom_keep_stray(const record_t *record, const xml_element_t *element);

/* For an element that is read as one value: keeps each child that is none of `names`, and notes
 * each that repeats the one before it. */
void lom_keep_strays(const record_t *record, const xml_element_t *element, const char *names);

#endif
