/* What the resource base and the vocabularies do to values, and the fingerprint of the options. */
#include <stdlib.h>
#include <unistd.h>

#include "options/options.h"
#include "record/concepts/vocabulary.h"
#include "record/location.h"
#include "unit.h"
#include "util/buffer.h"

static const mlr_front_end_t front_end = {.size_setting = "size", .default_max_size = 1000};

static mlr_options_t *options_of(const char *lines)
{
    mlr_options_t *options = mlr_options_new(test_pool(), &front_end);
    assert_text(configure(options, lines), NULL);
    return options;
}

/* Options whose source "Subjects" has a SKOS file with these statements. */
static mlr_options_t *options_with_file(const char *turtle)
{
    const char *folder = NULL;
    assert_int_equal(apr_temp_dir_get(&folder, test_pool()), APR_SUCCESS);
    char *path = apr_pstrcat(test_pool(), folder, "/mlr-skos-XXXXXX", NULL);
    const int file = mkstemp(path);
    dprintf(file, "@prefix : <http://www.w3.org/2004/02/skos/core#> .\n%s\n", turtle);
    close(file);
    mlr_options_t *options =
        options_of(apr_psprintf(test_pool(), "MLRVocabulary Subjects %s", path));
    unlink(path);
    return options;
}

static void relative_locations_are_resolved(void **state)
{
    static const char *const rows[][2] = {
        {"moss.pdf", "https://example.org/a/b/moss.pdf"},
        {" /moss ", "https://example.org/moss"},
        {"../c/./moss", "https://example.org/a/c/moss"},
        {"../../../moss", "https://example.org/moss"},
        {"//example.net/moss", "https://example.net/moss"},
        {"?id=7", "https://example.org/a/b/index?id=7"},
        {"#part", "https://example.org/a/b/index?x=/y#part"},
        {"unit 1/my notes.pdf", "https://example.org/a/b/unit%201/my%20notes.pdf"},
        {"lesson1", "https://example.org/a/b/lesson1"},
        {"shelf 12 in the library"},
        {"room 2.14"},
        {"online"},
        {"n/a"},
        {"C:\\notes\\moss.pdf"},
        {"C:/notes/moss.pdf"},
        {"notes\\moss.pdf"},
        {"example.net/moss"},
        {"ada@example.net"},
        {"https://example.net/moss"},
        {""},
    };
    const mlr_options_t *options = options_of("MLRResourceBase https://example.org/a/b/index?x=/y");
    record_t record = {.pool = test_pool(), .settings = &options->settings};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(location_resolve(&record, rows[i][0]), rows[i][1]);
    }
    record.settings = &options_of("MLRResourceBase https://example.org")->settings;
    assert_text(location_resolve(&record, "moss.pdf"), "https://example.org/moss.pdf");
    record.settings = &options_of(NULL)->settings;
    assert_text(location_resolve(&record, "moss.pdf"), NULL);
}

/* The IRI and the labels that a term gets, apart by spaces. */
static const char *linked(const mlr_options_t *options, const char *const term[3])
{
    const record_t record = {.pool = test_pool(), .settings = &options->settings};
    concept_t concept = {
        .scheme = value_text(&record, NULL, term[0]),
        .code = value_text(&record, NULL, term[1]),
    };
    LIST_ADD(record.pool, &concept.labels, value_text(&record, NULL, term[2]));
    if (!vocabulary_link(&record, &concept)) {
        return NULL;
    }
    buffer_t text = buffer_make(record.pool);
    buffer_add_text(&text, concept.iri);
    FOR_EACH (const value_t, label, &concept.labels) {
        buffer_add_part(&text, " ", label->text);
        buffer_add_part(&text, "@", label->language);
    }
    return buffer_text(&text);
}

static void terms_are_linked(void **state)
{
    static const char *const rows[][4] = {
        {"Subjects", "T1", NULL, "urn:x:tides Marées@fr Tides@en"},
        {"sub-jects", "urn:x:tides", NULL, "urn:x:tides Marées@fr Tides@en"},
        {"Subjects", NULL, "MAREES", "urn:x:tides Marées@fr Tides@en"},
        {"Subjects", NULL, "ebb", "urn:x:tides Marées@fr Tides@en ebb"},
        {"Subjects", NULL, "grade 1 - 2", "urn:x:young Grade 1-2"},
        {"Subjects", NULL, "Grade 12"},
        {"Subjects", NULL, "Water"},
        {"Subjects", "T1", "Water", "urn:x:tides Marées@fr Tides@en Water"},
        {"Subjects", NULL, "All subjects"},
        {"Subjects", "a/b c", NULL, "https://example.org/a%2Fb%20c"},
        {"Subjects", ".."},
        {"Other", "T1"},
        {NULL, "T1"},
    };
    const mlr_options_t *outer =
        options_with_file("<urn:x:tides> :notation 'T1'; :prefLabel 'Marées'@fra, 'Tides'@en;"
                          "  :altLabel 'Ebb', 'Water' ."
                          "<urn:x:young> :prefLabel 'Grade 1-2'; :hiddenLabel 'Water' ."
                          "<urn:x:all> :prefLabel 'All subjects'; a :ConceptScheme .");
    const mlr_options_t *inner = options_of("MLRVocabulary subjects https://example.org/{id}");
    const mlr_options_t *options = mlr_options_merge(test_pool(), outer, inner);
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(linked(options, rows[i]), rows[i][3]);
    }
}

static void the_fingerprint_follows_each_setting(void **state)
{
    static const char *const lines[] = {
        NULL,
        "MLRContactDetails Off",
        "MLRContactDetails On",
        "MLRDataset title A",
        "MLRDataset publisher A",
        "MLRIdentity None",
        "MLRMapTerm role Verfasser author",
        "MLRMaxDocumentSize 5",
        "MLRProfiles schema",
        "MLRRecordURL https://example.org/{id}",
        "MLRResourceBase https://example.org/",
        "MLRVocabulary A https://example.org/{id}",
        "MLRVocabulary B https://example.org/{id}",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        for (size_t j = 0; j <= i; j++) {
            const uint64_t other = options_fingerprint(options_of(lines[j]));
            assert_int_equal(options_fingerprint(options_of(lines[i])) == other, i == j);
        }
    }
    const uint64_t first = options_fingerprint(options_with_file("<urn:x:a> :prefLabel 'A' ."));
    assert_true(first == options_fingerprint(options_with_file("<urn:x:a> :prefLabel 'A' .")));
    assert_true(first != options_fingerprint(options_with_file("<urn:x:a> :altLabel 'A' .")));
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(relative_locations_are_resolved),
    cmocka_unit_test(terms_are_linked),
    cmocka_unit_test(the_fingerprint_follows_each_setting),
};
REGISTER_TESTS(tests)
