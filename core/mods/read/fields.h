/* Readers for MODS's kinds of element. Each takes NULL, and gives NULL for what is empty. */
#ifndef MLR_MODS_READ_FIELDS_H
#define MLR_MODS_READ_FIELDS_H

#include "mods/model.h"

/* The elements at a path such as "originInfo/place/placeTerm", in lower case; `*` is any name. */
list_t mods_select(const record_t *record, xml_element_t *parent, const char *path);

/* The text with its white space collapsed. */
const value_t *mods_text(const record_t *record, xml_element_t *element);
list_t mods_texts(const record_t *record, xml_element_t *parent, const char *path);

/* With the xml:lang of the element, else of its parent. */
const value_t *mods_tagged_text(const record_t *record, xml_element_t *element);

/* "nonSort title : subTitle" */
const value_t *mods_title(const record_t *record, xml_element_t *title_info);

/* The first untyped titleInfo that gives a title, else the first that does. */
xml_element_t *mods_main_title_info(const record_t *record, const xml_element_t *parent);

/* The texts of the identifiers that are not marked invalid. */
list_t mods_valid_identifiers(const record_t *record, const xml_element_t *parent);

/* The valueURI, if it is an IRI as it stands. */
const char *mods_value_uri(const record_t *record, xml_element_t *element);

bool mods_has_type(const xml_element_t *element, const char *type);

/* `parent/name-number` */
const char *mods_child_iri(const record_t *record, const char *parent, const char *name,
                           size_t number);

/* A `name` element's agent, whose IRI is `mention` unless it has a key. */
const mods_agent_t *mods_agent(const record_t *record, xml_element_t *name, const char *mention);

/* An organisation of which only the name is known. */
const mods_agent_t *mods_organization(const record_t *record, xml_element_t *name, const char *iri);

/* The first row that any genre names. */
const mods_genre_t *mods_genre_of(const record_t *record, const list_t *genres);

#endif
