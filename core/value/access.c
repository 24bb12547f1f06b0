/* Looks up the end of an IRI, or a whole text. */
#include "value/access.h"

#include "util/text.h"
#include "value/iri.h"
#include "value/lexicon.h"

enum { OPEN = 1, EMBARGOED, RESTRICTED, CLOSED, METADATA_ONLY };

static const char *const terms[] = {
    [OPEN] = "open access",
    [EMBARGOED] = "embargoed access",
    [RESTRICTED] = "restricted access",
    [CLOSED] = "closed access",
    [METADATA_ONLY] = "metadata only access",
};

/* Each term starts with COAR's code, if it has one, in the words into which that falls. */
/* clang-format off */
static const lexicon_row_t access_rows[] = {
    {OPEN, "c_abf_2 openaccess open_access acces_libre libre_acces acces_ouvert freier_zugang"},
    {OPEN, "offener_zugang frei_zuganglich acceso_abierto acces_obert acesso_aberto"},
    {OPEN, "accesso_aperto open_toegang oppen_tillgang apen_tilgang otwarty_dostep dostep_otwarty"},
    {OPEN, "otevreny_pristup otvoreni_pristup открытыи_доступ ανοικτη_προσβαση オープンアクセス"},
    {OPEN, "开放获取"},
    {EMBARGOED, "c_f_1_cf embargoedaccess embargoed_access acces_sous_embargo acceso_embargado"},
    {EMBARGOED, "acesso_embargado"},
    {RESTRICTED, "c_16_ec restrictedaccess restricted_access acces_restreint acces_reserve"},
    {RESTRICTED, "eingeschrankter_zugang acceso_restringido acces_restringit acesso_restrito"},
    {RESTRICTED, "accesso_riservato accesso_limitato beperkte_toegang dostep_ograniczony"},
    {RESTRICTED, "omezeny_pristup ограниченныи_доступ περιορισμενη_προσβαση"},
    {CLOSED, "closedaccess closed_access acces_ferme acceso_cerrado acesso_fechado accesso_chiuso"},
    {METADATA_ONLY, "c_14_cb metadata_only_access"},
};
/* clang-format on */

DEFINE_LEXICON(access_words, access_rows, 256)

const char *access_term(const char *text)
{
    if (skip_prefix_nocase(text, "info:eu-repo/semantics/") ||
        (iri_is_web(text) &&
         (strstr(text, "/coar/access_right/") || strstr(text, "/accessRights/")))) {
        text = text_after_last(text, "/");
    }
    word_t word;
    if (!text || !word_read(text, &word)) {
        return NULL;
    }
    const char *end = NULL;
    const unsigned term = lexicon_match(&access_words, &word, &end);
    return term && !word_read(end, &word) ? terms[term] : NULL;
}
