/* Names a record, and reads what it says of itself. */
#include "mods/read/record.h"

#include "mods/read/publication.h"
#include "util/pool.h"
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

void mods_read(record_t *record)
{
    mods_t *mods = pool_calloc(record->pool, sizeof *mods);
    mods->record_identifier = mods_first_text(record, record->root, "recordinfo/recordidentifier");
    record->model = mods;
    record->identifier = value_string(mods->record_identifier);
    record->resource = name_publication(record, mods);
    record->name = pool_strcat(record->pool, record->resource, "/about", NULL);

    FOR_EACH_NAMED (info, record->root, "recordinfo") {
        mods_read_texts(record, info, "recordcreationdate", &mods->creation_dates);
        mods_read_texts(record, info, "recordchangedate", &mods->change_dates);
        mods_read_texts(record, info, "recordorigin", &mods->record_notes);
        mods_read_bodies(record, info, "recordcontentsource", &mods->record_sources);
        mods_read_texts(record, info, "languageofcataloging/languageterm", &mods->record_languages);
    }
    mods->publication.iri = record->resource;
    mods_read_publication(record, record->root, &mods->publication);
}
