/* Readers for MODS's kinds of element. Each takes NULL, and gives NULL for what is empty. */
#ifndef MLR_MODS_READ_FIELDS_H
#define MLR_MODS_READ_FIELDS_H

#include "mods/model.h"
#include "record/notes.h"

/* fields.c */

/* The elements at a path such as "origininfo/place/placeterm", in which `*` is any name. */
xml_element_list_t mods_select(const record_t *record, const xml_element_t *parent,
                               const char *path);

/* The text with its white space collapsed. */
value_t *mods_text(const record_t *record, const xml_element_t *element);
/* With the xml:lang of the element, else of its parent. */
const value_t *mods_tagged_text(const record_t *record, const xml_element_t *element);

/* The texts at a path: all of them, added to a list, or the first. */
void mods_read_texts(const record_t *record, const xml_element_t *parent, const char *path,
                     value_list_t *texts);
const value_t *mods_first_text(const record_t *record, const xml_element_t *parent,
                               const char *path);

/* "nonSort title : subTitle" */
const value_t *mods_title(const record_t *record, const xml_element_t *title_info);
/* The first untyped titleInfo that gives a title, else the first that does. */
const xml_element_t *mods_main_title_info(const xml_element_t *parent);

/* The texts of the children of that name which are not marked invalid. */
value_list_t mods_valid_identifiers(const record_t *record, const xml_element_t *parent,
                                    const char *name);

/* The valueURI, if it is an IRI as it stands. */
const value_t *mods_value_uri(const record_t *record, const xml_element_t *element);

bool mods_has_type(const xml_element_t *element, const char *type);

/* `parent/name-number` */
const char *mods_child_iri(const record_t *record, const char *parent, const char *name,
                           size_t number);

/* agents.c */

/* A `name` element. Its agent has the IRI of this mention, unless a registry identifies it. */
const mods_name_t *mods_name(const record_t *record, const xml_element_t *element, const char *iri);

/* An organisation of which only the name is known. */
agent_t *mods_organization(const record_t *record, const xml_element_t *name, const char *iri);

/* genres.c */

/* The first row of the table that any of the genres names. */
const mods_genre_t *mods_genre_of(const record_t *record, const mods_part_list_t *genres);

#endif
