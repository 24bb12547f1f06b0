/* The types that every part of an index uses. */
#ifndef MLR_INDEX_TYPES_H
#define MLR_INDEX_TYPES_H

#include <stdint.h>

typedef enum {
    INDEX_OK,
    INDEX_ABSENT,       /* no refresh has finished yet */
    INDEX_DAMAGED,      /* the file is no index, or is corrupt */
    INDEX_NEWER,        /* a later release wrote it */
    INDEX_FAILED,       /* by the system: permissions, a full disk, memory */
    INDEX_BUSY,         /* another refresh is running */
    INDEX_OVER_TIME,    /* the query passed its time limit */
    INDEX_LONG_QUERY,   /* it has too many bytes, words or filters */
    INDEX_BEFORE_START, /* the time is earlier than the first refresh */
} index_code_t;

typedef struct {
    index_code_t code;
    const char *detail; /* the cause, in English and without the index's path; NULL if OK */
} index_status_t;

/* Whole seconds since 1970, in UTC. */
typedef int64_t index_time_t;

typedef struct index index_t;

#endif
