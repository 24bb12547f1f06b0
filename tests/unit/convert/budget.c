/* The budget of a conversion: what it refuses, what it lets pass, and what a refusal costs. */
#include "unit.h"

#include "util/budget.h"
#include "util/pool.h"

#define GOOD(title) "<lom><general><title>" title "</title></general></lom>"

static const char *times(const char *piece, int count)
{
    buffer_t text = buffer_make(test_pool());
    for (int i = 0; i < count; i++) {
        buffer_add_text(&text, piece);
    }
    return buffer_text(&text);
}

static const char *keywords(int count)
{
    buffer_t text = buffer_make(test_pool());
    for (int i = 0; i < count; i++) {
        buffer_add_text(&text, apr_psprintf(test_pool(), "<keyword>%d</keyword>", i));
    }
    return buffer_text(&text);
}

/* In N-Quads, each of its keywords repeats its long IRI. */
static const char *wordy_record(void)
{
    return apr_pstrcat(test_pool(), "<lom><general><identifier>http://example.org/",
                       times("a", 16000), "</identifier>", keywords(1000), "</general></lom>",
                       NULL);
}

static bool collect(void *buffer, const char *bytes, size_t length)
{
    buffer_add(buffer, bytes, length);
    return true;
}

static void too_much_output_is_refused_by_name(void **state)
{
    const mlr_document_t document = {.bytes = wordy_record()};
    const mlr_result_t result = convert_document(document, "nquads").result;
    assert_int_equal(result.status, MLR_OVER_BUDGET);
    assert_contains(result.detail, "more output than the limit of 1 MB and 100 times");
    assert_int_equal(convert_document(document, "turtle").result.status, MLR_OK);
}

static void a_long_url_counts_too(void **state)
{
    const char *xml =
        apr_pstrcat(test_pool(), "<mods>", times("<name><namePart>Roy</namePart></name>", 3000),
                    "</mods>", NULL);
    const char *url = apr_pstrcat(test_pool(), URL "?", times("q", 8000), NULL);
    const mlr_result_t result =
        convert_document((mlr_document_t){.bytes = xml, .url = url}, "turtle").result;
    assert_int_equal(result.status, MLR_OVER_BUDGET);
    assert_contains(result.detail, "more memory than the limit of 16 MB and 100 times");
}

/* The record at fault comes first, so that the start of the document is taken back with it. */
static void a_stream_loses_only_the_record_at_fault(void **state)
{
    apr_pool_t *pool = test_pool();
    const char *greedy = apr_pstrcat(pool, "<lom><educational><learningResourceType><source>",
                                     times("s", 20000), "</source>", times("<value>v</value>", 250),
                                     "</learningResourceType></educational></lom>", NULL);
    const char *xml = apr_pstrcat(pool, "<list>\n", greedy, GOOD("Tides") "</list>", NULL);
    mlr_document_t document = {.url = URL,
                               .bytes = xml,
                               .length = strlen(xml),
                               .options = mlr_options_new(pool, &test_front_end)};
    LIST_ADD(pool, &document.wanted_profiles, mlr_profile_named("dcq"));
    static const char *const formats[] = {"turtle", "rdfxml", "nquads"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        buffer_t output = buffer_make(pool);
        mlr_writer_t *writer =
            mlr_writer_new_streaming(pool, mlr_format_named(formats[i]), true, collect, &output);
        const mlr_result_t result = mlr_convert(writer, &document, pool);
        assert_int_equal(result.status, MLR_OVER_BUDGET);
        assert_int_equal(result.line, 2);
        assert_int_equal(mlr_writer_finish(writer), MLR_OK);

        triple_list_t triples = {0};
        assert_text(triples_parse(pool, formats[i], &output, &triples), NULL);
        assert_int_equal(triples.count, 1);
        assert_contains(buffer_text(&output), "Tides");
    }
}

static void an_oai_identifier_has_a_length(void **state)
{
    static const char page[] = "<OAI-PMH><ListRecords><record><header><identifier>%s</identifier>"
                               "</header>" GOOD("Tides") "</record></ListRecords></OAI-PMH>";
    mlr_document_t document = {.bytes = apr_psprintf(test_pool(), page, times("i", 4000))};
    assert_int_equal(convert_document(document, "turtle").result.status, MLR_OK);
    document.bytes = apr_psprintf(test_pool(), page, times("i", 4001));
    assert_contains(convert_document(document, "turtle").result.detail, "limit of 4,000 bytes");
}

