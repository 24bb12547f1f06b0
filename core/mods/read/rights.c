/* Reads `accessCondition`: licences, statements of rights, and conditions of access. */
#include "record/rights.h"

#include "mods/read/publication.h"
#include "util/text.h"
#include "value/rights.h"

/* The type is free text, and is spelled "use and reproduction", "useAndReproduction", "license". */
static bool is_about_use(const record_t *record, const xml_element_t *condition)
{
    const char *type = text_lower(record->pool, xml_attribute(condition, "type"));
    if (!type) {
        return true;
    }
    return !strstr(type, "access") &&
           (strstr(type, "use") || strstr(type, "licen") || strstr(type, "right"));
}

/* Under another type, an IRI names a status such as "open access", unless it is a known licence. */
static bool names_known_license(const record_t *record, const value_t *value)
{
    const license_list_t licenses = rights_licenses(record->pool, value->text);
    return licenses.count > 0 && licenses.items[0]->name;
}

static void read_statement(const record_t *record, const value_t *statement,
                           mods_publication_t *publication)
{
    if (!statement) {
        return;
    }
    if (!is_about_use(record, statement->from) && !names_known_license(record, statement)) {
        LIST_ADD(record->pool, &publication->access_conditions, statement);
    } else if (rights_read(record, statement, &publication->licenses)) {
        LIST_ADD(record->pool, &publication->rights, statement);
    }
}

void mods_read_rights(const record_t *record, const xml_element_t *element,
                      mods_publication_t *publication)
{
    FOR_EACH_NAMED (condition, element, "accesscondition") {
        read_statement(record, mods_attribute(record, condition, "xlink:href"), publication);
        read_statement(record, mods_attribute(record, condition, "valueURI"), publication);
        read_statement(record, mods_tagged_text(record, condition), publication);
    }
}
