/* Counts conversions and failures over all children, since httpd was started. */
#ifndef MOD_MLR_COUNTERS_H
#define MOD_MLR_COUNTERS_H

#include "config/module.h"

void counters_register(void);

/* Fills in the start and the two counts. */
void counters_read(mlr_overview_t *overview);

#endif
