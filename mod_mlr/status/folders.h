/* The published folders that the operator may ask about. */
#ifndef MOD_MLR_FOLDERS_H
#define MOD_MLR_FOLDERS_H

#include "config/module.h"

/* A stranger's look-up of the published folder at a decoded path, or NULL if none is there. It may
 * also be one that met a fault. */
request_rec *folders_find(request_rec *r, const char *path);

/* The indexed folder that holds `folder`, or NULL if it is not published at the same place. */
request_rec *folders_find_top(request_rec *r, request_rec *folder);

/* Fills in the overview's `indexed_folders`. */
void folders_list_indexed(request_rec *r, mlr_overview_t *overview);

/* Fills in the overview's `harvests`, with those of the folder and of the folders directly in it.
 */
void folders_list_harvests(request_rec *r, const request_rec *folder, mlr_overview_t *overview);

#endif
