/* Asks for single records, with GetRecord. */
#ifndef MLR_HARVEST_FETCH_H
#define MLR_HARVEST_FETCH_H

#include "holdings.h"
#include "plan.h"

typedef struct {
    holdings_t *holdings;
    const plan_t *plan;
    bool has_gaps;      /* a page of ListRecords was broken */
    size_t unanswered;  /* requests in a row */
    size_t in_fallback; /* the records that were written in oai_dc, for want of the chosen format */
} fetcher_t;

/* Writes the record, dooms it, or counts it as failed. False if the run has failed. */
bool fetch_record(fetcher_t *fetcher, holding_t *holding, const char *identifier, apr_pool_t *pool);

#endif
