/* A LOM record as the profiles see it: the same for every binding, with its values checked.
 * A list holds value_t unless its comment says otherwise. */
#ifndef MLR_LOM_MODEL_H
#define MLR_LOM_MODEL_H

#include "lom/read/agents.h"
#include "record/mapping.h"

/* One text, in one or more languages. */
typedef struct {
    list_t strings;
} lom_langstring_t;

/* A vocabulary value. */
typedef struct {
    const value_t *written; /* the label, where the value is an IRI */
    const char *source;
    const char *standard; /* the LOMv1.0 value that it stands for, or NULL */
} lom_term_t;

typedef struct {
    const char *catalog;
    const value_t *entry;
    const value_t *value; /* a global identifier's IRI, else "catalog|entry" */
} lom_identifier_t;

typedef struct {
    const value_t *written;
    const value_t *media_type; /* also "non-digital"; or NULL */
} lom_format_t;

typedef struct {
    const value_t *written;
    const value_t *iri; /* or NULL */
} lom_location_t;

typedef struct {
    const value_t *value; /* NULL if no date could be read */
    list_t words;         /* then what was written, and the description */
} lom_date_t;

typedef struct {
    list_t roles;  /* lom_term_t */
    list_t agents; /* lom_agent_t */
    lom_date_t date;
} lom_contribution_t;

typedef struct {
    const value_t *written;
    const value_t *least; /* both may be NULL */
    const value_t *most;
} lom_ages_t;

typedef struct {
    list_t interactivity_types; /* lom_term_t, as are the next three */
    list_t resource_types;
    list_t user_roles;
    list_t contexts;
    list_t ages; /* lom_ages_t */
    list_t learning_times;
    list_t descriptions;
    list_t languages;
} lom_educational_t;

typedef struct {
    list_t kinds;       /* lom_term_t */
    list_t identifiers; /* lom_identifier_t */
    list_t descriptions;
    list_t targets; /* the identifiers' values, else the descriptions */
} lom_relation_t;

typedef struct {
    list_t agents; /* lom_agent_t */
    lom_date_t date;
    list_t descriptions;
} lom_annotation_t;

typedef struct {
    list_t ids;
    list_t entries;
} lom_taxon_t;

typedef struct {
    list_t sources;
    list_t taxa;   /* lom_taxon_t, the broadest first */
    list_t values; /* of the last taxon: its entries, else "source|id"; and an id that is an IRI */
} lom_taxon_path_t;

typedef struct {
    list_t purposes; /* lom_term_t */
    list_t texts;    /* descriptions and keywords */
    list_t paths;    /* lom_taxon_path_t */
} lom_classification_t;

typedef struct lom {
    const char *resource; /* IRIs */
    const char *record;

    list_t identifiers; /* lom_identifier_t */
    list_t titles;      /* lom_langstring_t, as are the next two */
    list_t descriptions;
    list_t coverages;
    list_t keywords;
    list_t languages;

    list_t versions;
    list_t statuses;      /* lom_term_t */
    list_t contributions; /* lom_contribution_t */

    list_t meta_identifiers;   /* lom_identifier_t */
    list_t meta_contributions; /* lom_contribution_t */
    list_t meta_schemas;
    list_t meta_languages;

    list_t formats; /* lom_format_t */
    list_t sizes;
    list_t locations;    /* lom_location_t */
    list_t requirements; /* also installation remarks and other platform requirements */
    list_t durations;

    list_t educationals; /* lom_educational_t */

    list_t costs;        /* lom_term_t */
    list_t restrictions; /* lom_term_t */
    list_t rights_descriptions;

    list_t relations;       /* lom_relation_t */
    list_t annotations;     /* lom_annotation_t */
    list_t classifications; /* lom_classification_t */
} lom_t;

const lom_t *lom_read(const record_t *record);

/* The profiles. */
void lom_to_mlr(mapping_t *mapping, const lom_t *lom);
void lom_to_dcq(mapping_t *mapping, const lom_t *lom);
void lom_to_dc(mapping_t *mapping, const lom_t *lom);
void lom_to_schema(mapping_t *mapping, const lom_t *lom);

#endif
