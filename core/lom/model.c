/* What the profiles and the summary alike take the parts of a LOM record to mean. */
#include "lom/model.h"

#include "util/text.h"
#include "value/license.h"

static const lom_term_t *first_term(const lom_term_list_t *terms)
{
    static const lom_term_t none = {0};
    if (terms->count == 0) {
        return &none;
    }
    return terms->items[0];
}

const char *lom_standard(const lom_term_list_t *terms)
{
    return first_term(terms)->standard;
}

const value_t *lom_written(const lom_term_list_t *terms)
{
    return first_term(terms)->written;
}

const value_t *lom_value(const lom_term_list_t *terms)
{
    return first_term(terms)->value;
}

bool lom_is_subject(const lom_classification_t *classification)
{
    return classification->purposes.count == 0 ||
           text_is_one_of(lom_standard(&classification->purposes), "discipline idea");
}

const value_t *lom_format_value(const lom_format_t *format)
{
    if (format->media_type) {
        return format->media_type;
    }
    return format->written;
}

value_list_t lom_licenses_in_description(const record_t *record, const value_t *description)
{
    const text_list_t iris = license_iris_in(record->pool, description->text);
    value_list_t licenses = {0};
    FOR_EACH (const char, iri, &iris) {
        LIST_ADD(record->pool, &licenses, value_respelled_as_iri(record, description, iri));
    }
    return licenses;
}

value_list_t lom_licenses_in_restriction(const record_t *record, const lom_term_t *restriction)
{
    const value_t *written = restriction->written;
    if (!restriction->standard && strstr(written->text, "creativecommons.org/")) {
        return lom_licenses_in_description(record, written);
    }
    const char *iri = license_of_code(record->pool, written->text);
    value_list_t licenses = {0};
    LIST_ADD(record->pool, &licenses, value_respelled_as_iri(record, written, iri));
    return licenses;
}

static const char *labelled(apr_pool_t *pool, const char *label, const value_t *value)
{
    if (!value) {
        return NULL;
    }
    return text_join(pool, label, ": ", value->text);
}

const value_t *lom_conditions(const record_t *record, const lom_t *lom)
{
    apr_pool_t *pool = record->pool;
    const value_t *cost = lom_value(&lom->costs);
    const value_t *restriction = lom_value(&lom->restrictions);
    const char *text = text_join(pool, labelled(pool, "cost", cost), "; ",
                                 labelled(pool, "copyright and other restrictions", restriction));
    value_t *conditions = value_text(record, record->root, text);
    value_add_sources_of(record, conditions, cost);
    value_add_sources_of(record, conditions, restriction);
    return conditions;
}
