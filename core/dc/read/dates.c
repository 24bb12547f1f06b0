/* Finds the date of a resource among those that a repository gives without saying which is which.
 */
#include "dc/read/fields.h"
#include "rdf/datatype.h"
#include "util/pool.h"
#include "util/text.h"

/* MLR has a term for a date as text. `schema` gets only the date that the text names. */
static void add_in_words(dc_reading_t *reading, const value_t *value, term_id_t in_schema,
                         dc_showing_t showing)
{
    dc_add_extra(reading, (dc_place_t){MLR_DATE_TEXT, NO_TERM, showing}, value);
    const value_t *date = value_as_iso_date(reading->record, value);
    if (date && !text_equals(date->text, value->text)) {
        record_note_repair(reading->record, value->from, "read as a date", value->text, date->text);
    }
    dc_add_extra(reading, (dc_place_t){NO_TERM, in_schema, DC_NOT_SHOWN}, date);
}

/* NULL if the text is no date. */
static const value_t *typed(const record_t *record, const value_t *value, const char *text)
{
    const date_t date = date_parse(record->pool, text);
    return value_typed(record, value->from, date.lexical, datatype_of_date(&date));
}

/* bepress makes a time of each date, at a full hour, and of each year its first day. */
static const value_t *date_of(const record_t *record, const value_t *value)
{
    static const size_t day_length = sizeof "2000-01-01" - 1;
    static const size_t year_length = sizeof "2000" - 1;
    const value_t *date = typed(record, value, value->text);
    if (!date || date->datatype != XSD_DATE_TIME ||
        !skip_prefix_nocase(date->text + day_length + strlen("T08"), ":00:00")) {
        return date;
    }
    const bool is_year = skip_prefix_nocase(date->text + year_length, "-01-01") != NULL;
    return typed(record, value,
                 pool_strmemdup(record->pool, date->text, is_year ? year_length : day_length));
}

static bool is_moment(const record_t *record, const value_t *value)
{
    const value_t *date = date_of(record, value);
    return date && date->datatype == XSD_DATE_TIME;
}

void dc_read_other_date(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    const value_t *date = typed(reading->record, value, value->text);
    if (date) {
        dc_add_extra(reading, field->place, date);
    } else {
        add_in_words(reading, value, field->place.in_schema, DC_NOT_SHOWN);
    }
}

void dc_read_date(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    const char *embargo = skip_prefix_nocase(value->text, "info:eu-repo/date/embargoEnd/");
    if (embargo) {
        dc_add_extra(reading, (dc_place_t){DCT_AVAILABLE, DCT_AVAILABLE, DC_NOT_SHOWN},
                     typed(reading->record, value, embargo));
    } else {
        LIST_ADD(reading->pool, &reading->dates, value);
    }
}

static void keep_first(dc_reading_t *reading, const value_t **first, const value_t *value)
{
    if (*first) {
        add_in_words(reading, value, DC_DATE, DC_NOT_SHOWN);
    } else {
        *first = value;
    }
}

void dc_read_created(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    keep_first(reading, &reading->created, value);
}

void dc_read_issued(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    keep_first(reading, &reading->issued, value);
}

/* DSpace gives two moments for each deposit, and the date of issue last. Without moments, the first
 * date is the resource's, and the later ones are those of versions or of a scan. */
static const value_t *main_date(const dc_reading_t *reading)
{
    const value_t *first = NULL;
    const value_t *last = NULL;
    size_t moments = 0;
    FOR_EACH (const value_t, value, &reading->dates) {
        if (is_moment(reading->record, value)) {
            moments++;
        } else {
            const bool is_more_exact = first && skip_prefix_nocase(value->text, first->text) &&
                                       date_of(reading->record, value);
            first = !first || is_more_exact ? value : first;
            last = value;
        }
    }
    if (!first) {
        return moments % 2 == 1 ? reading->dates.items[moments - 1] : NULL;
    }
    return moments > 0 ? last : first;
}

static void add_date(dc_reading_t *reading, const value_t *value, bool is_of_issue)
{
    if (!value) {
        return;
    }
    const value_t *date = date_of(reading->record, value);
    if (!date) {
        add_in_words(reading, value, is_of_issue ? SCHEMA_DATE_PUBLISHED : SCHEMA_DATE_CREATED,
                     is_of_issue ? DC_AS_PUBLICATION_DATE : DC_AS_CREATION_DATE);
        return;
    }
    if (!text_equals(date->text, value->text)) {
        record_note_repair(reading->record, value->from, "respelled as a date", value->text,
                           date->text);
    }
    const lom_term_t *role = dc_implied_term(reading, is_of_issue ? "publisher" : "author");
    dc_add_contribution(reading, role)->date = (lom_date_t){.value = date, .from = value->from};
    /* Of LOM's dates, MLR gives the resource only the author's. */
    if (is_of_issue) {
        dc_add_extra(reading, (dc_place_t){MLR_DATE, NO_TERM, DC_NOT_SHOWN}, date);
    }
}

static bool is_known(const dc_reading_t *reading, const value_t *date)
{
    return text_equals(date->text, value_string(reading->created)) ||
           text_equals(date->text, value_string(reading->issued));
}

void dc_settle_dates(dc_reading_t *reading)
{
    const value_t *chosen = main_date(reading);
    const value_t **slot = reading->is_unpublished ? &reading->created : &reading->issued;
    if (chosen && !*slot && !is_known(reading, chosen)) {
        *slot = chosen;
    }
    add_date(reading, reading->created, false);
    add_date(reading, reading->issued, true);
    FOR_EACH (const value_t, value, &reading->dates) {
        if (value == *slot) {
            continue;
        }
        if (is_known(reading, value)) {
            record_ignore(reading->record, value->from);
        } else if (!is_moment(reading->record, value)) {
            add_in_words(reading, value, DC_DATE, DC_NOT_SHOWN);
        }
    }
}
