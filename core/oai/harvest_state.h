/* What mlr-harvest remembers in a folder. It is stored data, and docs/harvesting.md gives its
 * format. It holds nothing secret, and is replaced in one step, so a reader needs no lock. */
#ifndef MLR_OAI_HARVEST_STATE_H
#define MLR_OAI_HARVEST_STATE_H

#include <stdint.h>

#include "util/list.h"

#define HARVEST_STATE_FILE ".mlr-harvest"

/* A state within these bounds is never too large to be read. */
enum { HARVEST_MOST_FAILURES = 1000, HARVEST_LONGEST_IDENTIFIER = 2048 };

typedef struct {
    const char *identifier;
    const char *cause;
} harvest_failure_t;

typedef LIST_OF(const harvest_failure_t) harvest_failure_list_t;

/* What is unknown is NULL or 0. Times are seconds since 1970. Texts are as the endpoint sent them,
 * so whoever shows them must escape them. */
typedef struct {
    const char *endpoint; /* as the records' provenance names it */
    const char *name;     /* what the repository calls itself */
    const char *prefix;
    const char *namespace;
    const char *fallback; /* the prefix for the records that the endpoint lacks in that format */
    const char *set;
    int64_t bookmark;      /* the start of the last good run, by the endpoint's clock */
    int64_t last_good_run; /* the end of the last run that got through all its lists */
    int64_t last_run;
    const char *error;               /* why the last run failed, if it did as a whole */
    size_t records;                  /* the files after the last good run */
    harvest_failure_list_t failures; /* the records that the next run asks for again */
} harvest_state_t;

typedef enum {
    HARVEST_STATE_READ,
    HARVEST_STATE_ABSENT,     /* the folder is not a harvested one */
    HARVEST_STATE_UNREADABLE, /* errno says why */
    HARVEST_STATE_DAMAGED,
    HARVEST_STATE_TOO_NEW,
} harvest_state_status_t;

/* Unless it has been read, the state is all zeroes. */
harvest_state_status_t harvest_state_read(apr_pool_t *pool, const char *folder,
                                          harvest_state_t *state);

const char *harvest_state_text(apr_pool_t *pool, const harvest_state_t *state);

#endif
