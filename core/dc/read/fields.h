/* Readers for the elements of Dublin Core. Each is given one value, which is clean and no
 * placeholder, adds it to the model, and notes what it drops or repairs. */
#ifndef MLR_DC_READ_FIELDS_H
#define MLR_DC_READ_FIELDS_H

#include "dc/model.h"
#include "record/notes.h"

/* What is known while a record is read. */
typedef struct {
    const record_t *record;
    apr_pool_t *pool;
    dc_t *dc;
    lom_t *lom;
    lom_educational_t *educational;

    /* Some habits are told by the program that wrote the record. */
    bool is_from_ojs;
    bool is_from_contentdm;
    bool is_from_eprints;

    bool is_moving_image;

    apr_hash_t *agents; /* the latest contribution of each name */

    /* What is settled when all has been read. */
    lom_langstring_t *title;
    lom_langstring_list_t notes; /* the descriptions that are no abstract */
    value_list_t dates;          /* those that have no qualifier */
    const value_t *created;
    const value_t *issued;
    bool is_unpublished; /* by its type, as a photograph is */
    value_list_t sizes;
    value_list_t dois; /* these three hold IRIs */
    value_list_t handles;
    value_list_t pages;
    value_list_t relations; /* those that have no qualifier */
} dc_reading_t;

/* Whether it is in a namespace of Dublin Core, or has one's usual prefix without a declaration. */
bool dc_is_element(const xml_element_t *element);

typedef struct dc_field dc_field_t;

typedef void dc_reader_t(dc_reading_t *reading, const dc_field_t *field, const value_t *value);

enum {
    DC_IS_LIST = 1 << 0,      /* semicolons part its values */
    DC_IS_PROSE = 1 << 1,     /* it is never a placeholder, and all but a title keep their lines */
    DC_HAS_LANGUAGE = 1 << 2, /* its xml:lang counts */
    DC_IS_AGENT = 1 << 3,     /* its reader makes the statement, which has only the name */
};

/* An element of Dublin Core. */
struct dc_field {
    const char *name;
    term_id_t element; /* the one of the fifteen that it refines, or NO_TERM */
    unsigned traits;
    dc_reader_t *read;
    dc_place_t place; /* of a value that LOM has no place for */
};

/* fields.c: the field of an element, or NULL. */
const dc_field_t *dc_field_of(apr_pool_t *pool, const xml_element_t *element);

/* values.c */
/* The values of an element. */
value_list_t dc_values(const record_t *record, const dc_field_t *field,
                       const xml_element_t *element);
/* The parts between the semicolons that stand outside brackets. */
text_list_t dc_split(apr_pool_t *pool, const char *text);
/* What follows OpenAIRE's `info:eu-repo/semantics/`; NULL for any other text. */
const char *dc_openaire_term(const char *text);

/* parts.c: the parts of the model. A NULL value adds nothing. */
void dc_add_extra(dc_reading_t *reading, dc_place_t place, const value_t *value);
void dc_add_statement(dc_reading_t *reading, term_id_t element, const value_t *value);
void dc_add_langstring(dc_reading_t *reading, lom_langstring_list_t *list, const value_t *value);
/* A value of LOMv1.0 that the choice of an element implies, and so accounts for no element. */
lom_term_t *dc_implied_term(const dc_reading_t *reading, const char *standard);
/* A term with its concept. `standard` may be NULL. */
lom_term_t *dc_term(const dc_reading_t *reading, const value_t *value, const char *standard);
lom_contribution_t *dc_add_contribution(dc_reading_t *reading, const lom_term_t *role);
dc_reader_t dc_read_extra;

/* content.c */
dc_reader_t dc_read_title, dc_read_abstract, dc_read_description, dc_read_provenance,
    dc_read_subject, dc_read_coverage, dc_read_place, dc_read_audience, dc_read_level;

/* agents.c */
dc_reader_t dc_read_agents;

/* dates.c */
dc_reader_t dc_read_date, dc_read_created, dc_read_issued, dc_read_other_date;
void dc_settle_dates(dc_reading_t *reading);

/* types.c */
dc_reader_t dc_read_type;

/* formats.c */
dc_reader_t dc_read_format, dc_read_extent, dc_read_language;
void dc_settle_sizes(dc_reading_t *reading);

/* rights.c */
dc_reader_t dc_read_rights, dc_read_access, dc_read_rights_holder;
/* Reads a term for open or restricted access, and returns whether the value is one. */
bool dc_read_access_term(dc_reading_t *reading, const value_t *value);

/* addresses.c */
typedef enum { DC_PAGE, DC_FILE, DC_THUMBNAIL } dc_address_t;
dc_address_t dc_kind_of_address(apr_pool_t *pool, const char *url);
/* The IRI of a text that is nothing but a DOI, with or without a label or a resolver; else NULL. */
const char *dc_doi(apr_pool_t *pool, const char *text);
/* The IRI of a text that is nothing but a web address, with or without a label; else NULL. */
const value_t *dc_web_address(const record_t *record, const value_t *value);

/* identifiers.c */
dc_reader_t dc_read_identifier, dc_read_citation, dc_read_thumbnail;
/* Reads the address of a thumbnail, and returns whether the value is one. */
bool dc_read_if_thumbnail(dc_reading_t *reading, const value_t *value);
void dc_add_location(dc_reading_t *reading, dc_location_list_t *list, const value_t *iri);
/* Returns the IRI that names the resource, or NULL. */
const char *dc_settle_identifiers(dc_reading_t *reading);

/* relations.c */
dc_reader_t dc_read_relation, dc_read_qualified_relation, dc_read_source;
void dc_settle_relations(dc_reading_t *reading);

#endif
