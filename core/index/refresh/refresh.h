/* The state of a refresh, which its steps share. mlr_index.h has the steps. */
#ifndef MLR_INDEX_REFRESH_REFRESH_H
#define MLR_INDEX_REFRESH_REFRESH_H

#include "index/refresh/working_copy.h"
#include "index/store/id_set.h"

struct mlr_refresh {
    working_copy_t copy;
    const char *origin;
    id_set_t seen;            /* of the files that the last state has */
    int64_t last_file;        /* the highest id so far */
    int64_t first_new_record; /* the ids of the last state are lower */
};

#endif
