/* Sitemaps and the operator's report. */
#include "fixture.h"
#include "util/pool.h"

static bool describe(void *baton, const mlr_location_t *location)
{
    const char **text = baton;
    *text = pool_strcat(fixture.pool, *text, location->path, ":", location->record, NULL);
    *text = pool_strcat(fixture.pool, *text, " ", NULL);
    return true;
}

static const char *list_of(const char *folder, const char *after, bool lists_records)
{
    const char *text = "";
    const mlr_listing_t listing = {folder, after, lists_records, gate(), describe, (void *)&text};
    assert_ok(mlr_index_list(open_index(), &listing));
    return text;
}

#define IDENTIFIED(entry) "<identifier><entry>" entry "</entry></identifier>"

static void index_lists_sitemap_parts(void **state)
{
    put("d0", lom("", ""));
    put("d/b", lom("", ""));
    put("d/a", pool_strcat(fixture.pool, "<list>", lom("", ""), lom("", IDENTIFIED("7")),
                           lom("", IDENTIFIED("7")), "</list>", NULL));
    put("d/empty", "<list/>");
    refresh();
    assert_text(list_of("", NULL, false), "d/a: d/b: d0: ");
    assert_text(list_of("", "d/b", false), "d0: ");
    assert_text(list_of("d/", NULL, true), "d/a:1 d/a:id-7 d/a:3 d/b: ");
    assert_text(list_of("d/", "d/a", true), "d/b: ");
    file_at("d/a")->access = MLR_REFUSED;
    assert_text(list_of("d/", NULL, true), "d/b: ");
}

static mlr_report_t report_of(const char *folder)
{
    mlr_report_t report;
    assert_ok(mlr_index_report(open_index(), folder, &report));
    return report;
}

static void index_reports_quality(void **state)
{
    put("a", lom("One", IDENTIFIED("https://example.org/shared") "\n<colour>red</colour>"));
    put("d/b",
        pool_strcat(fixture.pool, "<list>", lom("Two", IDENTIFIED("https://example.org/shared")),
                    lom("", ""), "</list>", NULL));
    put("bad", "<lom><general>");
    put("feed", "<rss/>");
    assert_text(refresh(), "3 0 0 1");
    mlr_report_t report = report_of("");
    assert_int_equal(report.files, 4);
    assert_int_equal(report.records, 3);
    assert_contains(report.lists[MLR_FAILED_FILES].examples.items[0]->text,
                    "line 1: the document ends");
    assert_int_equal(report.lists[MLR_WITHOUT_RECORD].count, 1);
    assert_text(report.lists[MLR_WITHOUT_RECORD].examples.items[0]->path, "feed");
    assert_int_equal(report.lists[MLR_WITHOUT_TITLE].examples.items[0]->position, 2);
    assert_int_equal(report.lists[MLR_WITHOUT_LICENSE].count, 3);
    assert_contains(report.notes.items[0]->name, "general/colour");
    assert_int_equal(report.notes.items[0]->examples.items[0]->line, 2);
    assert_text(report.shared_iris.items[0]->name, "https://example.org/shared");
    assert_text(report.shared_iris.items[0]->examples.items[1]->text, "Two");
    report = report_of("d/");
    assert_int_equal(
        report.shared_iri_count + report.notes.count + report.lists[MLR_FAILED_FILES].count, 0);
}

static void index_notes_a_record_that_it_cut(void **state)
{
    char *title = pool_calloc(fixture.pool, 300001);
    for (size_t i = 0; i < 300000; i++) {
        title[i] = "月"[i % 3];
    }
    put("a", lom(title, ""));
    refresh();
    const mlr_hit_t *hit = search("", (mlr_query_t){.words = "月"}).hits.items[0];
    assert_in_range(strlen(hit->titles.items[0]->text), 200, 400);
    assert_contains(report_of("").notes.items[0]->name, "too large to be searched in full");
}

static const struct CMUnitTest tests[] = {
    INDEX_TEST(index_lists_sitemap_parts),
    INDEX_TEST(index_reports_quality),
    INDEX_TEST(index_notes_a_record_that_it_cut),
};
REGISTER_TESTS(tests)
