/* The page of a record, and of many, for a given visitor and site. */
#include "record/summary.h"
#include "unit.h"
#include "util/buffer.h"

#define TITLED(title) "<lom><general><title>" title "</title></general></lom>"
#define CREDIT(role, name)                                                                         \
    "<contribute><role><source>LOMv1.0</source><value>" role "</value></role>"                     \
    "<entity>BEGIN:VCARD\nFN:" name "\nEND:VCARD</entity></contribute>"

static const char *url_of_representation(apr_pool_t *pool, const char *url,
                                         const mlr_format_t *format, const mlr_profile_t *profile)
{
    return mlr_url_with(pool, url, "as", format ? format->token : "source");
}

/* What people read of the page, without its data. */
static const char *page_at(const char *url, const char *xml, mlr_visitor_t visitor)
{
    mlr_front_end_t front_end = test_front_end;
    front_end.representation_url = url_of_representation;
    const mlr_document_t document = {.url = url,
                                     .bytes = xml,
                                     .length = strlen(xml),
                                     .options = mlr_options_new(test_pool(), &front_end)};
    mlr_writer_t *writer = mlr_writer_new(test_pool(), mlr_format_named("html"));
    mlr_writer_set_visitor(writer, &visitor);
    assert_int_equal(mlr_convert_whole(writer, &document, test_pool()).status, MLR_OK);
    const char *page =
        apr_pstrmemdup(test_pool(), mlr_writer_output(writer), mlr_writer_length(writer));
    return apr_pstrmemdup(test_pool(), page,
                          (size_t)(strstr(page, "<section class=\"data\">") - page));
}

static const char *page_for(const char *xml, mlr_visitor_t visitor)
{
    return page_at(URL, xml, visitor);
}

static void the_visitor_s_language_comes_first(void **state)
{
    static const char xml[] =
        "<lom><general><title><string language='en'>Tides</string>"
        "<string language='fr-CA'>Marées</string></title>"
        "<description><string language='en'>Moon</string><string language='fr'>Lune</string>"
        "</description></general></lom>";
    const char *page = page_for(xml, (mlr_visitor_t){.language = "fr"});
    assert_contains(page, "<html lang=\"fr\">");
    assert_contains(page, "<h1 lang=\"fr-CA\" dir=\"auto\">Marées</h1>");
    assert_contains(page, "\"og:description\" content=\"Lune\"");
    assert_contains(page, "Lune</p><details><summary>Dans d’autres langues");
    assert_contains(page_for(xml, (mlr_visitor_t){.language = "de"}), "Tides</h1>");
}

static void a_person_stands_once_with_all_roles(void **state)
{
    const char *page =
        page_for("<lom><lifeCycle>" CREDIT("author", "Ada Roy") CREDIT("validator", "Ada Roy")
                     CREDIT("script writer", "Eve Lam") "</lifeCycle></lom>",
                 (mlr_visitor_t){0});
    assert_contains(page, "Author · Validator");
    assert_null(strstr(strstr(page, "Ada Roy") + 1, "Ada Roy"));
    assert_contains(page, "Script writer</dt><dd><span dir=\"auto\">Eve Lam");
}

static void a_search_gives_the_box_and_the_links(void **state)
{
    static const char xml[] =
        "<mods><name><namePart>Roy</namePart></name><subject><topic>a&amp;b</topic></subject></mods>";
    const char *page = page_for(xml, (mlr_visitor_t){.search = "http://example.org/"});
    assert_contains(page, "name=\"q\" value=\"\"");
    assert_contains(page, "href=\"http://example.org/?agent=");
    assert_contains(page, "href=\"http://example.org/?subject=a%26b\"");
    assert_null(strstr(page_for(xml, (mlr_visitor_t){0}), "<form"));
}

static void the_head_has_the_links_of_the_site_and_the_doi(void **state)
{
    const mlr_visitor_t site = {.stylesheet = "/own.css"};
    const char *page = page_for("<mods><identifier type='doi'>10.1234/a</identifier></mods>", site);
    assert_contains(page, "<link rel=\"canonical\" href=\"" URL "?as=html\">");
    assert_contains(page, "<link rel=\"cite-as\" href=\"https://doi.org/10.1234/a\">");
    assert_contains(page,
                    "<link rel=\"describedby\" type=\"text/turtle\" href=\"" URL "?as=turtle\">");
    assert_contains(page, "</style>\n<link rel=\"stylesheet\" href=\"/own.css\">");
    assert_contains(page, "<a class=\"button\" href=\"https://doi.org/10.1234/a\">");
}

static void only_a_valid_iri_is_cited(void **state)
{
    const value_t bad = {.text = "https://doi.org/10.1234/a b"};
    const value_t good = {.text = "https://hdl.handle.net/1/2"};
    summary_t summary = {0};
    LIST_ADD(test_pool(), &summary.identifiers, &bad);
    assert_null(summary_lasting_iri(test_pool(), &summary));
    LIST_ADD(test_pool(), &summary.identifiers, &good);
    assert_text(summary_lasting_iri(test_pool(), &summary), good.text);
}

static void an_identifier_is_shown_apart_from_its_catalog(void **state)
{
    const char *page = page_for("<lom><general><identifier><catalog>Shelf</catalog>"
                                "<entry>B 12</entry></identifier></general></lom>",
                                (mlr_visitor_t){0});
    assert_contains(page, "Untitled record</h1>");
    assert_contains(page, ">B 12</span> <small dir=\"auto\">Shelf</small>");
}

static void many_records_are_a_list_with_a_title(void **state)
{
    static const char xml[] = "<a>" TITLED("Course") TITLED("Unit") "</a>";
    const char *page = page_at(URL "/all%20units.xml", xml, (mlr_visitor_t){0});
    assert_contains(page, ">Records in all units.xml</h1>");
    assert_contains(page, "units.xml?_record=2&amp;as=html\" dir=\"auto\">Unit</a>");
}

static void a_manifest_stands_under_its_package_s_title(void **state)
{
    static const char xml[] = "<manifest identifier='m'><metadata>" TITLED(
        "Course") "</metadata><resources>"
                  "<resource identifier='u'><metadata>" TITLED("Unit") "</metadata></resource>"
                                                                       "</resources></manifest>";
    assert_contains(page_at(URL "/any.xml", xml, (mlr_visitor_t){0}), "Course</h1>");
}

static void a_very_long_row_ends_with_a_count(void **state)
{
    buffer_t xml = buffer_make(test_pool());
    buffer_add_text(&xml, "<mods>");
    for (int i = 0; i < 305; i++) {
        buffer_add_text(&xml,
                        apr_psprintf(test_pool(), "<subject><topic>t%d</topic></subject>", i));
    }
    buffer_add_text(&xml, "</mods>");
    assert_contains(page_for(buffer_text(&xml), (mlr_visitor_t){0}),
                    "t299</span></dd><dd class=\"soft\">and 5 more</dd>");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(the_visitor_s_language_comes_first),
    cmocka_unit_test(a_person_stands_once_with_all_roles),
    cmocka_unit_test(a_search_gives_the_box_and_the_links),
    cmocka_unit_test(the_head_has_the_links_of_the_site_and_the_doi),
    cmocka_unit_test(only_a_valid_iri_is_cited),
    cmocka_unit_test(an_identifier_is_shown_apart_from_its_catalog),
    cmocka_unit_test(many_records_are_a_list_with_a_title),
    cmocka_unit_test(a_manifest_stands_under_its_package_s_title),
    cmocka_unit_test(a_very_long_row_ends_with_a_count),
};

REGISTER_TESTS(tests)
