/* The names are in lower case and without accents. */
#include "value/language_names.h"

#include "util/correspondence.h"
#include "util/unicode.h"

static const correspondence_t languages[] = {
    {"arabic arabe arabisch", "ar"},
    {"catalan catala katalanisch", "ca"},
    {"czech tcheque tschechisch checo cestina", "cs"},
    {"welsh gallois walisisch cymraeg", "cy"},
    {"danish danois danisch danes dansk", "da"},
    {"german allemand deutsch aleman", "de"},
    {"greek grec griechisch griego", "el"},
    {"english anglais englisch ingles", "en"},
    {"spanish castilian espagnol spanisch espanol castellano", "es"},
    {"basque baskisch vasco euskara", "eu"},
    {"persian persan persisch persa", "fa"},
    {"finnish finnois finnisch fines suomi", "fi"},
    {"french francais franzosisch frances", "fr"},
    {"irish irlandais irisch irlandes gaeilge", "ga"},
    {"galician galicien gallego galego", "gl"},
    {"hebrew hebreu hebraisch hebreo", "he"},
    {"hindi", "hi"},
    {"croatian croate kroatisch croata hrvatski", "hr"},
    {"hungarian hongrois ungarisch hungaro magyar", "hu"},
    {"indonesian indonesien indonesisch indonesio indonesia", "id"},
    {"italian italien italienisch italiano", "it"},
    {"japanese japonais japanisch japones", "ja"},
    {"korean coreen koreanisch coreano", "ko"},
    {"latin latein lateinisch", "la"},
    {"dutch flemish neerlandais niederlandisch neerlandes nederlands", "nl"},
    {"norwegian norvegien norwegisch noruego norsk", "no"},
    {"polish polonais polnisch polaco polski", "pl"},
    {"portuguese portugais portugiesisch portugues", "pt"},
    {"romanian roumain rumanisch rumano romana", "ro"},
    {"russian russe russisch ruso", "ru"},
    {"swedish suedois schwedisch sueco svenska", "sv"},
    {"turkish turc turkisch turco turkce", "tr"},
    {"ukrainian ukrainien ukrainisch ucraniano", "uk"},
    {"vietnamese vietnamien vietnamesisch vietnamita", "vi"},
    {"yiddish jiddisch", "yi"},
    {"chinese chinois chinesisch chino", "zh"},
    {0},
};

const char *language_named(apr_pool_t *pool, const char *name)
{
    const char *folded = unicode_fold(pool, name);
    const correspondence_t *row = languages;
    while (row->from && !text_is_one_of(folded, row->from)) {
        row++;
    }
    return row->to;
}
