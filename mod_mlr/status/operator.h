/* Decides who may use the status handler. */
#ifndef MOD_MLR_OPERATOR_H
#define MOD_MLR_OPERATOR_H

#include "config/module.h"

/* NULL if the client may, and else why not. */
const char *operator_refusal(request_rec *r);

#endif
