/* Which failures are the document's own, and which may pass. */
#include "unit.h"

#include "xml/parser.h"

/* Converts a file that is said to be `missing` bytes longer than it is, so that a read fails. */
static mlr_result_t convert_file(const char *bytes, size_t missing)
{
    static const mlr_front_end_t front_end = {.size_setting = "size", .default_max_size = 100000};
    apr_pool_t *pool = test_pool();
    const char *folder = NULL;
    assert_int_equal(apr_temp_dir_get(&folder, pool), APR_SUCCESS);
    mlr_document_t document = {
        .url = URL,
        .length = strlen(bytes) + missing,
        .options = mlr_options_new(pool, &front_end),
    };
    char *name = apr_pstrcat(pool, folder, "/mlr-XXXXXX", NULL);
    assert_int_equal(apr_file_mktemp(&document.file, name, 0, pool), APR_SUCCESS);
    assert_int_equal(apr_file_puts(bytes, document.file), APR_SUCCESS);
    return mlr_convert_whole(mlr_writer_new(pool, mlr_format_named("turtle")), &document, pool);
}

static void a_failed_read_is_transient(void **state)
{
    assert_int_equal(convert_file("<lom><general/></lom>", 0).status, MLR_OK);
    assert_true(convert_file("<lom><general/></lom>", 10).is_transient);

    /* Only the end of this ZIP file fails, where its list of members would be. */
    const char *zip = apr_psprintf(test_pool(), "PK\3\4%20000s", "");
    assert_false(convert_file(zip, 0).is_transient);
    assert_true(convert_file(zip, 10).is_transient);
}

static void a_malformed_document_is_not(void **state)
{
    const mlr_result_t result =
        convert_file("<?xml version='1.0' encoding='out of memory'?><lom><general></lom>", 0);
    assert_int_not_equal(result.status, MLR_OK);
    assert_false(result.is_transient);
}

static void run_out_of_memory(void *problems, const xml_tag_t *tag)
{
    xml_fail_for_memory(problems, tag->line);
}

/* The readers of manifests give the parser nothing but a pool. */
static void lack_of_memory_is_transient_for_any_caller_of_the_parser(void **state)
{
    bool has_system_failed = false;
    const xml_source_t source = {
        .bytes = "<manifest/>", .length = 11, .has_system_failed = &has_system_failed};
    xml_problems_t problems = {.pool = test_pool()};
    xml_parse(&source, &(xml_events_t){.start = run_out_of_memory, .baton = &problems}, &problems);
    assert_text(problems.error, "out of memory");
    assert_true(has_system_failed);
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(lack_of_memory_is_transient_for_any_caller_of_the_parser),
    cmocka_unit_test(a_failed_read_is_transient),
    cmocka_unit_test(a_malformed_document_is_not),
};

REGISTER_TESTS(tests)
