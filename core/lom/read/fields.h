/* Readers for LOM's kinds of element, each for every binding. A reader adds what it finds to
 * `target`, a list_t, and notes what it drops or repairs. */
#ifndef MLR_LOM_READ_FIELDS_H
#define MLR_LOM_READ_FIELDS_H

#include "lom/model.h"

typedef void lom_reader_t(const record_t *record, xml_element_t *element, void *target);

/* An element's text, from inside whichever wrappers its binding puts around it; or NULL. */
const char *lom_plain_text(const xml_element_t *element);

/* The IRI that an element's text spells, or NULL. */
const value_t *lom_iri(const record_t *record, xml_element_t *element, const char *text);

lom_reader_t lom_read_text;        /* value_t, untagged */
lom_reader_t lom_read_strings;     /* value_t, one for each language */
lom_reader_t lom_read_langstring;  /* lom_langstring_t */
lom_reader_t lom_read_term;        /* lom_term_t */
lom_reader_t lom_read_identifier;  /* lom_identifier_t */
lom_reader_t lom_read_entity;      /* lom_agent_t */
lom_reader_t lom_read_date;        /* into a lom_date_t, not a list */
lom_reader_t lom_read_duration;    /* value_t */
lom_reader_t lom_read_size;        /* value_t */
lom_reader_t lom_read_format;      /* lom_format_t */
lom_reader_t lom_read_location;    /* lom_location_t */
lom_reader_t lom_read_requirement; /* value_t */
lom_reader_t lom_read_ages;        /* lom_ages_t */

/* For an element that is read as one value: notes each child that is none of `names`, or that
 * repeats the one before it. */
void lom_note_strays(const record_t *record, const xml_element_t *element, const char *names);

#endif
