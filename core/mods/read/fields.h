/* Readers for MODS's kinds of element. Each takes NULL, and gives NULL for what is empty. */
#ifndef MLR_MODS_READ_FIELDS_H
#define MLR_MODS_READ_FIELDS_H

#include "mods/model.h"
#include "record/notes.h"
#include "value/role.h"

/* fields.c */

/* The elements at a path such as "origininfo/place/placeterm", in which `*` is any name. */
xml_element_list_t mods_select(const record_t *record, const xml_element_t *parent,
                               const char *path);

/* The text with its white space collapsed. */
value_t *mods_text(const record_t *record, const xml_element_t *element);
/* The `xml:lang` or `lang` of the element, else of its parent. The element must not be NULL. */
const char *mods_language_of(const xml_element_t *element);
/* The text in that language. */
const value_t *mods_tagged_text(const record_t *record, const xml_element_t *element);

/* The texts at a path: all of them, added to a list, or the first. */
void mods_read_texts(const record_t *record, const xml_element_t *parent, const char *path,
                     value_list_t *texts);

/* mods_text() and mods_read_texts() for a short value, which is dropped if it is a placeholder. */
const value_t *mods_fact(const record_t *record, const xml_element_t *element);
void mods_read_facts(const record_t *record, const xml_element_t *parent, const char *path,
                     value_list_t *facts);

/* name_without_contact_details(), with a note if nothing is left. */
const char *mods_public_name(const record_t *record, const xml_element_t *element,
                             const char *name);

/* mods_read_texts() for the names of institutions, through mods_public_name(). */
void mods_read_bodies(const record_t *record, const xml_element_t *parent, const char *path,
                      value_list_t *names);

const value_t *mods_first_text(const record_t *record, const xml_element_t *parent,
                               const char *path);

/* The texts of the children of that name which are not marked invalid. */
value_list_t mods_valid_identifiers(const record_t *record, const xml_element_t *parent,
                                    const char *name);

/* The valueURI, if it is an IRI as it stands. */
const value_t *mods_value_uri(const record_t *record, const xml_element_t *element);

/* Whether a word of the text, without case and accents, is one of the space-separated `words`. */
bool mods_has_word(const char *text, const char *words);

bool mods_has_type(const xml_element_t *element, const char *type);

/* `parent/name-number` */
const char *mods_child_iri(const record_t *record, const char *parent, const char *name,
                           size_t number);

/* titles.c */

/* "nonSort title : subTitle. partNumber. partName". The element must not be NULL. */
const value_t *mods_title(const record_t *record, const xml_element_t *title_info);

/* dates.c */

/* The best of the dates: the key date, else an encoded one, else the first. */
const value_t *mods_best_date(const record_t *record, const xml_element_list_t *dates);

/* roles.c */

/* Gives a name the roles of its agent's element. */
void mods_read_roles(const record_t *record, mods_name_t *name);

/* Adds roles that stand outside a `role`, and so account for no element. */
void mods_add_roles(const record_t *record, mods_name_t *name, role_set_t roles, const char *words);

bool mods_has_role(const mods_name_t *name);

/* concepts.c */

/* Names terms `parent/name-number`. */
typedef struct {
    const char *parent;
    const char *name;
    size_t number; /* of the last element that was offered */
} mods_numbering_t;

/* Adds a term with the element's valueURI and authority, unless it has neither text nor IRI. It is
 * named by its number if neither the record nor a vocabulary gives it an IRI. */
void mods_add_term(const record_t *record, const xml_element_t *element, const value_t *text,
                   mods_numbering_t *numbering, mods_term_list_t *terms);

/* identity.c */

/* Gives the agent of a `name` its identifiers, and returns its key or NULL. */
const value_t *mods_read_identity(const record_t *record, const xml_element_t *name,
                                  agent_t *agent);

/* names.c */

/* Gives the agent of a `name` its name, and the parts of that. */
void mods_read_name_parts(const record_t *record, const xml_element_t *name, agent_t *agent);

/* agents.c */

/* A `name` element. Its agent has the IRI of this mention, unless a registry identifies it. */
mods_name_t *mods_name(const record_t *record, const xml_element_t *element, const char *iri);

/* Adds the name to the publication's, or else each of the people whom it lists. It takes NULL. */
void mods_add_name(const record_t *record, mods_name_t *name, mods_publication_t *publication);

/* An organisation of which only the name is known. */
agent_t *mods_organization(const record_t *record, const xml_element_t *name, const char *iri);

/* genres.c */

/* The first row of the table that any of the genres names, else that of the types of resource. */
const genre_t *mods_genre_of(const record_t *record, const mods_publication_t *publication);

#endif
