/* What one vCard says, sorted and checked, before it is decided whom each part belongs to. */
#ifndef MLR_LOM_READ_CARD_H
#define MLR_LOM_READ_CARD_H

#include "record/agents/agent_class.h"
#include "record/record.h"
#include "vcard/parser.h"

/* A URL, an email, a telephone number or an address. */
typedef struct {
    const char *text;
    unsigned types;
    bool is_foaf;      /* a URL that is labelled so */
    bool names_nobody; /* a URL that would give a person and the employer each other's IRI */
    bool is_used;      /* an agent has taken it */
} card_detail_t;

typedef LIST_OF(card_detail_t) card_detail_list_t;

/* An identifier of ORCID, the GND or ROR. */
typedef struct {
    const char *iri;
    agent_class_t class; /* of all who are in that registry; the GND has both */
    card_detail_t *url;  /* the URL that gave it, or NULL */
} card_authority_t;

enum { NAME_FAMILY, NAME_GIVEN, NAME_ADDITIONAL, NAME_PREFIX, NAME_SUFFIX, NAME_PARTS };

typedef struct {
    const char *kind;
    const char *formatted_name;
    const char *structured_name;
    const char *name_parts[NAME_PARTS];
    bool has_n;               /* even if it holds only placeholders */
    const char *organization; /* with all its units */
    const char *first_unit;
    const char *title;      /* TITLE, which may be a job or a form of address */
    const char *job_in_org; /* ORG as written, if it holds a job title or names no body */
    LIST_OF(const card_authority_t) authorities;
    card_detail_list_t urls;
    card_detail_list_t emails;
    card_detail_list_t phones;
    card_detail_list_t skype_names;
    card_detail_list_t addresses;
    unsigned types; /* of all the details together */
    const char *latitude;
    const char *longitude;
} card_t;

/* Notes the properties that it drops. */
card_t card_read(const record_t *record, const xml_element_t *from, const vcard_t *vcard);

/* The card that a plain name stands for. */
card_t card_of_name(const record_t *record, const xml_element_t *from, const char *name);

/* `iri` may be NULL. */
void card_add_orcid(const record_t *record, card_t *card, const char *iri);

#endif
