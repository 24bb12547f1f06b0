/* Roles, job titles and lists of people. All the people are invented. */
#include "unit.h"
#include "util/buffer.h"
#include "value/job_title.h"
#include "value/people.h"
#include "value/role.h"

static const char *or_empty(const char *text)
{
    return text ? text : "";
}

static void roles_in_codes_and_words(void **state)
{
    static const struct {
        role_set_t roles;
        const char *text;
    } rows[] = {
        {ROLE_AUTHOR, "aut"},
        {ROLE_AUTHOR, "AUT."},
        {ROLE_AUTHOR, "http://id.loc.gov/vocabulary/relators/cre"},
        {ROLE_AUTHOR, "joint author."},
        {ROLE_AUTHOR, "co-author"},
        {ROLE_AUTHOR, "Auteur du texte"},
        {ROLE_AUTHOR, "Verfasser/in"},
        {ROLE_AUTHOR, "Författare"},
        {ROLE_AUTHOR, "Συγγραφέας"},
        {ROLE_AUTHOR, "автор"},
        {ROLE_AUTHOR, "著者"},
        {ROLE_AUTHOR | ROLE_EDITOR, "Author, Editor"},
        {ROLE_EDITOR, "Editor literario"},
        {ROLE_TRANSLATOR, "tłumacz"},
        {ROLE_PUBLISHER, "wydawca"},
        {ROLE_RIGHTS_HOLDER, "cpc"},
        {ROLE_ASSOCIATE, "Lending institution"},
        {ROLE_ASSOCIATE, "Tidigare ägare"},
        {ROLE_ASSOCIATE, "Vorbesitzer*in"},
        {ROLE_OTHER, "Auteur de la préface"},
        {ROLE_OTHER, "aui"},
        {ROLE_ASSOCIATE, "Lender of the original"},
        {ROLE_OTHER, "Éditeur"},
        {0, "film editor"},
        {0, "org"},
        {0, "joint"},
        {0, ""},
        {0, NULL},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (roles_named(rows[i].text) != rows[i].roles) {
            fail_msg("%s has the roles %u", rows[i].text, roles_named(rows[i].text));
        }
    }
}

static void roles_beside_names(void **state)
{
    static const struct {
        const char *text;
        const char *name;
        role_set_t roles;
    } rows[] = {
        {"Olmos, Nerea, 1950- author.", "Olmos, Nerea, 1950-", ROLE_AUTHOR},
        {"Olmos, N. (Hg.)", "Olmos, N.", ROLE_EDITOR},
        {"Olmos, Nerea, editor, translator", "Olmos, Nerea", ROLE_EDITOR | ROLE_TRANSLATOR},
        {"Olmos, Nerea (1950- ). Tł.", "Olmos, Nerea (1950- )", ROLE_TRANSLATOR},
        {"Olmos, Nerea (org.)", "Olmos, Nerea", ROLE_EDITOR},
        {"Olmos, Nerea, former owner", "Olmos, Nerea", ROLE_ASSOCIATE},
        {"a cura di Nerea Olmos", "Nerea Olmos", ROLE_EDITOR},
        {"苔山太郎 著", "苔山太郎", ROLE_AUTHOR},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const name_and_roles_t cut = roles_cut(test_pool(), rows[i].text);
        assert_string_equal(cut.name, rows[i].name);
        assert_int_equal(cut.roles, rows[i].roles);
    }
}

static void names_that_only_look_like_roles(void **state)
{
    static const char *const names[] = {
        "Van Quill, Ed",
        "Quill, Edward (Ed)",
        "Quill, Anna, Ed.D.",
        "Moss Park (Ill.)",
        "Quill, Anna, Wexmoor, Ill.",
        "Wexmoor College. Repository",
        "Wexmoor College. Director of Studies",
        "Nerea B. Printer",
        "Olmos, Tutor",
        "By, Anna",
        "moss.org",
        "Quill, Anna (1950-; editor)",
    };
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_string_equal(roles_cut(test_pool(), names[i]).name, names[i]);
    }
}

static void printers_in_imprints(void **state)
{
    assert_true(imprint_names_printer("Impr. de J. Quill"));
    assert_true(imprint_names_printer("Typis Johannis Quill"));
    assert_true(imprint_names_printer("Druck: Quill"));
    assert_true(imprint_names_printer("J. Quill, boktryckare"));
    assert_false(imprint_names_printer("Tip Top Books"));
    assert_false(imprint_names_printer("Druck und Verlag von J. Quill"));
    assert_false(imprint_names_printer("Printed for the author by J. Quill"));
}

