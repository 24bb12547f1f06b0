/* Texts that stand for a missing name. */
#include "unit.h"
#include "value/placeholder.h"

static void whole_placeholders(void **state)
{
    static const char *const absent[] = {"null",   "NULL",      "NA",      "n/a",
                                         "-",      "?",         "Unknown", "Non précisé",
                                         "[s.n.]", "null null", "k. A.",   "Não informado",
                                         "n.v.t.", "{{author}}"};
    for (size_t i = 0; i < COUNT_OF(absent); i++) {
        assert_true(is_placeholder_for_name(absent[i]));
    }
    static const char *const real[] = {"Corin Null", "Null, N. A.", "Unknown Moss Ltd", "苔", NULL};
    for (size_t i = 0; i < COUNT_OF(real); i++) {
        assert_false(is_placeholder_for_name(real[i]));
    }
}

static void placeholders_for_any_value(void **state)
{
    static const char *const absent[] = {"S.l",
                                         "[S.l. : s.n.]",
                                         "o.O.",
                                         "TBD",
                                         "None.",
                                         "N/A",
                                         "N/D",
                                         "null",
                                         "--",
                                         "not given",
                                         "[Place of publication not identified]",
                                         "[Erscheinungsort nicht ermittelbar]",
                                         "[Lieu de publication non identifié]",
                                         "Aucun prérequis",
                                         "Geen voorkennis vereist",
                                         "No se requieren conocimientos previos",
                                         "None required",
                                         "Keine",
                                         "Luogo sconosciuto",
                                         "[B.m. : b.n.]",
                                         "N.p.",
                                         "[S.I.]",
                                         "[u.o.]",
                                         "[Б. м.]",
                                         "[χ.τ.]",
                                         "[Místo vydání není známé]",
                                         "[miejsce wydania nieznane]",
                                         "[Utgivningsort okänd]",
                                         "[Место издания не установлено]",
                                         "Άγνωστος τόπος",
                                         "brak danych",
                                         "ei tiedossa",
                                         "ikke oppgitt",
                                         "[出版地不詳]",
                                         "暂无"};
    for (size_t i = 0; i < COUNT_OF(absent); i++) {
        assert_true(is_placeholder(absent[i]));
    }
}

static void values_that_resemble_placeholders(void **state)
{
    static const char *const real[] = {"Na",
                                       "Nil",
                                       "Null",
                                       "NaN",
                                       "N.D.",
                                       "Anonymous",
                                       "inconnue",
                                       "∞",
                                       "%",
                                       "000",
                                       "non-lieu",
                                       "No",
                                       "Place",
                                       "Data set",
                                       "Place, N. A.",
                                       "De Nul",
                                       "B.M.",
                                       "S.A.",
                                       "Van Ingen",
                                       "Inga",
                                       "Unpublished",
                                       "prior knowledge",
                                       "first name"};
    for (size_t i = 0; i < COUNT_OF(real); i++) {
        assert_false(is_placeholder(real[i]));
    }
}

static void placeholders_in_names(void **state)
{
    assert_false(is_placeholder_in_name("Null", "Corin"));
    assert_false(is_placeholder_in_name("Na", "Idris"));
    assert_false(is_placeholder_in_name("N.A.", "Olmos"));
    assert_true(is_placeholder_in_name("null", "Olmos"));
    assert_true(is_placeholder_in_name("N/A", "Olmos"));
    assert_true(is_placeholder_in_name("Null", "Null"));
    assert_true(is_placeholder_in_name("Null", NULL));
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(whole_placeholders),
    cmocka_unit_test(placeholders_for_any_value),
    cmocka_unit_test(values_that_resemble_placeholders),
    cmocka_unit_test(placeholders_in_names),
};

REGISTER_TESTS(tests)
