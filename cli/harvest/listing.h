/* Follows a list from page to page, and sees to it that the list ends. */
#ifndef MLR_HARVEST_LISTING_H
#define MLR_HARVEST_LISTING_H

#include "endpoint.h"

typedef enum {
    LISTING_WHOLE,
    LISTING_IS_SHORT, /* it had fewer items than it promised, which may be the promise's fault */
    LISTING_HAS_GAPS, /* a page of ListRecords was broken, so some records did not come */
    LISTING_FAILED,   /* and with it the run */
} listing_outcome_t;

/* The sink may be given an item more than once. */
listing_outcome_t listing_follow(endpoint_t *endpoint, oai_request_t request, oai_sink_t sink);

#endif
