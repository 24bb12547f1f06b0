/* Which kind of publication a genre names. */
#include "record/concepts/genre.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/lexicon.h"
#include "value/spelling.h"

/* Of several that a record names, the first here wins. 0 is the meaning of an unknown word. */
enum {
    PATENT = 1,
    DATASET,
    SOFTWARE,
    PRODUCT,
    DISSERTATION,
    THESIS,
    CHAPTER,
    CONFERENCE_PAPER,
    PRESS_ARTICLE,
    ARTICLE,
    EDITED_BOOK,
    BOOK,
    REPORT,
    JOURNAL,
    OTHER
};

static const genre_t genres[] = {
    [PATENT] = {CERIF_PATENT, NO_TERM, KDSF_PATENT},
    [DATASET] = {CERIF_PRODUCT, SCHEMA_DATASET, KDSF_FORSCHUNGSDATEN},
    [SOFTWARE] = {CERIF_PRODUCT, SCHEMA_SOFTWARE_APPLICATION, KDSF_SOFTWARE},
    [PRODUCT] = {CERIF_PRODUCT, NO_TERM, NO_TERM},
    [DISSERTATION] = {CERIF_PUBLICATION, SCHEMA_THESIS, KDSF_DISSERTATION},
    [THESIS] = {CERIF_PUBLICATION, SCHEMA_THESIS, KDSF_QUALIFIKATIONSSCHRIFT},
    [CHAPTER] = {CERIF_PUBLICATION, SCHEMA_CHAPTER, KDSF_SAMMELBANDBEITRAG},
    [CONFERENCE_PAPER] = {CERIF_PUBLICATION, SCHEMA_SCHOLARLY_ARTICLE, KDSF_KONFERENZPAPER},
    [PRESS_ARTICLE] = {CERIF_PUBLICATION, SCHEMA_ARTICLE, NO_TERM},
    [ARTICLE] = {CERIF_PUBLICATION, SCHEMA_SCHOLARLY_ARTICLE, KDSF_JOURNALARTIKEL},
    [EDITED_BOOK] = {CERIF_PUBLICATION, SCHEMA_BOOK, KDSF_SAMMELBAND},
    [BOOK] = {CERIF_PUBLICATION, SCHEMA_BOOK, KDSF_BUCH},
    [REPORT] = {CERIF_PUBLICATION, SCHEMA_REPORT, KDSF_ARBEITSPAPIER_FORSCHUNGSBERICHT},
    [JOURNAL] = {CERIF_PUBLICATION, SCHEMA_PERIODICAL, NO_TERM},
    [OTHER] = {CERIF_PUBLICATION, NO_TERM, NO_TERM},
};

/* A genre by its letters alone, without case and accents. Each stands in one row. The English ones
 * are those of MARC, OpenAIRE, BibTeX, Zotero, Crossref, Swepub and the Getty's AAT. `Text` and
 * `Collection` decide nothing: publications carry them too. */
/* clang-format off */
static const lexicon_row_t genre_rows[] = {
    {PATENT, "patent patents brevet patente brevetto"},
    {DATASET, "dataset datasets database databases researchdata forschungsdaten jeudedonnees"},
    {DATASET, "conjuntodedatos conjuntodedados"},
    {SOFTWARE, "software computerprogram logiciel"},
    {PRODUCT, "audioorvideodocument event film image stillimage movingimage interactiveresource"},
    {PRODUCT, "model physicalobject service sound audiorecording videorecording motionpicture"},
    {PRODUCT, "motionpictures filmstrip picture photograph photographs soundrecording"},
    {PRODUCT, "soundrecordings videorecordings realia video audio photographie fotografie"},
    {PRODUCT, "fotografia fotografi tonaufnahme enregistrementsonore pelicula filme фотография"},
    {PRODUCT, "φωτογραφια 写真 照片"},
    {DISSERTATION, "doctoralthesis doctoraltheses phdthesis dissertation dissertations"},
    {DISSERTATION, "doctoraldissertations thesededoctorat doktorarbeit tesisdoctoral"},
    {DISSERTATION, "tesededoutorado tesededoutoramento tesididottorato proefschrift"},
    {DISSERTATION, "doktorsavhandling vaitoskirja rozprawadoktorska disertacniprace"},
    {DISSERTATION, "διδακτορικηδιατριβη 博士論文"},
    {THESIS, "thesis theses masterthesis mastersthesis masterstheses bachelorthesis studentthesis"},
    {THESIS, "licentiatethesis these hochschulschrift masterarbeit bachelorarbeit diplomarbeit"},
    {THESIS, "tesis tesisdemaestria tese dissertacao dissertacaodemestrado tesi tesidilaurea"},
    {THESIS, "masteroppgave pracamagisterska diplomovaprace bakalarskaprace диссертация 学位論文"},
    {THESIS, "学位论文"},
    {CHAPTER, "bookpart contribution chapter chapters bookchapter booksection reportchapter"},
    {CHAPTER, "inbook incollection chapitredouvrage chapitredelivre buchkapitel capitulodelibro"},
    {CHAPTER, "capitulodelivro"},
    {CONFERENCE_PAPER, "conferencepaper conferencepapers proceedingsarticle inproceedings"},
    {CONFERENCE_PAPER, "konferenzbeitrag"},
    {PRESS_ARTICLE, "newspaperarticle magazinearticle articlenewspaper articledepresse"},
    {PRESS_ARTICLE, "zeitungsartikel"},
    {ARTICLE, "article articles journalarticle journalarticles reviewarticle researcharticle"},
    {ARTICLE, "articlederevue zeitschriftenartikel wissenschaftlicherartikel articulo artigo"},
    {ARTICLE, "artigodeperiodico articolo 学術雑誌論文 期刊论文"},
    {EDITED_BOOK, "bookedited editedbook editedvolume proceedings conferenceproceeding"},
    {EDITED_BOOK, "conferenceproceedings conferencepublication sammelband"},
    {BOOK, "book books monograph monographs referencebook livre buch libro livro boek bok ksiazka"},
    {BOOK, "kniha книга βιβλιο 図書 图书"},
    {REPORT, "report reports technicalreport technicalreports techreport workingpaper"},
    {REPORT, "workingpapers rapport bericht arbeitspapier informe relatorio"},
    {JOURNAL, "journal journals academicjournal periodical periodicals periodique zeitschrift"},
    {JOURNAL, "revista tijdschrift czasopismo"},
};
/* clang-format on */

DEFINE_LEXICON(genre_words, genre_rows, 512)

static unsigned look_up(apr_pool_t *pool, const char *text, bool has_host)
{
    const char *letters = spelling_in_letters(pool, text);
    word_t word;
    if (!letters || !word_read(letters, &word)) {
        return 0;
    }

    /* MARC has one word for the proceedings and for a paper in them. */
    if (has_host && text_equals(word.key, "conferencepublication")) {
        return CONFERENCE_PAPER;
    }
    return lexicon_match(&genre_words, &word, NULL);
}

const genre_t *genre_of_nothing(void)
{
    return &genres[OTHER];
}

const genre_t *genre_of_product(void)
{
    return &genres[PRODUCT];
}

const genre_t *genre_narrowed(apr_pool_t *pool, const genre_t *best, const char *text,
                              bool has_host)
{
    if (!text) {
        return best;
    }

    /* A qualifier counts in "Book (chapter)", but not in "chapters (layout features)". */
    unsigned named = look_up(pool, text, has_host);
    if (!named && strchr(text, '(')) {
        named = look_up(pool, pool_strmemdup(pool, text, strcspn(text, "(")), has_host);
    }
    return named && &genres[named] < best ? &genres[named] : best;
}
