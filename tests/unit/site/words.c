/* Words for codes in all four languages, and a record's text without its markup. */
#include "site/wording/codes.h"

#include "site/wording/names.h"
#include "site/wording/prose.h"
#include "unit.h"

static const struct {
    wording_t *wording;
    const char *code;
    const char *words; /* in each language, apart by bars */
} WORDINGS[] = {
    {name_of_language, "ger", "German|Allemand|Deutsch|Alemán"},
    {name_of_language, "fre_ca",
     "French (Canada)|Français (Canada)|Französisch (Kanada)|Francés (Canadá)"},
    {words_for_date, "2010-09-09T10:00:00Z",
     "9 September 2010|9 septembre 2010|9. September 2010|9 de septiembre de 2010"},
    {words_for_date, "2021-12-01",
     "1 December 2021|1er décembre 2021|1. Dezember 2021|1 de diciembre de 2021"},
    {words_for_date, "1582-10-10",
     "10 October 1582|10 octobre 1582|10. Oktober 1582|10 de octubre de 1582"},
    {name_of_language, "zh-Hant",
     "Chinese (Traditional)|Chinois (traditionnel)|Chinesisch (Traditionell)|Chino (tradicional)"},
    {name_of_language, "en-QQ", "English (QQ)|Anglais (QQ)|Englisch (QQ)|Inglés (QQ)"},
    {name_of_language, "qaa-CA", "qaa-CA|qaa-CA|qaa-CA|qaa-CA"},
    {name_of_region, "qq", "qq|qq|qq|qq"},
    {words_for_date, "1999-03", "March 1999|mars 1999|März 1999|marzo de 1999"},
    {words_for_duration, "PT1H30M0S",
     "1 hour 30 minutes|1 heure 30 minutes|1 Stunde 30 Minuten|1 hora 30 minutos"},
    {words_for_duration, "P2MT1.5S", "2 months 1.5 s|2 mois 1,5 s|2 Monate 1,5 s|2 meses 1,5 s"},
    {words_for_ages, "18-U", "18 and over|18 ans et plus|Ab 18 Jahren|A partir de 18 años"},
    {words_for_ages, "12-14", "12 to 14|12 à 14 ans|12 bis 14 Jahre|De 12 a 14 años"},
    {words_for_media_type, "Application/PDF", "PDF|PDF|PDF|PDF"},
    {words_for_media_type, "video/mp4; codecs=x", "MP4 video|Vidéo MP4|MP4-Video|Vídeo MP4"},
    {words_for_term, "Narrative_Text", "Narrative text|Texte narratif|Fließtext|Texto narrativo"},
    {words_for_license, "http://rightsstatements.org/vocab/InC/1.0/",
     "In Copyright|In Copyright|In Copyright|In Copyright"},
    {words_for_license, "https://creativecommons.org/licenses/by/4.0/",
     "Creative Commons Attribution 4.0|Creative Commons Attribution 4.0|"
     "Creative Commons Namensnennung 4.0|Creative Commons Atribución 4.0"},
    {words_for_license, "https://creativecommons.org/licenses/by-nd/3.0/de/",
     "Creative Commons Attribution-NoDerivatives 3.0 (Germany)|"
     "Creative Commons Attribution – Pas de modification 3.0 (Allemagne)|"
     "Creative Commons Namensnennung – Keine Bearbeitungen 3.0 (Deutschland)|"
     "Creative Commons Atribución-SinDerivadas 3.0 (Alemania)"},
};

static void codes_become_words(void **state)
{
    for (size_t i = 0; i < COUNT_OF(WORDINGS); i++) {
        buffer_t words = buffer_make(test_pool());
        for (site_language_t language = 0; language < SITE_LANGUAGES; language++) {
            buffer_add_part(&words, "|",
                            WORDINGS[i].wording(test_pool(), language, WORDINGS[i].code));
        }
        assert_text(buffer_text(&words), WORDINGS[i].words);
    }
}

static void what_is_no_code_stays(void **state)
{
    static wording_t *const wordings[] = {
        name_of_language,     words_for_date, words_for_duration, words_for_ages,
        words_for_media_type, words_for_term, words_for_license,
    };
    for (size_t i = 0; i < COUNT_OF(wordings); i++) {
        assert_text(wordings[i](test_pool(), site_language_of("fr"), "as you like"), "as you like");
    }
}

static void markup_leaves_a_text_but_a_mention_of_it_stays(void **state)
{
    static const char *const rows[][2] = {
        {"<p>One <B>two</B></p><p class='a'>l&apos;eau</p>", "One two\n\nl'eau"},
        {"&lt;p&gt;One", "One"},
        {"One<br/>two", "One\n\ntwo"},
        {"See <a href='https://fen.example/'>this</a>", "See this (https://fen.example/)"},
        {"10<sup><i>n</i></sup>", "10^n"},
        {"10<sup>3</sup> H<sub>2</sub>O", "10³ H₂O"},
        {"The <b> and <p> elements", "The <b> and <p> elements"},
        {"<i>If</i> a<b and c>d", "If a<b and c>d"},
        {"<script>go()</script> List<T>", "<script>go()</script> List<T>"},
        {"What <img src=x> does", "What <img src=x> does"},
        {"<p></p>", "<p></p>"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(prose_clean(test_pool(), rows[i][0]), rows[i][1]);
    }
}

static void an_excerpt_ends_with_a_whole_word_or_character(void **state)
{
    assert_text(prose_excerpt(test_pool(), "High\n and low tides", 14), "High and low…");
    assert_text(prose_excerpt(test_pool(), "潮汐潮汐", 7), "潮汐…");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(codes_become_words),
    cmocka_unit_test(what_is_no_code_stays),
    cmocka_unit_test(markup_leaves_a_text_but_a_mention_of_it_stays),
    cmocka_unit_test(an_excerpt_ends_with_a_whole_word_or_character),
};

REGISTER_TESTS(tests)
