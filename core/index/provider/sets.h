/* The sets of a repository: the subfolders under which the client may fetch a record. */
#ifndef MLR_INDEX_PROVIDER_SETS_H
#define MLR_INDEX_PROVIDER_SETS_H

#include "index/provider/provider.h"

void sets_answer(provider_t *provider);

bool sets_exist(provider_t *provider);

/* Makes the answer noSetHierarchy. */
void sets_refuse(provider_t *provider);

#endif
