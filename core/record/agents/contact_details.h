/* Finds contact details where no field is meant for them. It errs towards finding them. */
#ifndef MLR_RECORD_AGENTS_CONTACT_DETAILS_H
#define MLR_RECORD_AGENTS_CONTACT_DETAILS_H

#include "record/record.h"
#include "xml/tree.h"

/* Whether its name, or an attribute that serves as one, is a word for a contact detail. */
bool is_named_as_contact_detail(apr_pool_t *pool, const xml_element_t *element);

/* Whether it or any element in it is so named, or its text has an email address, a `tel:` or
 * `skype:` IRI, or an international telephone number. */
bool holds_contact_detail(apr_pool_t *pool, const xml_element_t *element);

/* Whether it is a mailto: or tel: IRI, or the like. Takes NULL. */
bool is_contact_iri(const char *text);

/* Whether the record hides contact details and the whole text is one: such an IRI, a bare email
 * address, or one with "http://" before it. Takes NULL. */
bool is_hidden_address(const record_t *record, const char *text);

/* The same, and the element then gets a note that it is dropped. */
bool hide_contact_address(const record_t *record, const xml_element_t *from, const char *text);

/* The same for an identifier, which may just look like an email address: a bare one counts only if
 * the label of its type or catalog says so. */
bool hide_contact_identifier(const record_t *record, const xml_element_t *from, const char *label,
                             const char *text);

/* The name without its email addresses and international telephone numbers, which are added to
 * `details`. NULL if nothing else is left, and for NULL. */
const char *cut_contact_details(apr_pool_t *pool, const char *name, text_list_t *details);

/* Forms let people type an email address or an international telephone number into a name. Where
 * the record hides contact details, this is the name without them, or NULL if nothing else is left.
 * Otherwise, and for NULL, it is the argument itself. */
const char *name_without_contact_details(const record_t *record, const char *name);

#endif
