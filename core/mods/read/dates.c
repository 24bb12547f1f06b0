/* Picks one date among the several spellings and ends of a range that records give. */
#include "mods/read/fields.h"
#include "util/text.h"
#include "value/placeholder.h"

/* MARC writes "uuuu" for an unknown year and "9999" for an open end, and forms leave zeros. */
static bool is_date(const xml_element_t *element)
{
    const char *text = xml_text(element);
    return text && text[strspn(text, "0u-|#")] && !is_placeholder_for_name(text) &&
           !text_equals(text, "9999");
}

/* The year 1390 of another calendar would pass for ours. */
static bool is_in_our_calendar(const xml_element_t *element)
{
    const char *calendar = xml_attribute(element, "calendar");
    return !calendar || mods_has_word(calendar, "gregorian julian");
}

static bool is_point(const xml_element_t *element, const char *point)
{
    return text_equals(xml_attribute(element, "point"), point);
}

static int rank_of(const xml_element_t *element)
{
    if (!is_date(element) || !is_in_our_calendar(element) || is_point(element, "end")) {
        return 0;
    }
    if (text_equals(xml_attribute(element, "keyDate"), "yes")) {
        return 3;
    }
    if (xml_attribute(element, "encoding")) {
        return 2;
    }
    return 1;
}

/* What appears over years was first published at their start. Of any other range, and of one that
 * is only a guess, the start alone would be false. */
static const xml_element_t *needed_end(const xml_element_t *start)
{
    if (!is_point(start, "start") ||
        (xml_is(start, "dateissued") && !xml_attribute(start, "qualifier"))) {
        return NULL;
    }
    const xml_element_t *end = xml_find(start->next, start->name);
    if (!is_point(end, "end") || !is_date(end) || text_equals(xml_text(start), xml_text(end))) {
        return NULL;
    }
    return end;
}

const value_t *mods_best_date(const record_t *record, const xml_element_list_t *dates)
{
    const xml_element_t *best = NULL;
    int best_rank = 0;
    FOR_EACH (const xml_element_t, element, dates) {
        const int rank = rank_of(element);
        if (rank > best_rank) {
            best = element;
            best_rank = rank;
        }
    }
    if (!best) {
        return NULL;
    }
    value_t *date = mods_text(record, best);
    const value_t *end = mods_text(record, needed_end(best));
    if (date && end) {
        date->text = text_join(record->pool, date->text, "/", end->text);
        value_add_source(record, date, best);
        value_add_source(record, date, end->from);
    }
    return date;
}
