/* The shapes of names, and the classes of agents. All the people are invented. */
#include "record/agents/agent_class.h"
#include "unit.h"
#include "value/name.h"
#include "value/people.h"

static void assert_shapes(name_shape_t expected, const char *const *names)
{
    int wrong = 0;
    for (; *names; names++) {
        if (name_shape(*names) != expected) {
            print_error("%s has the shape %d\n", *names, name_shape(*names));
            wrong++;
        }
    }
    assert_int_equal(wrong, 0);
}

static void names_of_organizations(void **state)
{
    static const char *const names[] = {"Centre for Moss Studies, University of Wexmoor",
                                        "LYCÉE VICTOR QUILL",
                                        "Moosverlag",
                                        "Anna-Quill-Gesamtschule",
                                        "Landesinstitut Wexmoor",
                                        "Basisschool De Mos",
                                        "Musgo S.L.",
                                        "Mos B.V.",
                                        "Moos AG",
                                        "Muschio S.p.A.",
                                        "Quill, Inc.",
                                        "Anna Quill, Inc.",
                                        "Wexmoor Press",
                                        "Service Multimédia",
                                        "Fundação Nerea Olmos",
                                        "Quill (Firm)",
                                        "WXC (Wexmoor College)",
                                        "Musgos (3. : 2002 : Wexmoor)",
                                        "Blue Moss (Wexmoor) Ltd",
                                        "Dr. Quill GmbH",
                                        "苔山大学",
                                        "苔山書店",
                                        "Quill Card Co., Wexmoor",
                                        "Biblioteka Mchów",
                                        "Sammalen Akatemia",
                                        "Mossmuseet",
                                        "Τμήμα Βρύων",
                                        "Інститут Моху",
                                        NULL};
    assert_shapes(NAME_OF_ORGANIZATION, names);
}

static void names_of_sure_persons(void **state)
{
    static const char *const names[] = {"Olmos Vidal, Nerea",
                                        "Olmos, Nerea, 1901-1980, author",
                                        "Olmos, N. (Nerea), 1901-",
                                        "Church, Idris",
                                        "New, Anna",
                                        "Schule, Corin",
                                        "Corin H. Press",
                                        "prof. dr J.A. van Vellumar",
                                        "Dr Vellumar",
                                        "OLMOS, JOSE CARLOS DOS",
                                        "Olmos Jr., Idris",
                                        "Olmos, N. da S.",
                                        "Olmos, Nerea, Wexmoor College",
                                        "N. Olmos - Wexmoor College",
                                        "J.-P. Vellumar",
                                        NULL};
    assert_shapes(NAME_SURE_PERSON, names);
}

static void names_of_likely_persons(void **state)
{
    static const char *const names[] = {"Nerea Olmos",
                                        "Idris van der Vellumar",
                                        "Nerea Olmos (Wexmoor College)",
                                        "Anna Church",
                                        "Corin Banks",
                                        "Estelle Olmos",
                                        "Per Vellumar",
                                        "阿部 苔",
                                        "Idris VELLUMAR",
                                        "MARIA OLMOS",
                                        "maria olmos",
                                        "Corin McQuill",
                                        "Anne-Corin d'Olmos",
                                        "Нерея Олмос",
                                        "Νερέα Όλμου",
                                        "苔山太郎",
                                        "Olmos, S.A.",
                                        "Nerea de Sá",
                                        "Anna Quill, Wexmoor College",
                                        "Corin O'Quill",
                                        "Pekka Quilleskola",
                                        "Lars Quillovesen",
                                        NULL};
    assert_shapes(NAME_LIKELY_PERSON, names);
}

