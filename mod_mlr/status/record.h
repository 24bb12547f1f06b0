/* One record of an indexed file, read again for its notes and their lines. */
#ifndef MOD_MLR_STATUS_RECORD_H
#define MOD_MLR_STATUS_RECORD_H

#include "config/module.h"

/* Fills in the overview's `review` from its `file` and `position`. `top` is a stranger's look-up of
 * the indexed folder. False unless a stranger may fetch the file now. */
bool record_review(request_rec *r, request_rec *top, mlr_overview_t *overview);

#endif
