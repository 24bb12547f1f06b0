/* What one run asks an endpoint for. */
#ifndef MLR_HARVEST_PLAN_H
#define MLR_HARVEST_PLAN_H

#include "oai/formats.h"
#include "oai/harvest_state.h"

typedef struct {
    oai_format_t format;
    bool has_fallback;  /* a record that the endpoint lacks in that format is taken in oai_dc */
    size_t all_records; /* how many it has in oai_dc, as offer_count_records() says */
    const char *set;    /* or NULL */
    const char *from;   /* NULL to ask for all records */
    bool must_compare;  /* the list of changes may not tell all that differs */
    size_t deletions;   /* that the user allows in spite of the guard */
    harvest_failure_list_t earlier_failures;
} plan_t;

static inline bool plan_sees_whole_list(const plan_t *plan)
{
    return !plan->from || plan->must_compare;
}

#endif
