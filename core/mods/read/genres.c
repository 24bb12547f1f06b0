/* Which kind of publication the genres name. */
#include "mods/read/fields.h"
#include "util/text.h"

/* `Text` and `Collection` decide nothing: publications carry them too. */
static const mods_genre_t rows[] = {
    {"patent", CERIF_PATENT, NO_TERM, KDSF_PATENT},
    {"dataset database researchdata", CERIF_PRODUCT, SCHEMA_DATASET, KDSF_DATENSAMMLUNG},
    {"software computerprogram", CERIF_PRODUCT, SCHEMA_SOFTWARE_APPLICATION, KDSF_SOFTWARE},
    {"audioorvideodocument event film image stillimage movingimage interactiveresource model "
     "physicalobject service sound",
     CERIF_PRODUCT, NO_TERM, NO_TERM},
    {"doctoralthesis phdthesis dissertation", CERIF_PUBLICATION, SCHEMA_THESIS, KDSF_DISSERTATION},
    {"thesis masterthesis bachelorthesis studentthesis", CERIF_PUBLICATION, SCHEMA_THESIS,
     KDSF_QUALIFIKATIONSSCHRIFT},
    {"bookpart contribution chapter bookchapter inbook incollection", CERIF_PUBLICATION,
     SCHEMA_CHAPTER, KDSF_SAMMELBANDBEITRAG},
    {"article journalarticle", CERIF_PUBLICATION, SCHEMA_SCHOLARLY_ARTICLE, KDSF_JOURNALARTIKEL},
    {"bookedited conferenceproceedings", CERIF_PUBLICATION, SCHEMA_BOOK, KDSF_SAMMELBAND},
    {"book monograph", CERIF_PUBLICATION, SCHEMA_BOOK, KDSF_BUCH},
    {"report technicalreport workingpaper", CERIF_PUBLICATION, SCHEMA_REPORT,
     KDSF_ARBEITSPAPIER_FORSCHUNGSBERICHT},
    {"journal periodical", CERIF_PUBLICATION, SCHEMA_PERIODICAL, NO_TERM},
    {"", CERIF_PUBLICATION, NO_TERM, NO_TERM},
};

/* The row that a text names, if it comes before `best`. */
static const mods_genre_t *better(apr_pool_t *pool, const mods_genre_t *best, const char *text)
{
    buffer_t token = buffer_make(pool);
    for (; text && *text; text++) {
        if (is_letter(*text) || (unsigned char)*text >= 0x80) {
            buffer_add_char(&token, *text);
        }
    }
    const mods_genre_t *row = rows;
    while (row < best && !text_is_one_of(buffer_text(&token), row->words)) {
        row++;
    }
    return row;
}

const mods_genre_t *mods_genre_of(const record_t *record, const mods_part_list_t *genres)
{
    const mods_genre_t *best = &rows[COUNT_OF(rows) - 1];
    FOR_EACH (const mods_part_t, genre, genres) {
        best = better(record->pool, best, value_string(genre->text));
        best = better(record->pool, best, text_after_last(value_string(genre->link), "/#"));
    }
    return best;
}
