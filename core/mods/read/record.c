/* Names a record, and reads what it says of itself. */
#include "mods/read/record.h"

#include "mods/read/publication.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/date.h"
#include "value/iri.h"

/* Every IRI of a record starts with its identifier, so its length multiplies the output. */
enum { LONGEST_RECORD_IDENTIFIER = 1000 };

/* By the record's identifier, unless an earlier record has the same; else by its position. */
static const char *name_publication(const record_t *record, mods_t *mods)
{
    const value_t *identifier = mods->record_identifier;
    if (identifier && strlen(identifier->text) <= LONGEST_RECORD_IDENTIFIER) {
        const char *iri = pool_strcat(record->pool, record->url, "#id-",
                                      iri_escape(record->pool, identifier->text), NULL);
        if (record_claim_name(record, iri)) {
            mods->identifier_in_iri = identifier;
            return iri;
        }
    }
    return pool_printf(record->pool, "%s#rec-%" APR_SIZE_T_FMT, record->url, record->ordinal);
}

/* MARC writes the day on which a record was made as yymmdd, and none is older than 1968. It writes
 * the time of a change as yyyymmddhhmmss.f. */
static const char *marc_date(apr_pool_t *pool, const char *text)
{
    const size_t digits = count_digits(text);
    if (digits == strlen("yymmdd")) {
        return pool_strcat(pool, strcmp(text, "68") < 0 ? "20" : "19", text, NULL);
    }
    if (digits == strlen("yyyymmddhhmmss")) {
        return pool_printf(pool, "%.8sT%.6s", text, text + strlen("yyyymmdd"));
    }
    return NULL;
}

/* A text that names no date is left to the note that every lost element gets. */
static void read_dates(const record_t *record, const xml_element_t *info, const char *name,
                       value_list_t *dates)
{
    FOR_EACH_NAMED (element, info, name) {
        const value_t *date = mods_text(record, element);
        const char *marc = date ? marc_date(record->pool, date->text) : NULL;
        if (marc) {
            date = value_respelled(record, date, date_parse(record->pool, marc).lexical);
        } else {
            date = value_as_iso_date(record, date);
        }
        LIST_ADD(record->pool, dates, date);
    }
}

void mods_read(record_t *record)
{
    mods_t *mods = pool_calloc(record->pool, sizeof *mods);
    mods->record_identifier = mods_first_text(record, record->root, "recordinfo/recordidentifier");
    record->model = mods;
    record->identifier = value_string(mods->record_identifier);
    record->resource = name_publication(record, mods);
    record->name = pool_strcat(record->pool, record->resource, "/about", NULL);

    FOR_EACH_NAMED (info, record->root, "recordinfo") {
        read_dates(record, info, "recordcreationdate", &mods->creation_dates);
        read_dates(record, info, "recordchangedate", &mods->change_dates);
        mods_read_texts(record, info, "recordorigin", &mods->record_notes);
        mods_read_bodies(record, info, "recordcontentsource", &mods->record_sources);
        mods_read_texts(record, info, "languageofcataloging/languageterm", &mods->record_languages);
    }
    mods->publication.iri = record->resource;
    mods_read_publication(record, record->root, &mods->publication);
}
