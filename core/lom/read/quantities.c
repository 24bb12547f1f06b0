/* Dates, durations, sizes and ages. */
#include "lom/read/fields.h"
#include "rdf/datatype.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/age.h"
#include "value/duration.h"
#include "value/number.h"

/* The element that holds the value, so that a description beside it is accounted for apart. */
static const xml_element_t *holder_of(const xml_element_t *element)
{
    const xml_element_t *holder = xml_child(element, "datetime");
    if (!holder) {
        holder = xml_child(element, "duration");
    }
    if (!holder) {
        holder = element;
    }
    return holder;
}

static void note_if_respelled(const record_t *record, const xml_element_t *holder,
                              const char *written, const char *lexical)
{
    if (!text_equals(written, lexical)) {
        record_note_repair(record, holder, "respelled as XML Schema demands", written, lexical);
    }
}

void lom_read_date(const record_t *record, const xml_element_t *element, lom_date_t *date)
{
    if (date->value) {
        return;
    }
    const xml_element_t *holder = holder_of(element);
    const char *written = lom_plain_text(holder);
    const date_t parsed = date_parse(record->pool, written);
    date->value = value_typed(record, holder, parsed.lexical, datatype_of_date(&parsed));
    if (date->value) {
        date->words = (value_list_t){0};
        date->in_words = NULL;
        date->from = element;
        note_if_respelled(record, holder, written, parsed.lexical);
        return;
    }
    if (written) {
        const value_t *words = value_text(record, holder, written);
        LIST_ADD(record->pool, &date->words, words);
        date->in_words = value_as_iso_date(record, words);
        record_note(record, holder, date->in_words ? MLR_NOTE_REPAIRED : MLR_NOTE_DROPPED,
                    "in words, ambiguous or impossible as a date: write YYYY-MM-DD", written);
    }
    FOR_EACH_NAMED (description, element, "description") {
        lom_read_strings(record, description, &date->words);
    }
    if (!written) {
        date->in_words = value_as_iso_date(record, LIST_FIRST(&date->words));
    }
}

void lom_read_duration(const record_t *record, const xml_element_t *element,
                       value_list_t *durations)
{
    const xml_element_t *holder = holder_of(element);
    const char *written = lom_plain_text(holder);
    const char *lexical = duration_parse(record->pool, written);
    if (lexical && !strpbrk(lexical, "123456789")) {
        record_note(record, holder, MLR_NOTE_DROPPED, "a duration of zero", written);
    } else if (lexical) {
        note_if_respelled(record, holder, written, lexical);
        LIST_ADD(record->pool, durations, value_typed(record, holder, lexical, XSD_DURATION));
    } else if (written) {
        record_note(record, holder, MLR_NOTE_DROPPED, "not a duration such as PT1H30M", written);
    }
}

void lom_read_size(const record_t *record, const xml_element_t *element, value_list_t *sizes)
{
    const char *written = lom_plain_text(element);
    const char *size = number_whole(written);
    if (size && *size != '0') {
        LIST_ADD(record->pool, sizes, value_typed(record, element, size, XSD_INTEGER));
    } else if (written) {
        record_note(record, element, MLR_NOTE_DROPPED, "not a positive number of bytes", written);
    }
}

static const value_t *age_value(const record_t *record, const xml_element_t *from, int age)
{
    if (age == AGE_OPEN) {
        return NULL;
    }
    return value_typed(record, from, pool_number(record->pool, (size_t)age), XSD_INTEGER);
}

static const char *spell_range(apr_pool_t *pool, age_range_t range)
{
    if (range.most == AGE_OPEN) {
        return pool_printf(pool, "%d-", range.least);
    }
    if (range.least == AGE_OPEN) {
        return pool_printf(pool, "0-%d", range.most);
    }
    return pool_printf(pool, "%d-%d", range.least, range.most);
}

void lom_read_ages(const record_t *record, const xml_element_t *element, lom_ages_list_t *ranges)
{
    value_list_t strings = {0};
    lom_read_strings(record, element, &strings);
    FOR_EACH (const value_t, written, &strings) {
        const age_range_t range = age_range_parse(record->pool, written->text);
        if (!age_range_names_ages(range)) {
            record_note(record, written->from, MLR_NOTE_DROPPED, "not an age range such as 10-13",
                        written->text);
            continue;
        }
        lom_ages_t *ages = pool_alloc(record->pool, sizeof *ages);
        *ages = (lom_ages_t){
            .range = value_respelled(record, written, spell_range(record->pool, range)),
            .least = age_value(record, written->from, range.least),
            .most = age_value(record, written->from, range.most),
        };
        LIST_ADD(record->pool, ranges, ages);
    }
}
