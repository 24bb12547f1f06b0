/* The licences that texts name. A row has a text and its licences' IRIs or names, or NULL. */
#include "value/rights.h"
#include "unit.h"
#include "util/text.h"
#include "value/reuse.h"

#define CC "https://creativecommons.org/licenses/"
#define ZERO "https://creativecommons.org/publicdomain/zero/1.0/"

typedef const char *row_t[2];

static void assert_licenses(const row_t *rows, size_t count)
{
    int wrong = 0;
    for (size_t i = 0; i < count; i++) {
        const license_list_t licenses = rights_licenses(test_pool(), rows[i][0]);
        const char *found = NULL;
        FOR_EACH (const license_t, license, &licenses) {
            found = text_join(test_pool(), found, " ", license->iri ? license->iri : license->name);
        }
        if (found != rows[i][1] && !text_equals(found, rows[i][1])) {
            print_error("%s gives %s\n", rows[i][0], found ? found : "none");
            wrong++;
        }
    }
    assert_int_equal(wrong, 0);
}

static void licenses_as_urls(void **state)
{
    static const row_t rows[] = {
        {"http://creativecommons.org/licenses/by-sa/4.0/deed.en", CC "by-sa/4.0/"},
        {"See www.creativecommons.org/licenses/BY/3.0/DE/legalcode.", CC "by/3.0/de/"},
        {"<a href=\"" CC "by-nc/2.5\">here</a>", CC "by-nc/2.5/"},
        {CC "by-nd-nc/1.0", CC "by-nd-nc/1.0/"},
        {CC "by/", "CC BY"},
        {CC "sampling+/1.0/deed.fr", CC "sampling+/1.0/"},
        {ZERO "legalcode", ZERO},
        {"https://example.org/terms", "https://example.org/terms"},
        {"Copyright:Pine", NULL},
        {CC "by-sa-nc/3.0/", CC "by-nc-sa/3.0/"},
        {"https://creativecommons.org/licences/by/4.0/", CC "by/4.0/"},
        {"https://i.creativecommons.org/l/by/4.0/88x31.png", CC "by/4.0/"},
        {CC "cc0/1.0/", ZERO},
        {CC "nc/2.0/jp/", CC "nc/2.0/jp/"},
        {CC "by-nd-sa/4.0/", NULL},
        {CC "sa/4.0/", NULL},
        {CC "sa/1.0/de/", NULL},
        {CC, NULL},
    };
    assert_licenses(rows, COUNT_OF(rows));
}

static void licenses_as_codes(void **state)
{
    static const row_t rows[] = {
        {"by_nc_nd", "CC BY-NC-ND"},
        {"cc-by-sa-40", CC "by-sa/4.0/"},
        {"cc0-10", ZERO},
        {"Shared under CC BY-ND 3.0 by its authors.", CC "by-nd/3.0/"},
        {"CC BY-SA 3.0 DE", CC "by-sa/3.0/de/"},
        {"Licence CC BY 3.0 de la ville", CC "by/3.0/"},
        {"CC BY 3.0 (" CC "by/3.0/nl/)", CC "by/3.0/nl/"},
        {"Text CC BY 4.0, images CC-BY-NC", CC "by/4.0/ CC BY-NC"},
        {"CC by-nc: Attribution Non-Commercial 3.0 Unported", CC "by-nc/3.0/"},
        {"CC BY-ND-SA 4.0", NULL},
        {"Funded by NC Moss, and made by 40 pupils", NULL},
        {"Creative Commons by Nerea Olmos", NULL},
    };
    assert_licenses(rows, COUNT_OF(rows));
}

