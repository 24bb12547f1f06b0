/* Which kind of publication a genre names. */
#include "record/concepts/genre.h"

#include "util/buffer.h"
#include "util/list.h"
#include "util/text.h"

/* The words are those of MARC, OpenAIRE, BibTeX, Zotero, Crossref, Swepub and the Getty's AAT.
 * `Text` and `Collection` decide nothing: publications carry them too. */
static const genre_t rows[] = {
    {"patent patents", CERIF_PATENT, NO_TERM, KDSF_PATENT},
    {"dataset datasets database databases researchdata", CERIF_PRODUCT, SCHEMA_DATASET,
     KDSF_FORSCHUNGSDATEN},
    {"software computerprogram", CERIF_PRODUCT, SCHEMA_SOFTWARE_APPLICATION, KDSF_SOFTWARE},
    {"audioorvideodocument event film image stillimage movingimage interactiveresource model "
     "physicalobject service sound audiorecording videorecording motionpicture motionpictures "
     "filmstrip picture photograph photographs soundrecording soundrecordings videorecordings realia",
     CERIF_PRODUCT, NO_TERM, NO_TERM},
    {"doctoralthesis doctoraltheses phdthesis dissertation dissertations doctoraldissertations",
     CERIF_PUBLICATION, SCHEMA_THESIS, KDSF_DISSERTATION},
    {"thesis theses masterthesis mastersthesis masterstheses bachelorthesis studentthesis "
     "licentiatethesis",
     CERIF_PUBLICATION, SCHEMA_THESIS, KDSF_QUALIFIKATIONSSCHRIFT},
    {"bookpart contribution chapter chapters bookchapter booksection reportchapter inbook "
     "incollection",
     CERIF_PUBLICATION, SCHEMA_CHAPTER, KDSF_SAMMELBANDBEITRAG},
    {"conferencepaper conferencepapers proceedingsarticle inproceedings", CERIF_PUBLICATION,
     SCHEMA_SCHOLARLY_ARTICLE, KDSF_KONFERENZPAPER},
    {"newspaperarticle magazinearticle", CERIF_PUBLICATION, SCHEMA_ARTICLE, NO_TERM},
    {"article articles journalarticle journalarticles reviewarticle researcharticle",
     CERIF_PUBLICATION, SCHEMA_SCHOLARLY_ARTICLE, KDSF_JOURNALARTIKEL},
    {"bookedited editedbook editedvolume proceedings conferenceproceeding conferenceproceedings "
     "conferencepublication",
     CERIF_PUBLICATION, SCHEMA_BOOK, KDSF_SAMMELBAND},
    {"book books monograph monographs referencebook", CERIF_PUBLICATION, SCHEMA_BOOK, KDSF_BUCH},
    {"report reports technicalreport technicalreports techreport workingpaper workingpapers",
     CERIF_PUBLICATION, SCHEMA_REPORT, KDSF_ARBEITSPAPIER_FORSCHUNGSBERICHT},
    {"journal journals academicjournal periodical periodicals", CERIF_PUBLICATION,
     SCHEMA_PERIODICAL, NO_TERM},
    {"", CERIF_PUBLICATION, NO_TERM, NO_TERM},
};

/* The letters of a genre, without a qualifier such as that of "chapters (layout features)". */
static const char *letters_of(apr_pool_t *pool, const char *text)
{
    buffer_t letters = buffer_make(pool);
    for (; text && *text && *text != '('; text++) {
        if (is_letter(*text) || (unsigned char)*text >= 0x80) {
            buffer_add_char(&letters, *text);
        }
    }
    return buffer_text(&letters);
}

const genre_t *genre_of_nothing(void)
{
    return &rows[COUNT_OF(rows) - 1];
}

const genre_t *genre_of_product(void)
{
    static const genre_t product = {"", CERIF_PRODUCT, NO_TERM, NO_TERM};
    return &product;
}

const genre_t *genre_narrowed(apr_pool_t *pool, const genre_t *best, const char *text,
                              bool has_host)
{
    const char *word = letters_of(pool, text);
    /* MARC has one word for the proceedings and for a paper in them. */
    if (has_host && text_equals_nocase(word, "conferencepublication")) {
        word = "conferencepaper";
    }
    const genre_t *row = rows;
    while (row < best && !text_is_one_of(word, row->words)) {
        row++;
    }
    return row;
}
