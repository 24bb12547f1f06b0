/* The directives, and how httpd creates and merges the configuration that they fill. */
#ifndef MOD_MLR_DIRECTIVES_H
#define MOD_MLR_DIRECTIVES_H

#include "config/module.h"

extern const command_rec config_directives[];

void *config_create(apr_pool_t *pool, char *context);
void *config_merge(apr_pool_t *pool, void *outer_config, void *inner_config);

#endif
