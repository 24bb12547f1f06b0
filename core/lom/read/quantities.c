/* Dates, durations, sizes and ages. */

#include "lom/read/fields.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/date.h"
#include "value/duration.h"
#include "value/number.h"

/* The element that holds the value, so that a description beside it is accounted for apart. */
static xml_element_t *holder_of(xml_element_t *element)
{
    xml_element_t *holder = xml_child(element, "datetime");
    holder = holder ? holder : xml_child(element, "duration");
    return holder ? holder : element;
}

static void note_if_respelled(const record_t *record, xml_element_t *holder, const char *written,
                              const char *lexical)
{
    if (!text_equals(written, lexical)) {
        record_note(record, holder, MLR_NOTE_REPAIRED, "respelled as XML Schema demands", written);
    }
}

void lom_read_date(const record_t *record, xml_element_t *element, void *target)
{
    lom_date_t *date = target;
    if (date->value) {
        return;
    }
    xml_element_t *holder = holder_of(element);
    const char *written = lom_plain_text(holder);
    const date_t parsed = date_parse(record->pool, written);
    date->value = value_typed(record, holder, parsed.lexical, parsed.datatype);
    if (date->value) {
        date->words = (list_t){0};
        note_if_respelled(record, holder, written, parsed.lexical);
        return;
    }
    if (written) {
        record_note(record, holder, MLR_NOTE_DROPPED,
                    "ambiguous or impossible as a date: write YYYY-MM-DD", written);
        list_add(record->pool, &date->words, value_text(record, holder, written));
    }
    FOR_EACH_NAMED (description, element, "description") {
        lom_read_strings(record, description, &date->words);
    }
}

void lom_read_duration(const record_t *record, xml_element_t *element, void *target)
{
    xml_element_t *holder = holder_of(element);
    const char *written = lom_plain_text(holder);
    const char *lexical = duration_parse(record->pool, written);
    if (lexical) {
        note_if_respelled(record, holder, written, lexical);
        list_add(record->pool, target, value_typed(record, holder, lexical, "xsd:duration"));
    } else if (written) {
        record_note(record, holder, MLR_NOTE_DROPPED, "not a duration such as PT1H30M", written);
    }
}

void lom_read_size(const record_t *record, xml_element_t *element, void *target)
{
    const char *written = lom_plain_text(element);
    const char *size = number_whole(written);
    if (size && *size != '0') {
        list_add(record->pool, target, value_typed(record, element, size, "xsd:integer"));
    } else if (written) {
        record_note(record, element, MLR_NOTE_DROPPED, "not a positive number of bytes", written);
    }
}

static const value_t *age_value(const record_t *record, xml_element_t *from, int age)
{
    return age == AGE_OPEN
               ? NULL
               : value_typed(record, from, pool_number(record->pool, (size_t)age), "xsd:integer");
}

void lom_read_ages(const record_t *record, xml_element_t *element, void *target)
{
    list_t strings = {0};
    lom_read_strings(record, element, &strings);
    FOR_EACH (const value_t, written, &strings) {
        const age_range_t range = age_range_parse(record->pool, written->text);
        lom_ages_t *ages = pool_alloc(record->pool, sizeof *ages);
        *ages = (lom_ages_t){written, age_value(record, written->from, range.least),
                             age_value(record, written->from, range.most)};
        list_add(record->pool, target, ages);
    }
}
