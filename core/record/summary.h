/* What people want to know of a record, in the same shape for every kind. Pages and catalog entries
 * are made from it, so they know neither LOM nor MODS. A list may repeat a value. */
#ifndef MLR_RECORD_SUMMARY_H
#define MLR_RECORD_SUMMARY_H

#include "record/agent.h"
#include "record/concept.h"

typedef enum {
    ROLE_AUTHOR,
    ROLE_EDITOR,
    ROLE_CONTRIBUTOR,
    ROLE_PUBLISHER,
    ROLE_COUNT
} summary_role_t;

typedef struct {
    value_list_t titles; /* the main one first, and then its translations */
    value_list_t other_titles;
    value_list_t descriptions;
    agent_list_t people[ROLE_COUNT];

    concept_list_t types;
    concept_list_t subjects;
    value_list_t keywords;
    value_list_t coverages;
    value_list_t languages;
    value_list_t formats;
    value_list_t creation_dates;
    value_list_t publication_dates;

    value_list_t audiences;
    value_list_t ages;
    concept_list_t levels;
    value_list_t learning_times;
    concept_list_t objectives;
    concept_list_t prerequisites;

    value_list_t licenses; /* IRIs */
    value_list_t rights;   /* texts */

    value_list_t links; /* the IRIs at which the resource itself can be had */
    value_list_t dois;  /* as IRIs */
    value_list_t identifiers;
    value_list_t wholes;  /* what it is part of */
    value_list_t origins; /* what it is based on */
} summary_t;

#endif
