/* The tokens of the list that is being answered. One from another verb or folder is refused. */
#ifndef MLR_INDEX_PROVIDER_RESUMPTION_H
#define MLR_INDEX_PROVIDER_RESUMPTION_H

#include "index/provider/provider.h"
#include "oai/token.h"

const char *resumption_text(const provider_t *provider, const oai_token_t *token);

/* Reads the request's token. If that fails, the answer has become badResumptionToken. */
bool resumption_read(provider_t *provider, oai_token_t *token);

#endif
