/* Licences, statements of rights, and conditions of access. */
#include "record/concepts/rights.h"

#include "dc/read/fields.h"
#include "record/agents/contact_details.h"
#include "record/agents/names.h"
#include "util/text.h"
#include "value/access.h"

static const dc_place_t conditions = {MLR_RIGHTS, SCHEMA_CONDITIONS_OF_ACCESS, DC_AS_RIGHTS};

bool dc_read_access_term(dc_reading_t *reading, const value_t *value)
{
    const char *words = access_term(value->text);
    dc_add_extra(reading, conditions, value_respelled(reading->record, value, words));
    if (text_equals(words, "open access") && reading->lom->costs.count == 0) {
        LIST_ADD(reading->pool, &reading->lom->costs, dc_implied_term(reading, "no"));
    }
    return words != NULL;
}

void dc_read_rights(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    if (dc_read_access_term(reading, value)) {
        return;
    }
    if (skip_prefix_nocase(value->text, "info:eu-repo/")) {
        dc_add_extra(reading, conditions, value);
        return;
    }
    lom_t *lom = reading->lom;
    LIST_ADD(reading->pool, &lom->rights_descriptions, value);
    if (rights_read(reading->record, value, &lom->licenses)) {
        LIST_ADD(reading->pool, &lom->rights_texts, value);
    }
}

/* An address here leads to the conditions, and is no licence unless it is a known one. */
void dc_read_access(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    if (rights_names_known_license(reading->record, value)) {
        dc_read_rights(reading, field, value);
    } else if (!dc_read_access_term(reading, value)) {
        dc_add_extra(reading, conditions, value);
    }
}

void dc_read_rights_holder(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    if (rights_names_known_license(reading->record, value)) {
        dc_read_rights(reading, field, value);
    } else {
        const char *name = name_without_contact_details(reading->record, value->text);
        name = name_without_punctuation(reading->pool, name);
        dc_add_extra(reading, field->place, value_respelled(reading->record, value, name));
    }
}
