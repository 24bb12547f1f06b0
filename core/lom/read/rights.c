/* The rights category, and the licences that its descriptions and restrictions name. */
#include "record/concepts/rights.h"

#include "lom/read/fields.h"
#include "util/text.h"

static void read_restriction(const record_t *record, const lom_term_t *restriction, lom_t *lom)
{
    const value_t *written = restriction->written;
    if (restriction->standard) {
        return;
    }
    /* A vocabulary's IRI stands for "yes" or some such value, so only a known licence counts. */
    const value_t *license = restriction->iri;
    if (!rights_names_known_license(record, license)) {
        license = written;
    }
    if (rights_names_known_license(record, license)) {
        rights_read(record, license, &lom->licenses);
        LIST_ADD(record->pool, &lom->license_codes, license);
    }
    /* Words are a statement of rights. A code or an IRI is not. */
    if (strchr(written->text, ' ')) {
        LIST_ADD(record->pool, &lom->rights_texts, written);
    }
}

void lom_read_rights(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    value_list_t descriptions = {0};
    lom_term_list_t restrictions = {0};
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "cost")) {
            lom_read_term(record, child, &lom->costs);
        } else if (xml_is(child, "copyrightandotherrestrictions")) {
            lom_read_term(record, child, &restrictions);
        } else if (xml_is(child, "description")) {
            lom_read_strings(record, child, &descriptions);
        } else {
            lom_keep_stray(record, child);
        }
    }
    FOR_EACH (const value_t, description, &descriptions) {
        if (rights_read(record, description, &lom->licenses)) {
            LIST_ADD(record->pool, &lom->rights_texts, description);
        }
    }
    FOR_EACH (const lom_term_t, restriction, &restrictions) {
        read_restriction(record, restriction, lom);
    }
    LIST_ADD_ALL(record->pool, &lom->rights_descriptions, &descriptions);
    LIST_ADD_ALL(record->pool, &lom->restrictions, &restrictions);
}
