/* The table of licences. One that it lacks is not known to allow anything. */
#include "value/reuse.h"

#include "util/text.h"
#include "value/iri.h"
#include "value/rights.h"

enum { ANY_USE = REUSE_SHARE | REUSE_ADAPT | REUSE_COMMERCIAL };

/* A row without an address has the name that value/rights.h gives it. */
static const struct {
    reuse_t reuse;
    const char *address; /* how its IRIs begin, without the scheme and "www." */
} licenses[] = {
    {{"CC BY", ANY_USE | REUSE_CREDIT}, NULL},
    {{"CC BY-SA", ANY_USE | REUSE_CREDIT | REUSE_SAME_LICENSE}, NULL},
    {{"CC BY-ND", REUSE_SHARE | REUSE_COMMERCIAL | REUSE_CREDIT}, NULL},
    {{"CC BY-NC", REUSE_SHARE | REUSE_ADAPT | REUSE_CREDIT}, NULL},
    {{"CC BY-NC-SA", REUSE_SHARE | REUSE_ADAPT | REUSE_CREDIT | REUSE_SAME_LICENSE}, NULL},
    {{"CC BY-NC-ND", REUSE_SHARE | REUSE_CREDIT}, NULL},
    {{"CC0", ANY_USE}, NULL},
    {{"Public Domain Mark", ANY_USE}, NULL},
    {{"Public Domain Dedication", ANY_USE}, "creativecommons.org/licenses/publicdomain"},
    {{"GNU FDL", ANY_USE | REUSE_CREDIT | REUSE_SAME_LICENSE}, "gnu.org/licenses/fdl"},
    {{"GNU FDL", ANY_USE | REUSE_CREDIT | REUSE_SAME_LICENSE}, "gnu.org/copyleft/fdl"},
    {{"GNU GPL", ANY_USE | REUSE_CREDIT | REUSE_SAME_LICENSE}, "gnu.org/licenses/gpl"},
    {{"GNU GPL", ANY_USE | REUSE_CREDIT | REUSE_SAME_LICENSE}, "gnu.org/copyleft/gpl"},
    {{"Apache License", ANY_USE | REUSE_CREDIT}, "apache.org/licenses/LICENSE-2.0"},
    {{"MIT License", ANY_USE | REUSE_CREDIT}, "opensource.org/licenses/MIT"},
    {{"Licence Ouverte", ANY_USE | REUSE_CREDIT}, "etalab.gouv.fr/licence-ouverte"},
    {{"Open Government Licence", ANY_USE | REUSE_CREDIT},
     "nationalarchives.gov.uk/doc/open-government-licence"},
};

reuse_t reuse_of_license(apr_pool_t *pool, const char *license)
{
    const license_list_t found = rights_licenses(pool, license);
    if (found.count != 1) {
        return (reuse_t){0};
    }
    const license_t *named = found.items[0];
    const char *address = iri_without_scheme(named->iri);
    for (size_t i = 0; i < COUNT_OF(licenses); i++) {
        if (licenses[i].address ? skip_prefix_nocase(address, licenses[i].address) != NULL
                                : text_equals(named->name, licenses[i].reuse.family)) {
            return licenses[i].reuse;
        }
    }
    return (reuse_t){0};
}
