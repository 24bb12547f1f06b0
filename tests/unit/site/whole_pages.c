/* The form, the error page and the operator's page. */
#include "unit.h"
#include "util/list.h"

static const mlr_visitor_t french = {
    .language = "fr",
    .is_language_chosen = true,
    .url = "http://example.org/a?q=1",
    .home = "http://example.org/",
    .search = "http://example.org/",
};

static void an_error_has_its_cause_and_a_way_on_in_the_chosen_language(void **state)
{
    const mlr_error_t error = {.visitor = &french, .status = 500, .cause = "a <b>", .source = URL};
    const char *page = mlr_error_page(test_pool(), &error);
    assert_contains(page, "Cette notice est illisible</h1>");
    assert_contains(page, ">a &lt;b&gt;</p>");
    assert_contains(page, "href=\"http://example.org/?_lang=fr\">Retour au catalogue");
    assert_contains(page, "name=\"_lang\" value=\"fr\"");
    assert_contains(page, "href=\"http://example.org/a?q=1&amp;_lang=de\"");
}

static void the_form_puts_losses_first_and_folds_repeats(void **state)
{
    static const char xml[] =
        "<lom><educational><typicalLearningTime>1:30:00</typicalLearningTime></educational>"
        "<technical>\n  <size>x</size>\n<size>y</size></technical></lom>";
    mlr_document_t document = {.url = URL,
                               .bytes = xml,
                               .length = strlen(xml),
                               .options = mlr_options_new(test_pool(), &test_front_end)};
    mlr_review_t *review = mlr_review_begin(test_pool(), &document);
    mlr_review_end(review, &document, NULL, NULL, test_pool());
    mlr_form_t form = {.options = document.options,
                       .profile = mlr_profile_named("vivo"),
                       .review = review,
                       .output = ""};
    LIST_ADD(test_pool(), &form.used_profiles, mlr_profile_named("mlr"));
    const char *page = mlr_form_page(test_pool(), &form);
    assert_contains(page, "does not fit this kind of record");
    assert_contains(page,
                    "Line 2</small> <span><code dir=\"auto\">&lt;size&gt;x&lt;/size&gt;</code>");
    assert_contains(page, "<summary>and 1 more</summary>");
    assert_contains(strstr(page, "number of bytes"), "respelled");
    assert_null(strstr(strstr(page, "number of bytes") + 1, "number of bytes"));
}

static void the_operator_sees_the_index_and_its_failures(void **state)
{
    const mlr_example_t place = {.path = "a <1>.xml", .text = "broken"};
    mlr_report_t report = {.size = 20400, .lists[MLR_FAILED_FILES].count = 1};
    LIST_ADD(test_pool(), &report.lists[MLR_FAILED_FILES].examples, &place);
    const mlr_overview_t overview = {.now = apr_time_from_sec(3 * 60 * 60),
                                     .conversions = 1234,
                                     .folder = "/r/",
                                     .index_url = "http://example.org/r/",
                                     .report = &report};
    const char *page = mlr_overview_page(test_pool(), &overview);
    assert_contains(page, "<dd>1,234</dd>");
    assert_contains(page, "<dd>20 kB</dd>");
    assert_contains(page, "<dd>3 hours</dd>");
    assert_contains(page, "1 January 1970, 00:00 UTC");
    assert_contains(page, "method=\"post\" action=\"?folder=");
    assert_contains(page, "&amp;file=a%20%3C1%3E.xml\" dir=\"auto\">a &lt;1&gt;.xml</a>");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(an_error_has_its_cause_and_a_way_on_in_the_chosen_language),
    cmocka_unit_test(the_form_puts_losses_first_and_folds_repeats),
    cmocka_unit_test(the_operator_sees_the_index_and_its_failures),
};

REGISTER_TESTS(tests)
