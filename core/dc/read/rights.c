/* Licences, statements of rights, and conditions of access. */
#include "record/concepts/rights.h"

#include "dc/read/fields.h"
#include "record/agents/contact_details.h"
#include "util/correspondence.h"
#include "value/iri.h"

static const dc_place_t conditions = {MLR_RIGHTS, SCHEMA_CONDITIONS_OF_ACCESS, DC_AS_RIGHTS};

static const correspondence_t coar_access[] = {
    {"c_abf2", "open access"},
    {"c_f1cf", "embargoed access"},
    {"c_16ec", "restricted access"},
    {"c_14cb", "metadata only access"},
    {0},
};

/* OpenAIRE's terms also come without their namespace, and in words. */
static const char *access_in_words(apr_pool_t *pool, const char *text)
{
    static const char *const terms[] = {"open access", "embargoed access", "restricted access",
                                        "closed access"};
    if (iri_is_web(text) && strstr(text, "/coar/access_right/")) {
        return correspondence_find(coar_access, text_after_last(text, "/"));
    }
    const char *term = dc_openaire_term(text);
    const char *words = dc_in_words(pool, term ? term : text);
    for (size_t i = 0; i < COUNT_OF(terms); i++) {
        if (text_equals(words, terms[i])) {
            return terms[i];
        }
    }
    return NULL;
}

bool dc_read_access_term(dc_reading_t *reading, const value_t *value)
{
    const char *words = access_in_words(reading->pool, value->text);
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
        dc_add_extra(reading, field->place, value_respelled(reading->record, value, name));
    }
}
