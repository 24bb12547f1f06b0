/* What people want to know of a record, in the same shape for every kind. Pages and catalog entries
 * are made from it, so they know no kind of record. A list may repeat a value. */
#ifndef MLR_RECORD_SUMMARY_H
#define MLR_RECORD_SUMMARY_H

#include "record/agents/agent.h"
#include "record/concepts/concept.h"

/* One agent in one role. */
typedef struct {
    agent_t *agent;
    /* A role of LOMv1.0, such as "author" or "content provider"; or "translator", "illustrator" or
     * "funder". NULL for any other, which `written_role` then gives if the record does. */
    const char *role;
    const value_t *written_role;
} summary_credit_t;

typedef enum {
    OCCASION_CREATION,
    OCCASION_PUBLICATION,
    OCCASION_COPYRIGHT,
    OCCASION_OTHER
} summary_occasion_t;

/* A date as people are to read it, with both ends if it is a range. */
typedef struct {
    summary_occasion_t occasion;
    const value_t *value;
    bool is_doubtful;
    summary_credit_t credit; /* whose it is; any member may be NULL */
} summary_date_t;

typedef enum { COPYRIGHT_UNKNOWN, COPYRIGHT_APPLIES, COPYRIGHT_NONE } summary_copyright_t;

typedef enum { COST_UNKNOWN, COST_FREE, COST_PAID } summary_cost_t;

typedef struct summary {
    value_list_t titles;    /* the main one first, and then its translations */
    const char *sort_title; /* the main one without what does not sort; NULL if all of it does */
    value_list_t other_titles;
    value_list_t descriptions;
    value_list_t item_titles; /* of a package's table of contents */
    LIST_OF(const summary_credit_t) credits;

    concept_list_t types;
    concept_list_t subjects;
    concept_list_t classes; /* of classifications with any other purpose */
    concept_list_t places;  /* which it is about; their names are among the coverages too */
    value_list_t keywords;
    value_list_t coverages;
    value_list_t languages;
    value_list_t formats;
    value_list_t creation_dates;
    value_list_t publication_dates;
    LIST_OF(const summary_date_t) dates; /* those two, and all others */

    value_list_t audiences;
    value_list_t ages;
    concept_list_t levels;
    value_list_t learning_times;
    value_list_t playing_times;
    concept_list_t objectives;
    concept_list_t prerequisites;

    concept_list_t licenses;       /* each has its IRI, or else only a label such as "CC BY-SA" */
    value_list_t rights;           /* texts */
    summary_copyright_t copyright; /* or other restrictions */
    summary_cost_t cost;

    value_list_t links; /* the IRIs at which the resource itself can be had */
    value_list_t dois;  /* as IRIs */
    value_list_t identifiers;
    value_list_t wholes;   /* what it is part of */
    const value_t *volume; /* where it stands in that; each may be NULL */
    const value_t *issue;
    const value_t *pages;
    value_list_t parts;
    value_list_t origins; /* what it is based on */
    value_list_t sources; /* where it appeared or is kept, or what it is based on */
    value_list_t related; /* in any other way */
} summary_t;

/* Both roles may be NULL. */
void summary_add_credit(apr_pool_t *pool, summary_t *summary, agent_t *agent, const char *role,
                        const value_t *written_role);

/* Adds nothing if it has no value. */
void summary_add_date(apr_pool_t *pool, summary_t *summary, summary_date_t date);

/* The valid IRI of the resource's DOI, or else of its handle; or NULL. */
const char *summary_lasting_iri(apr_pool_t *pool, const summary_t *summary);

#endif
