/* A MODS record as the profiles see it. Each node has its IRI here, so that it is the same in every
 * profile. */
#ifndef MLR_MODS_MODEL_H
#define MLR_MODS_MODEL_H

#include "record/agents/agent.h"
#include "record/concepts/concept.h"
#include "record/concepts/genre.h"

typedef enum {
    MODS_AUTHOR,
    MODS_EDITOR,
    MODS_TRANSLATOR,
    MODS_ILLUSTRATOR,
    MODS_FUNDER,
    MODS_PUBLISHER,
    MODS_RIGHTS_HOLDER,
    MODS_ASSOCIATE, /* one who had no part in making it, such as an owner or an addressee */
    MODS_ROLES,
} mods_role_t;

/* A `name` element: an agent, and its part in a publication. */
typedef struct {
    agent_t *agent;
    const char *iri; /* of this mention of the agent, under which its roles are named */
    const value_t *roles[MODS_ROLES]; /* what says that it has the role; NULL if it has not */
    value_list_t other_roles;         /* in words, as far as they are known */
    bool is_contributor;              /* it helped to make it, but not as an author or an editor */
} mods_name_t;

/* A topic, a genre, a place or a class of a classification. */
typedef struct {
    const char *iri;     /* that of the concept, or else one of ours */
    const value_t *text; /* as written; or NULL */
    concept_t concept;
} mods_term_t;

typedef LIST_OF(const mods_term_t) mods_term_list_t;

/* An abstract or a table of contents. */
typedef struct {
    const char *iri;
    const value_t *text; /* either may be NULL */
    const value_t *link;
} mods_passage_t;

typedef LIST_OF(const mods_passage_t) mods_passage_list_t;

typedef struct {
    const char *iri;
    value_list_t shelf_marks;
    value_list_t holders; /* the institutions, and the places in them */
} mods_copy_t;

/* A typeOfResource. */
typedef struct {
    const value_t *text;
    const char *dcmi_name; /* what the crosswalk to Dublin Core makes of it, else the text */
    const value_t *iri;    /* of a DCMI type that it certainly has; or NULL */
} mods_resource_type_t;

/* Where a publication stands in its host. Each may be NULL. */
typedef struct {
    const value_t *volume;
    const value_t *issue;
    const value_t *first_page;
    const value_t *last_page;
    const value_t *pages; /* as one text, such as "7-9, 14" */
    const value_t *page_count;
} mods_position_t;

/* What a related item is to the publication that names it. */
typedef enum {
    MODS_RELATED, /* none of those below */
    MODS_HOST,
    MODS_COLLECTION, /* a host that only gathers things which are whole by themselves */
    MODS_SERIES,
    MODS_CONSTITUENT,
    MODS_ORIGINAL,
    MODS_OTHER_VERSION,
    MODS_OTHER_FORMAT,
    MODS_REFERENCE,
    MODS_REFERRER,
    MODS_REVIEWED,
    MODS_RELATIONS,
} mods_relation_t;

typedef struct mods_publication mods_publication_t;

/* The record's publication, or a related item. */
struct mods_publication {
    const char *iri;
    const value_t *title;
    const char *sort_title;          /* the title without its nonSort; NULL if it has none */
    value_list_t variant_titles;     /* abbreviated, translated, uniform, enumerated */
    value_list_t alternative_titles; /* all others */
    LIST_OF(mods_name_t) names;

    agent_list_t publishers;
    value_list_t places; /* of publication */
    value_list_t creation_places;
    value_list_t editions;
    const value_t *date; /* of publication */
    const value_t *creation_date;
    const value_t *copyright_date;
    value_list_t dates; /* of every kind, as written */

    value_list_t standard_identifiers; /* those that hold beyond one catalog */
    value_list_t other_identifiers;
    value_list_t dois;         /* as IRIs */
    bool has_publisher_number; /* an ISBN, a DOI or the like, which no repository hands out */

    value_list_t urls;     /* as written, unless they are relative and could be resolved */
    value_list_t links;    /* the IRIs at which it can be had */
    value_list_t previews; /* the IRIs of thumbnails */
    LIST_OF(const mods_copy_t) copies;

    const genre_t *genre; /* the one that decides its classes */
    mods_term_list_t genres;
    LIST_OF(const mods_resource_type_t) resource_types;

    mods_term_list_t topics; /* also occupations, and works that it is about */
    mods_term_list_t classes;
    mods_term_list_t regions;
    agent_list_t subject_agents;
    value_list_t periods;
    value_list_t map_data; /* scales, projections and coordinates */

    mods_passage_list_t abstracts;
    mods_passage_list_t contents;
    value_list_t notes;
    value_list_t audiences;
    value_list_t extents;
    value_list_t forms;
    value_list_t media_types;

    value_list_t language_terms; /* all codes and names, as written */
    value_list_t languages;      /* of those, the codes; the names where there is no code */
    value_list_t language_tags;  /* in BCP 47 */

    concept_list_t licenses;
    value_list_t rights;            /* texts about copyright and use */
    value_list_t access_conditions; /* all other texts and links */

    mods_relation_t relation; /* of a related item */
    LIST_OF(const mods_publication_t) related;
    const mods_publication_t *host; /* the first MODS_HOST, which makes it a fragment; or NULL */
    mods_position_t position;
    value_list_t series_numbers; /* its number in each series that gives one */
};

typedef struct {
    mods_publication_t publication;

    /* recordInfo */
    const value_t *record_identifier;
    const value_t *identifier_in_iri; /* the same, if the record is named after it; else NULL */
    value_list_t creation_dates;
    value_list_t change_dates;
    value_list_t record_notes;
    value_list_t record_sources; /* who made or changed the record */
    value_list_t record_languages;
} mods_t;

#endif