static void jobs_bodies_and_remarks(void **state)
{
    static const struct {
        const char *text;
        employment_t expected;
    } rows[] = {
        {"Moss Unit, Associate Professor, Wexmoor College",
         {"Associate Professor", "Moss Unit, Wexmoor College", ""}},
        {"Fellow, Lecturer, Wexmoor College (WXC)",
         {"Fellow, Lecturer", "Wexmoor College (WXC)", ""}},
        {"Wexmoor College (Professor)", {"Professor", "Wexmoor College", ""}},
        {"Assoc. Prof. - Wexmoor College", {"Assoc. Prof.", "Wexmoor College", ""}},
        {"Professor University of Wexmoor", {"Professor", "University of Wexmoor", ""}},
        {"Profesora de la Universidad de Wexmoor", {"Profesora", "Universidad de Wexmoor", ""}},
        {"Professor of Library Science", {"Professor of Library Science", "", ""}},
        {"Forskare vid Wexmoors universitet", {"Forskare", "Wexmoors universitet", ""}},
        {"кандидат наук, доцент кафедры химии", {"доцент кафедры химии", "", "кандидат наук"}},
        {"Επίκουρη Καθηγήτρια", {"Επίκουρη Καθηγήτρια", "", ""}},
        {"苔山大学 准教授", {"准教授", "苔山大学", ""}},
        {"Mestre em Educação", {"", "", "Mestre em Educação"}},
        {"MD, PhD, Wexmoor College", {"", "Wexmoor College", "MD, PhD"}},
        {"Independent", {"", "", "Independent"}},
        {"https://example.org/~nerea", {"", "", "https://example.org/~nerea"}},
        {"2", {"", "", "2"}},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const employment_t employment = employment_read(test_pool(), rows[i].text);
        assert_string_equal(or_empty(employment.job_title), rows[i].expected.job_title);
        assert_string_equal(or_empty(employment.body), rows[i].expected.body);
        assert_string_equal(or_empty(employment.remark), rows[i].expected.remark);
    }
}

static void bodies_that_only_look_like_jobs(void **state)
{
    static const char *const bodies[] = {
        "Casa del Estudiante",
        "Forest of Dean",
        "UNESCO Chair",
        "Chair of Bryology, Wexmoor College",
        "Doctor Quill Hospital",
        "Wexmoor College, Peatby, MD",
        "Independent University, Wexmoor",
    };
    for (size_t i = 0; i < COUNT_OF(bodies); i++) {
        assert_ptr_equal(employment_read(test_pool(), bodies[i]).body, bodies[i]);
    }
}

static void lists_are_split(void **state)
{
    static const char *const rows[][2] = {
        {"Anna Quill och Lars Olmos", "Anna Quill+Lars Olmos"},
        {"Anna Quill i Piotr Olmos", "Anna Quill+Piotr Olmos"},
        {"Анна Квилл и Пётр Олмос", "Анна Квилл+Пётр Олмос"},
        {"Anna Quill / Maria Olmos", "Anna Quill+Maria Olmos"},
        {"苔山太郎、苔川花子", "苔山太郎+苔川花子"},
        {"Quill, A., Olmos, N., & Vellumar, I.", "Quill, A.+Olmos, N.+Vellumar, I."},
        {"Jordi Olmos i Vidal", ""},
        {"苔山，太郎", ""},
        {"Quill, A., Wexmoor, Fenland", ""},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const text_list_t people = people_split(test_pool(), rows[i][0], false);
        buffer_t joined = buffer_make(test_pool());
        FOR_EACH (const char, name, &people) {
            buffer_add_part(&joined, "+", name);
        }
        assert_string_equal(or_empty(buffer_text(&joined)), rows[i][1]);
    }
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(roles_in_codes_and_words),
    cmocka_unit_test(roles_beside_names),
    cmocka_unit_test(names_that_only_look_like_roles),
    cmocka_unit_test(printers_in_imprints),
    cmocka_unit_test(jobs_bodies_and_remarks),
    cmocka_unit_test(bodies_that_only_look_like_jobs),
    cmocka_unit_test(lists_are_split),
};

REGISTER_TESTS(tests)
