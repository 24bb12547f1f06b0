/* An indexed folder as a repository of OAI-PMH. */
#ifndef MOD_MLR_OAI_PMH_H
#define MOD_MLR_OAI_PMH_H

#include "config/module.h"

/* Whether the folder has an index and a contact. */
bool oai_pmh_is_offered(const request_rec *r);

/* Whether the request has a verb, or posts a form that may have one. */
bool oai_pmh_is_asked(const request_rec *r);

/* Whether a request that asks for none of a folder's other answers is a harvester's mistake. */
bool oai_pmh_lacks_verb(const request_rec *r);

int oai_pmh_serve(request_rec *r);

#endif
