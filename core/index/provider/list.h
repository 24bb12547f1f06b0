/* ListIdentifiers and ListRecords. */
#ifndef MLR_INDEX_PROVIDER_LIST_H
#define MLR_INDEX_PROVIDER_LIST_H

#include "index/provider/provider.h"

void list_answer(provider_t *provider);

#endif
