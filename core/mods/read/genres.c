/* Which kind of publication the genres name. */
#include "mods/read/fields.h"
#include "util/text.h"

#define PUBLICATION "cerif:Publication"
#define PRODUCT "cerif:Product"

/* `Text` and `Collection` decide nothing: publications carry them too. */
static const mods_genre_t kinds[] = {
    {"patent", "cerif:Patent", NULL, "kdsf:Patent"},
    {"dataset database researchdata", PRODUCT, "schema:Dataset", "kdsf:Datensammlung"},
    {"software computerprogram", PRODUCT, "schema:SoftwareApplication", "kdsf:Software"},
    {"audioorvideodocument event film image stillimage movingimage interactiveresource model "
     "physicalobject service sound",
     PRODUCT, NULL, NULL},
    {"doctoralthesis phdthesis dissertation", PUBLICATION, "schema:Thesis", "kdsf:Dissertation"},
    {"thesis masterthesis bachelorthesis studentthesis", PUBLICATION, "schema:Thesis",
     "kdsf:Qualifikationsschrift"},
    {"bookpart contribution chapter bookchapter inbook incollection", PUBLICATION, "schema:Chapter",
     "kdsf:Sammelbandbeitrag"},
    {"article journalarticle", PUBLICATION, "schema:ScholarlyArticle", "kdsf:Journalartikel"},
    {"bookedited conferenceproceedings", PUBLICATION, "schema:Book", "kdsf:Sammelband"},
    {"book monograph", PUBLICATION, "schema:Book", "kdsf:Buch"},
    {"report technicalreport workingpaper", PUBLICATION, "schema:Report",
     "kdsf:ArbeitspapierForschungsbericht"},
    {"journal periodical", PUBLICATION, "schema:Periodical", NULL},
    {"", PUBLICATION, NULL, NULL},
};

/* The row that a text names, if it comes before `best`. */
static const mods_genre_t *better(apr_pool_t *pool, const mods_genre_t *best, const char *text)
{
    buffer_t token = buffer_make(pool);
    for (; text && *text; text++) {
        buffer_add(&token, text, is_letter(*text) || (unsigned char)*text >= 0x80);
    }
    const mods_genre_t *kind = kinds;
    while (kind < best && !text_is_one_of(buffer_text(&token), kind->tokens)) {
        kind++;
    }
    return kind;
}

const mods_genre_t *mods_genre_of(const record_t *record, const list_t *genres)
{
    const mods_genre_t *best = &kinds[COUNT_OF(kinds) - 1];
    FOR_EACH (const mods_part_t, genre, genres) {
        best = better(record->pool, best, value_string(genre->text));
        best = better(record->pool, best, text_after_last(value_string(genre->link), "/#"));
    }
    return best;
}
