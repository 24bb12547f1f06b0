/* A list is known by its folder in the index, which is the same on every server. */
#include "index/provider/resumption.h"

#include "util/pool.h"

static const char *name_of_list(const provider_t *provider)
{
    return pool_strcat(provider->db->pool, provider->asked->folder,
                       oai_verb_name(provider->request.verb), NULL);
}

const char *resumption_text(const provider_t *provider, const oai_token_t *token)
{
    return oai_token_text(provider->db->pool, token, name_of_list(provider));
}

bool resumption_read(provider_t *provider, oai_token_t *token)
{
    if (oai_token_read(provider->db->pool, provider->request.token, name_of_list(provider),
                       token)) {
        return true;
    }
    oai_response_refuse(&provider->response, OAI_BAD_RESUMPTION_TOKEN,
                        "This repository gave no such token for this verb.");
    return false;
}