static void names_of_no_person(void **state)
{
    static const char *const common[] = {"Open Learning",         "Quill & Moss",
                                         "Quill, Anna and Peter", "Familie Quill",
                                         "Mousse Numérique",      NULL};
    assert_shapes(NAME_OF_COMMON_WORDS, common);
    static const char *const unclear[] = {"",
                                          "(",
                                          "WXAM",
                                          "Mossbooks",
                                          "WXAM WXRD",
                                          "WXAM, WXRD",
                                          "WXM Wexmoor",
                                          "blue moss",
                                          "MossLearn Wexmoor",
                                          "Moss 2000",
                                          "Wexmoor. Cortes",
                                          "nerea@moss.invalid",
                                          "\xFF\xC3",
                                          "Nerea Olmos, Idris Vellumar, Corin Quill",
                                          NULL};
    assert_shapes(NAME_UNCLEAR, unclear);
    assert_int_equal(name_shape(NULL), NAME_UNCLEAR);
}

static void lists_of_people(void **state)
{
    static const struct {
        bool is_list;
        const char *name;
    } rows[] = {
        {true, "Anna Quill, Maria Olmos"},
        {true, "Anna Quill y Maria Olmos"},
        {true, "A. Quill & N. Olmos"},
        {true, "Quill, A.; Olmos, N."},
        {true, "Anna Quill (Wexmoor College), Maria Olmos (WXC)"},
        {true, "Anna Quill, Idris Vellumar, Corin Olmos, Musgo S.L."},
        {false, "Olmos Vidal, Nerea Idris"},
        {false, "Martin Olmos, Anna Maria"},
        {false, "Martin Olmos, Anna M."},
        {false, "Maria Olmos y Vidal Quill"},
        {false, "Olmos y Vidal, Maria"},
        {false, "Anna Quill, M.Sc."},
        {false, "Anna Quill, Maria Olmos College"},
        {false, "Anna Quill (Maria Olmos, Peter Vellumar)"},
        {false, ""},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (people_are_several(rows[i].name) != rows[i].is_list) {
            fail_msg("%s is misjudged", rows[i].name);
        }
    }
}

static void classes_of_agents(void **state)
{
    static const struct {
        agent_class_t expected;
        agent_evidence_t evidence;
    } rows[] = {
        {AGENT_PERSON, {.kind = "Individual", .name = "Wexmoor College"}},
        {AGENT_ORGANIZATION, {.kind = "org", .given_name = "Nerea", .family_name = "Olmos"}},
        {AGENT_UNKNOWN, {.kind = "device", .name = "Nerea Olmos"}},
        {AGENT_PERSON, {.given_name = "Idris", .family_name = "Church", .is_publisher = true}},
        {AGENT_ORGANIZATION, {.given_name = "Wexmoor", .family_name = "College"}},
        {AGENT_ORGANIZATION,
         {.given_name = "Blue", .family_name = "Moss", .organization = "BLUE MOSS"}},
        {AGENT_PERSON, {.name = "Nerea Olmos", .organization = "Wexmoor College"}},
        {AGENT_PERSON, {.name = "Nerea", .family_name = "Olmos", .organization = "WXC"}},
        {AGENT_ORGANIZATION, {.name = "Blue Moss", .is_publisher = true}},
        {AGENT_PERSON, {.name = "Olmos, Nerea", .is_publisher = true}},
        {AGENT_PERSON, {.name = "Anna Quill", .organization = "WXC", .is_publisher = true}},
        {AGENT_ORGANIZATION,
         {.name = "Anna Quill", .organization = "Anna Quill Verlag", .is_publisher = true}},
        {AGENT_ORGANIZATION, {.organization = "WXAM"}},
        {AGENT_ORGANIZATION, {.name = "WXAM", .has_only_work_details = true}},
        {AGENT_UNKNOWN, {.name = "WXAM", .family_name = "WXAM"}},
        {AGENT_UNKNOWN, {.family_name = "Mossbooks"}},
        {AGENT_UNKNOWN, {.name = "Open Learning"}},
        {AGENT_UNKNOWN, {0}},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (agent_class_of(test_pool(), &rows[i].evidence) != rows[i].expected) {
            fail_msg("row %zu has another class", i);
        }
    }
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(names_of_organizations),  cmocka_unit_test(names_of_sure_persons),
    cmocka_unit_test(names_of_likely_persons), cmocka_unit_test(names_of_no_person),
    cmocka_unit_test(lists_of_people),         cmocka_unit_test(classes_of_agents),
};

REGISTER_TESTS(tests)
