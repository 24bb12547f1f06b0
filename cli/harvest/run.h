/* One run on one folder, from the state that it finds to the state that it leaves. */
#ifndef MLR_HARVEST_RUN_H
#define MLR_HARVEST_RUN_H

#include "arguments.h"

/* Prints the counts. True if the folder is in step. */
bool run_harvest(apr_pool_t *pool, const arguments_t *arguments);

#endif
