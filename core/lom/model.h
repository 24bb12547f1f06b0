/* A LOM record as the profiles see it: the same for every binding, with its values checked. */
#ifndef MLR_LOM_MODEL_H
#define MLR_LOM_MODEL_H

#include "record/agents/agent.h"
#include "record/concepts/concept.h"

/* One text, in one or more languages. */
typedef struct {
    value_list_t strings;
} lom_langstring_t;

typedef LIST_OF(const lom_langstring_t) lom_langstring_list_t;

/* A vocabulary value. */
typedef struct {
    const value_t *written;   /* the label, where the value is an IRI */
    const char *source;       /* or NULL */
    const char *standard;     /* the LOMv1.0 value that it stands for, or NULL */
    const value_t *value;     /* that standard value, else what was written */
    const value_t *iri;       /* the value as text, if it has the shape of an IRI; else NULL */
    const concept_t *concept; /* of a status, and of the terms of `educational`; else NULL */
} lom_term_t;

typedef LIST_OF(const lom_term_t) lom_term_list_t;

typedef struct {
    const char *catalog; /* or NULL */
    const value_t *entry;
    const value_t *value; /* a global identifier's IRI, else "catalog|entry" */
} lom_identifier_t;

typedef LIST_OF(const lom_identifier_t) lom_identifier_list_t;

typedef struct {
    const value_t *written;
    const value_t *media_type; /* also "non-digital"; or NULL */
} lom_format_t;

typedef struct {
    const value_t *written; /* resolved, if it is relative and there is a resource base */
    const value_t *iri;     /* or NULL */
} lom_location_t;

typedef struct {
    const value_t *value;      /* NULL if no date could be read */
    value_list_t words;        /* then what was written, and the description */
    const value_t *in_words;   /* and the date that those name, in ISO 8601; or NULL */
    const xml_element_t *from; /* the element of `value` and of its descriptions */
} lom_date_t;

typedef struct {
    lom_term_list_t roles; /* only the first counts */
    agent_list_t agents;
    lom_date_t date;
} lom_contribution_t;

typedef LIST_OF(const lom_contribution_t) lom_contribution_list_t;

typedef struct {
    const value_t *range; /* "10-13" or "10-" */
    const value_t *least; /* one of these may be NULL */
    const value_t *most;
} lom_ages_t;

typedef LIST_OF(const lom_ages_t) lom_ages_list_t;

typedef struct {
    lom_term_list_t interactivity_types;
    lom_term_list_t resource_types;
    lom_term_list_t user_roles;
    lom_term_list_t contexts;
    lom_ages_list_t ages;
    value_list_t learning_times;
    value_list_t descriptions;
    value_list_t languages;
} lom_educational_t;

typedef struct {
    lom_term_list_t kinds;
    lom_identifier_list_t identifiers;
    value_list_t descriptions;
    value_list_t targets; /* the identifiers' values, else the descriptions */
} lom_relation_t;

typedef struct {
    agent_list_t agents;
    lom_date_t date;
    value_list_t descriptions;
} lom_annotation_t;

typedef struct {
    value_list_t sources;
    concept_list_t taxa; /* the broadest first */
    value_list_t values; /* of the last taxon: its labels, else "source|id"; and its IRI */
} lom_taxon_path_t;

typedef struct {
    lom_term_list_t purposes;
    value_list_t texts; /* descriptions and keywords */
    LIST_OF(const lom_taxon_path_t) paths;
} lom_classification_t;

typedef struct {
    /* general */
    lom_identifier_list_t identifiers;
    lom_langstring_list_t titles;
    lom_langstring_list_t descriptions;
    lom_langstring_list_t coverages;
    value_list_t keywords;
    value_list_t languages;
    lom_term_list_t structures;

    /* lifeCycle */
    value_list_t versions;
    lom_term_list_t statuses;
    lom_contribution_list_t contributions;

    /* metaMetadata */
    lom_identifier_list_t meta_identifiers;
    lom_contribution_list_t meta_contributions;
    value_list_t meta_schemas;
    value_list_t meta_languages;

    /* technical */
    LIST_OF(const lom_format_t) formats;
    value_list_t sizes;
    LIST_OF(const lom_location_t) locations;
    value_list_t requirements; /* also installation remarks and other platform requirements */
    value_list_t durations;

    /* rights */
    lom_term_list_t costs;
    lom_term_list_t restrictions;
    value_list_t rights_descriptions;
    concept_list_t licenses;    /* that the descriptions and restrictions name */
    value_list_t license_codes; /* the restrictions that name one */
    value_list_t rights_texts;  /* those of both that are words, and no bare URL or code */

    /* The categories that may repeat. */
    LIST_OF(const lom_educational_t) educationals;
    LIST_OF(const lom_relation_t) relations;
    LIST_OF(const lom_annotation_t) annotations;
    LIST_OF(const lom_classification_t) classifications;

    /* The elements that LOM does not have where they stand: extensions, and mistakes. */
    xml_element_list_t *strays;
} lom_t;

/* Of the first term of a list; NULL if there is none. */
const char *lom_standard(const lom_term_list_t *terms);
const value_t *lom_written(const lom_term_list_t *terms);
const value_t *lom_value(const lom_term_list_t *terms);

/* Whether the text is given in more than one language. */
bool lom_is_translated(const lom_langstring_t *text);

/* Whether a classification says what the resource is about. */
bool lom_is_subject(const lom_classification_t *classification);

/* The media type if there is one, else what was written. */
const value_t *lom_format_value(const lom_format_t *format);

/* The resource's languages as BCP 47 tags, without LOM's words for none. */
value_list_t lom_language_tags(const record_t *record, const lom_t *lom);

/* "cost: no; copyright and other restrictions: yes", or NULL. */
const value_t *lom_conditions(const record_t *record, const lom_t *lom);

/* Whether one of a classification's texts is a keyword, and not a description. */
bool lom_is_keyword(const value_t *text);

#endif
