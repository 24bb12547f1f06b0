/* The module's pure functions: choosing a representation, queries and media types. */
#include "config/source_types.h"
#include "http/negotiate.h"
#include "http/query.h"
#include "unit.h"
#include "util/buffer.h"
#include "util/list.h"
#include "util/media_type.h"

#define BROWSER "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
#define JAVA "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2"
#define WITH_HTML "MLRFormats turtle html"
#define WITH_HTML_AND_NQUADS "MLRFormats nquads html"

static const char *chosen(preferences_t preferences, const char *settings, html_rule_t rule)
{
    mlr_options_t *options = mlr_options_new(test_pool(), &test_front_end);
    assert_null(configure(options, settings));
    const offer_t offer = {mlr_offered_formats(options), rule, "application/xml"};
    const choice_t choice = negotiate_format(test_pool(), &preferences, &offer);
    if (choice.is_refused) {
        return "406";
    }
    if (!choice.format) {
        return "source";
    }
    return choice.format->token;
}

static void by_accept(void **state)
{
    static const char *const rows[][3] = {
        {NULL, "source"},
        {"", "source"},
        {"*/*", "source"},
        {"text/*, application/*", "source"},
        {BROWSER, "source"},
        {"text/turtle", "turtle"},
        {"TEXT/Turtle ; charset=utf-8", "turtle"},
        {"application/x-turtle", "turtle"},
        {"text/x-nquads", "nquads"},
        {"text/turtle;q=0", "source"},
        {"text/turtle;q=0.5, application/xml;q=0.5", "turtle"},
        {"text/turtle;q=0.5, application/xml;q=0.501", "source"},
        {"text/turtle;q=0.5, */*", "source"},
        {"text/turtle;q=0.5, application/*;q=0.1, */*", "turtle"},
        {"text/turtle;q=0.1, *; q=.2", "source"},
        {"text/turtle;q=0.5, application/n-quads;q=0.6", "nquads"},
        {"application/n-quads, application/ld+json;q=0.9", "jsonld"},
        {"application/n-quads, application/ld+json;q=0.85", "nquads"},
        {"application/n-quads, application/xml", "nquads"},
        {"application/n-quads, application/xml;q=0.95, application/ld+json;q=0.9", "nquads"},
        {"application/n-quads, text/html;q=0.9", "nquads", WITH_HTML_AND_NQUADS},
        {"application/n-quads, text/turtle", "turtle"},
        {"application/n-triples, text/turtle", "ntriples", "MLRFormats ntriples turtle"},
        {"application/ld+json;profile=\"a,text/turtle;q=0\"", "jsonld"},
        {",;;=,\"text/turtle", "source"},
        {"text/turtle", "source", "MLRFormats jsonld"},
        {BROWSER, "html", WITH_HTML},
        {JAVA, "source", WITH_HTML},
        {"text/html", "html", WITH_HTML},
        {"text/html", "source"},
        {"text/html, application/xml;q=0.1", "source", WITH_HTML},
        {"text/html, text/turtle", "turtle", "MLRFormats html turtle"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(chosen((preferences_t){.accept = rows[i][0]}, rows[i][2], HTML_FOR_BROWSERS),
                    rows[i][1]);
    }
}

static void by_arguments(void **state)
{
    static const char *const rows[][4] = {
        /* _mediatype, _profile, Accept, the choice */
        {"jsonld", NULL, "text/turtle", "jsonld"},
        {"application/rdf+xml", NULL, NULL, "rdfxml"},
        {"xml", NULL, "text/turtle", "source"},
        {"image/png", NULL, "text/turtle", "406"},
        {"html", NULL, NULL, "406"},
        {NULL, "dc", "application/xml", "turtle"},
        {NULL, "dc", "application/n-quads", "nquads"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const preferences_t preferences = {
            .mediatype = rows[i][0], .profile = rows[i][1], .accept = rows[i][2]};
        assert_text(chosen(preferences, NULL, HTML_FOR_BROWSERS), rows[i][3]);
    }
}

static void html_only_by_argument(void **state)
{
    assert_text(chosen((preferences_t){.accept = BROWSER}, WITH_HTML, HTML_BY_ARGUMENT_ONLY),
                "source");
    assert_text(chosen((preferences_t){.mediatype = "html"}, WITH_HTML, HTML_BY_ARGUMENT_ONLY),
                "html");
}

static const char *profiles(const char *header, const char *argument)
{
    const mlr_profile_list_t wanted = negotiate_profiles(
        test_pool(), &(preferences_t){.accept_profile = header, .profile = argument});
    buffer_t tokens = buffer_make(test_pool());
    FOR_EACH (const mlr_profile_t, profile, &wanted) {
        buffer_add_part(&tokens, " ", profile->token);
    }
    return buffer_text(&tokens);
}

static void profiles_by_quality(void **state)
{
    assert_text(
        profiles("<http://schema.org/>;q=0.5, <urn:x:a,b>, <http://purl.org/dc/elements/1.1/>",
                 NULL),
        "dc schema");
    assert_text(profiles("<http://schema.org/>;q=0", NULL), NULL);
    assert_text(profiles("<<http://schema.org/;;", NULL), NULL);
    assert_text(profiles("<http://schema.org/>", "dcq"), "dcq");
    assert_text(profiles(NULL, "<http://schema.org/>"), "schema");
    assert_text(profiles("<https://schema.org/>", NULL), "schema");
}

static void queries(void **state)
{
    apr_pool_t *pool = test_pool();
    const char *query = "a=%2f+&_mediatype=ld+%6Ason&&x_profile=1&_profile";
    assert_text(query_value(pool, query, "_mediatype"), "ld+json");
    assert_text(query_form_value(pool, query, "a"), "/ ");
    assert_text(query_value(pool, "a=%00%4", "a"), "%00%4");
    assert_text(query_without_ours(pool, query), "a=%2f+&&x_profile=1");
    assert_text(query_of_oai_endpoint(pool, "page=oai&verb=x&&set=a&settings=%2f&_profile=dc"),
                "page=oai&settings=%2f");
    assert_text(query_strip_target(pool, "GET /a?_profile=dc HTTP/1.1"), "GET /a HTTP/1.1");
}

static void source_types(void **state)
{
    apr_pool_t *pool = test_pool();
    source_types_t outer = {0};
    source_types_t inner = {0};
    char added[] = "+Text/HTML";
    char bare[] = "text/plain";
    assert_true(source_types_hold(&outer, "") && source_types_hold(&outer, "application/lom+xml"));
    assert_false(source_types_hold(&outer, "text/html"));
    assert_null(source_types_set(&outer, pool, 1, (char *[]){bare}));
    assert_null(source_types_set(&inner, pool, 1, (char *[]){added}));
    const source_types_t both = source_types_merge(pool, &outer, &inner);
    assert_true(source_types_hold(&both, "text/html") && source_types_hold(&both, "text/plain"));
    assert_false(source_types_hold(&both, "text/xml"));
}

static void parameters(void **state)
{
    apr_pool_t *pool = test_pool();
    assert_text(media_type_charset(pool, "text/xml;a=b; Charset=\"latin1\""), "latin1");
    assert_text(media_type_charset(pool, "text/xml; charset='latin1'"), "latin1");
    assert_null(media_type_charset(pool, "text/xml; charsets=a; charset="));
    assert_text(media_type_parameter(pool, "a/b; boundary=it's; c=d", "boundary"), "it's");
    assert_text(media_type_parameter(pool, "a/b; boundary=\"c d\"", "boundary"), "c d");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(by_accept),
    cmocka_unit_test(by_arguments),
    cmocka_unit_test(html_only_by_argument),
    cmocka_unit_test(profiles_by_quality),
    cmocka_unit_test(queries),
    cmocka_unit_test(source_types),
    cmocka_unit_test(parameters),
};

REGISTER_TESTS(tests)
