/* A MODS record as the profiles see it. A list holds value_t unless its comment says otherwise.
 * Each node has its IRI here, so that it is the same in every profile. */
#ifndef MLR_MODS_MODEL_H
#define MLR_MODS_MODEL_H

#include "record/mapping.h"

typedef enum { MODS_AGENT, MODS_PERSON, MODS_ORGANIZATION } mods_agent_kind_t;

typedef struct {
    mods_agent_kind_t kind;
    const char *iri;
    const char *mention; /* the IRI of this `name` element, under which its roles are named */
    const value_t *name;
    const value_t *family_name;
    const value_t *given_name;
    const value_t *gnd; /* IRIs */
    const value_t *orcid;
    const value_t *authority; /* a valueURI that is neither */
    list_t researcher_ids;
    list_t scopus_ids;
    list_t affiliations; /* mods_agent_t */
    bool is_author;
    bool is_editor;
} mods_agent_t;

/* A topic, a genre, an abstract, a table of contents or a copy. */
typedef struct {
    const char *iri;
    const value_t *text; /* both may be NULL */
    const value_t *link;
    xml_element_t *from;
} mods_part_t;

/* The classes that a genre gives. The last two may be NULL. */
typedef struct {
    const char *tokens;
    const char *cerif;
    const char *schema;
    const char *kdsf;
} mods_genre_t;

/* The record's publication, a host or a series. */
typedef struct {
    const char *iri;
    const value_t *title;
    list_t variant_titles;     /* abbreviated, translated, uniform, enumerated */
    list_t alternative_titles; /* all others */
    list_t agents;             /* mods_agent_t */
    list_t publishers;         /* mods_agent_t */
    list_t identifiers;
    list_t dois;
    list_t places;
    const value_t *date;
} mods_publication_t;

typedef struct mods {
    mods_publication_t publication;
    const char *description; /* the IRI of the administrative description */
    const mods_genre_t *kind;
    const value_t *record_identifier;
    list_t creation_dates;
    list_t change_dates;
    list_t language_codes;
    list_t extents;
    list_t topics; /* mods_part_t, as are the next four */
    list_t genres;
    list_t abstracts;
    list_t contents;
    list_t copies;
    list_t hosts; /* mods_publication_t */
    list_t series;
} mods_t;

const mods_t *mods_read(const record_t *record);

/* The profiles. */
void mods_to_vivo(mapping_t *mapping, const mods_t *mods);
void mods_to_internal(mapping_t *mapping, const mods_t *mods);
void mods_to_schema(mapping_t *mapping, const mods_t *mods);
void mods_to_cerif(mapping_t *mapping, const mods_t *mods);
void mods_to_kdsf(mapping_t *mapping, const mods_t *mods);
void mods_to_dc(mapping_t *mapping, const mods_t *mods);

#endif