static void licenses_in_words(void **state)
{
    static const row_t rows[] = {
        {"creative commons: attribution - non commercial - share alike", "CC BY-NC-SA"},
        {"Creative Commons Attribution 3.0 United States License", CC "by/3.0/us/"},
        {"Creative Commons Attribution (CC BY) 4.0", CC "by/4.0/"},
        {"Creative Commons Paternité - Pas d’Utilisation Commerciale 2.0 France",
         CC "by-nc/2.0/fr/"},
        {"Namensnennung - Weitergabe unter gleichen Bedingungen 4.0", CC "by-sa/4.0/"},
        {"creative commons: reconocimiento - no comercial - sin obra derivada", "CC BY-NC-ND"},
        {"Creative Commons Atribuição-NãoComercial 4.0", CC "by-nc/4.0/"},
        {"Creative Commons Naamsvermelding-GelijkDelen 3.0 Nederland", CC "by-sa/3.0/nl/"},
        {"Creative Commons Attribuzione - Non opere derivate 2.5 Italia", CC "by-nd/2.5/it/"},
        {"Public Domain Mark 1.0", "https://creativecommons.org/publicdomain/mark/1.0/"},
        {"Uznanie autorstwa-Użycie niekomercyjne 3.0 Polska", CC "by-nc/3.0/pl/"},
        {"Αναφορά Δημιουργού-Όχι Παράγωγα Έργα 3.0 Ελλάδα", CC "by-nd/3.0/gr/"},
        {"Navngivelse-Ikkekommersiell-DelPåSammeVilkår 4.0", CC "by-nc-sa/4.0/"},
        {"クリエイティブ・コモンズ 表示 - 継承 2.1 日本", CC "by-sa/2.1/jp/"},
        {"Atribución-SinDerivadas 3.0 Estados Unidos de América", CC "by-nd/3.0/us/"},
        {"Attribution 3.0 Armenia", CC "by/3.0/am/"},
        {"Creative Commons Attribution-Unheard", NULL},
        {"Creative Commons Attribution – Unheard", NULL},
        {"Creative Commons Attribution, no commercial usage, no changes", NULL},
        {"Creative Commons; attribution is welcome; public domain", NULL},
    };
    assert_licenses(rows, COUNT_OF(rows));
}

static void licenses_denied(void **state)
{
    static const row_t rows[] = {
        {"CC BY 4.0. Tous droits réservés.", NULL},
        {"CC BY 4.0. Wszelkie prawa zastrzeżone", NULL},
        {"Inte licensierad under CC BY 4.0", NULL},
        {"This is not under " CC "by/4.0/", NULL},
        {"Steht nicht unter der Lizenz CC BY 4.0 (" CC "by/4.0/)", NULL},
        {"The CC BY 4.0 licence does not apply.", NULL},
        {"Not CC BY 4.0 but CC BY-ND 4.0", CC "by-nd/4.0/"},
        {"Some rights reserved: CC BY 4.0", CC "by/4.0/"},
        {"No commercial use CC BY-NC 4.0", CC "by-nc/4.0/"},
        {"Soweit nicht anders angegeben CC BY 4.0", CC "by/4.0/"},
    };
    assert_licenses(rows, COUNT_OF(rows));
}

static bool is_only_url(const char *text)
{
    const license_list_t licenses = rights_licenses(test_pool(), text);
    return rights_is_only_url(test_pool(), text, &licenses);
}

static void licenses_of_iris(void **state)
{
    const license_t *license = rights_license_of_iri(test_pool(), CC "by/3.0/de/");
    assert_text(license->title, "Creative Commons Attribution");
    assert_text(license->version, "3.0");
    assert_text(license->port, "de");
    assert_null(rights_license_of_iri(test_pool(), "https://example.org/terms"));
    assert_null(rights_license_of_iri(test_pool(), NULL));
    assert_true(is_only_url(CC "by/4.0/deed.en"));
    assert_false(is_only_url("See " CC "by/4.0/"));
    assert_false(is_only_url("cc-by-40"));
}

static unsigned terms_of(const char *license)
{
    return reuse_of_license(test_pool(), license).terms;
}

static void what_licenses_allow(void **state)
{
    assert_text(reuse_of_license(test_pool(), CC "by-sa/3.0/de/").family, "CC BY-SA");
    assert_int_equal(terms_of("CC BY-NC-SA"),
                     REUSE_SHARE | REUSE_ADAPT | REUSE_CREDIT | REUSE_SAME_LICENSE);
    assert_int_equal(terms_of(CC "by-nd/4.0/"), REUSE_SHARE | REUSE_COMMERCIAL | REUSE_CREDIT);
    assert_int_equal(terms_of(CC "by-nd-nc/1.0/"), REUSE_SHARE | REUSE_CREDIT);
    assert_int_equal(terms_of("CC0"), REUSE_SHARE | REUSE_ADAPT | REUSE_COMMERCIAL);
    assert_int_equal(terms_of("Public Domain Mark"), terms_of("CC0"));
    assert_int_equal(terms_of("https://www.gnu.org/licenses/fdl-1.3.html"), terms_of("CC BY-SA"));
    assert_int_equal(terms_of("https://example.org/terms"), 0);
    assert_int_equal(terms_of("All rights reserved"), 0);
    assert_int_equal(terms_of(NULL), 0);
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(licenses_as_urls),  cmocka_unit_test(licenses_as_codes),
    cmocka_unit_test(licenses_in_words), cmocka_unit_test(licenses_denied),
    cmocka_unit_test(licenses_of_iris),  cmocka_unit_test(what_licenses_allow),
};

REGISTER_TESTS(tests)