static mlr_entry_t entry_of(const char *xml)
{
    const mlr_document_t document = {.url = URL,
                                     .bytes = xml,
                                     .length = strlen(xml),
                                     .options = mlr_options_new(test_pool(), &test_front_end)};
    mlr_entry_t entry = {0};
    assert_int_equal(mlr_inspect(&document, &entry, test_pool()).status, MLR_OK);
    return entry;
}

/* Each document breaks off, which would be an error if it were read to its end. */
static void an_entry_needs_only_the_start_of_a_file(void **state)
{
    mlr_entry_t entry =
        entry_of(apr_pstrcat(test_pool(), "<lom><general><title>", times("long ", 200000), NULL));
    assert_in_range(strlen(entry.title), 290, 310);
    assert_null(entry.resource);

    entry = entry_of(apr_pstrcat(test_pool(), "<list>", times(GOOD("Tides"), 20000), NULL));
    assert_text(entry.title, "Tides");
    assert_true(entry.is_partial);
    assert_in_range(entry.records, 100, 10000);
}

static void allocate_a_megabyte(void *pool)
{
    pool_alloc(pool, 1000000);
}

static void clearing_a_pool_gives_its_memory_back(void **state)
{
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, test_pool());
    budget_t budget = {.memory_limit = 1500000};
    budget_begin(&budget);
    const budget_status_t first = budget_run(allocate_a_megabyte, pool);
    const budget_status_t second = budget_run(allocate_a_megabyte, pool);
    apr_pool_clear(pool);
    const budget_status_t third = budget_run(allocate_a_megabyte, pool);
    budget_end();
    assert_int_equal(first, BUDGET_KEPT);
    assert_int_equal(second, BUDGET_OVER_MEMORY);
    assert_int_equal(third, BUDGET_KEPT);
}

static void work_for_ever(void *unused)
{
    for (;;) {
        budget_step();
    }
}

static void endless_work_is_stopped(void **state)
{
    budget_t budget = {.time_limit = 1000};
    budget_begin(&budget);
    const budget_status_t status = budget_run(work_for_ever, NULL);
    const budget_status_t afterwards = budget_status();
    budget_end();
    assert_int_equal(status, BUDGET_OVER_TIME);
    assert_int_equal(afterwards, BUDGET_OVER_TIME);
}

static void tiny_pieces_are_apart_and_charged(void **state)
{
    enum { COUNT = 1000 };
    budget_t budget = {.memory_limit = SIZE_MAX};
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, test_pool());
    budget_begin(&budget);
    unsigned char *pieces[COUNT];
    size_t total = 0;
    for (size_t i = 0; i < COUNT; i++) {
        pieces[i] = memset(pool_alloc(pool, 1 + i % 250), (int)(i % 251), 1 + i % 250);
        total += 1 + i % 250;
    }
    const size_t charged = budget.memory_used;
    for (size_t i = 0; i < COUNT; i++) {
        assert_int_equal((uintptr_t)pieces[i] % 8, 0);
        assert_int_equal(pieces[i][0], i % 251);
        assert_int_equal(pieces[i][i % 250], i % 251);
    }
    apr_pool_clear(pool);
    const size_t charged_after_clearing = budget.memory_used;
    budget_end();
    assert_in_range(charged, total, total + total / 5);
    assert_int_equal(charged_after_clearing, 0);
}

static void a_buffer_keeps_a_limit_below_its_capacity(void **state)
{
    buffer_t buffer = buffer_make(test_pool());
    buffer_reserve(&buffer, 1000);
    buffer_set_limit(&buffer, 5);
    buffer_add_text(&buffer, "tides");
    assert_false(buffer.overflowed);
    buffer_add_char(&buffer, '!');
    assert_true(buffer.overflowed);
    assert_text(buffer_text(&buffer), "tides");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(tiny_pieces_are_apart_and_charged),
    cmocka_unit_test(a_buffer_keeps_a_limit_below_its_capacity),
    cmocka_unit_test(too_much_output_is_refused_by_name),
    cmocka_unit_test(a_long_url_counts_too),
    cmocka_unit_test(a_stream_loses_only_the_record_at_fault),
    cmocka_unit_test(an_oai_identifier_has_a_length),
    cmocka_unit_test(an_entry_needs_only_the_start_of_a_file),
    cmocka_unit_test(clearing_a_pool_gives_its_memory_back),
    cmocka_unit_test(endless_work_is_stopped),
};

REGISTER_TESTS(tests)
