/* The specification's strategies, each of which makes an IRI from some of a card's parts. */
#include "lom/read/identity.h"

#include "util/pool.h"
#include "value/iri.h"
#include "value/urn.h"

/* The version 5 UUIDs of http://gtn-quebec.org/ns/vcarduuid/org/, of .../fn/, and of
 * http://standards.iso.org/iso-iec/19788/ */
#define ORGANIZATION_NAMESPACE "urn:uuid:5286b081-5077-5b10-9741-70b66eda3f61"
#define NAME_NAMESPACE "urn:uuid:7b5f0e28-5d98-5559-9a2f-c70843822a64"
#define ISO_NAMESPACE "urn:uuid:27d3ab52-3979-57d6-b974-03a2e74312d5"

typedef struct {
    const char *iri;
    const char *identifier;
} identity_t;

static identity_t by_email(apr_pool_t *pool, unsigned strategies, const lom_clues_t *clues)
{
    const char *mailto = pool_strcat(pool, "mailto:", clues->email, NULL);
    if (strategies & IDENTITY_MAIL_NAME_UUID && clues->name_with_email) {
        const char *namespace = urn_sha1(pool, URN_URL_NAMESPACE, mailto);
        return (identity_t){
            urn_md5_escaped(pool, namespace, clues->name_with_email),
            pool_strcat(pool, "cn=", clues->name_with_email, ",mail=", clues->email, NULL)};
    }
    identity_t identity = {.identifier = clues->email};
    if (strategies & IDENTITY_MAIL_UUID) {
        identity.iri = urn_sha1(pool, URN_URL_NAMESPACE, mailto);
    } else if (strategies & IDENTITY_MAIL_ISO_UUID) {
        identity.iri = urn_sha1(pool, ISO_NAMESPACE, mailto);
    } else if (strategies & IDENTITY_MAIL_URL) {
        identity.iri = iri_repair(pool, iri_escape_path(pool, mailto));
    }
    return identity;
}

static const char *by_name(apr_pool_t *pool, unsigned strategies, const lom_clues_t *clues)
{
    if (strategies & IDENTITY_ORG_UUID && clues->organization) {
        return urn_md5_escaped(pool, ORGANIZATION_NAMESPACE, clues->organization);
    }
    if (strategies & IDENTITY_NAME_UUID && clues->name) {
        return urn_md5_escaped(pool, NAME_NAMESPACE, clues->name);
    }
    return NULL;
}

void lom_identify(const record_t *record, agent_t *agent, const lom_clues_t *clues)
{
    if (clues->url) {
        agent->iri = clues->url;
        agent->card->identifier = value_iri(record, agent->from, clues->url);
        return;
    }
    const settings_t *settings = record->settings;
    identity_t identity = {0};
    if (clues->email) {
        identity = by_email(record->pool, settings->identity, clues);
    }
    if (!identity.iri) {
        agent->iri = by_name(record->pool, settings->identity, clues);
        return;
    }
    agent->iri = identity.iri;
    if (!settings->hides_contact_details) {
        agent->card->identifier = value_text(record, agent->from, identity.identifier);
    }
}
