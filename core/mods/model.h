/* A MODS record as the profiles see it. Each node has its IRI here, so that it is the same in every
 * profile. */
#ifndef MLR_MODS_MODEL_H
#define MLR_MODS_MODEL_H

#include "record/agent.h"

/* A `name` element: an agent, and its part in a publication. */
typedef struct {
    agent_t *agent;
    const char *iri; /* of this mention of the agent, under which its roles are named */
    /* What says that it has the role; NULL if it has not. With neither, it is a contributor. */
    const value_t *as_author;
    const value_t *as_editor;
} mods_name_t;

/* A topic, a genre, an abstract, a table of contents or a copy. */
typedef struct {
    const char *iri;
    const value_t *text; /* both may be NULL */
    const value_t *link;
} mods_part_t;

typedef LIST_OF(const mods_part_t) mods_part_list_t;

/* The classes that a genre gives. The last two may be NO_TERM. */
typedef struct {
    const char *words; /* the genres, by their letters alone */
    term_id_t cerif;
    term_id_t schema;
    term_id_t kdsf;
} mods_genre_t;

/* The record's publication, a host or a series. */
typedef struct {
    const char *iri;
    const value_t *title;
    value_list_t variant_titles;     /* abbreviated, translated, uniform, enumerated */
    value_list_t alternative_titles; /* all others */
    LIST_OF(const mods_name_t) names;
    agent_list_t publishers;
    value_list_t identifiers;          /* all that are not marked invalid */
    value_list_t standard_identifiers; /* those of them that hold beyond one catalog */
    value_list_t dois;                 /* as IRIs */
    value_list_t places;
    const value_t *date;
} mods_publication_t;

typedef LIST_OF(const mods_publication_t) mods_publication_list_t;

/* Any related item but a series, by its title, else its identifier or its URL. */
typedef struct {
    const value_t *name;
    bool is_original;
} mods_relation_t;

typedef struct {
    mods_publication_t publication;
    const mods_genre_t *genre; /* the one that decides its classes */
    mods_part_list_t genres;
    value_list_t resource_types;

    mods_part_list_t topics;
    value_list_t other_subjects; /* occupations and classifications */
    value_list_t named_subjects; /* agents and works */
    value_list_t coverages;

    mods_part_list_t abstracts;
    mods_part_list_t contents;
    value_list_t notes;

    value_list_t dates; /* of every kind */
    value_list_t languages;
    value_list_t language_codes; /* those of them that are marked as codes */
    value_list_t extents;
    value_list_t formats; /* forms and media types */
    value_list_t urls;
    value_list_t rights;
    mods_part_list_t copies;

    mods_publication_list_t hosts;
    mods_publication_list_t series;
    LIST_OF(const mods_relation_t) relations;

    /* recordInfo */
    const value_t *record_identifier;
    const value_t *identifier_in_iri; /* the same, if the record is named after it; else NULL */
    value_list_t creation_dates;
    value_list_t change_dates;
} mods_t;

#endif
