/* Words, facets, look-ups, order and pages. */
#include "fixture.h"
#include "index/search/facets.h"
#include "index/store/keys.h"
#include "util/pool.h"

/* A query, and the files that it finds. */
static const char *const QUERIES[][2] = {
    {"MAREE lune", "tide"},
    {"mare\u0301e", "tide"},
    {"maree soleil", ""},
    {"\"la lune\"", "tide"},
    {"\"lune la\"", ""},
    {"mar*", "tide"},
    {"m*", "tide de"},
    {"marées", "tide"},
    {"des eaux", "tide"},
    {"\"les eaux\"", ""},
    {"\"marées\"", ""},
    {"lun", "tide"},
    {"lu", ""},
    {"la", "tide"},
    {"Aerzten", "de"},
    {"Arzt", "de"},
    {"\"fuer Aerzte\"", "de"},
    {"Müller", "de"},
    {"Mu\u0308ller", "de"},
    {"Muller", ""},
    {"Yaqub", "de"},
    {"Ya'qub", "de"},
    {"e-learning", "de"},
    {"ISBN 978 0 306 40615 7", "de"},
    {"0306406152", "de"},
    {"doi:10.1000/AB12", "de"},
    {"doi", ""},
    {"running", ""},
    {"\"et la lu*\"", "tide"},
    {"l’eau", "tide"},
    {"OEUVRE", "tide"},
    {"\"oeuvre ocean\"", ""},
    {"strasse", "road"},
    {"οδος", "road"},
    {"abc", "road"},
    {"潮汐", "zh"},
    {"潮", "zh"},
    {"汐潮", ""},
    {"月球\u3000影响", "zh"},
    {"ガイド", "ja"},
    {"ｶﾞｲﾄﾞ", "ja"},
    {"カイト", ""},
    {"python", "ja"},
    {"바다", "ja"},
    {"\"lune", "tide"},
    {"lune OR strasse", ""},
    {"NOT", "road"},
    {"titles:lune", ""},
    {"-lune ^(", "tide"},
    {"lune'); DROP TABLE words; --", ""},
    {"*", ""},
    {"\"\"", ""},
    {"¶", ""},
    {"§*", ""},
    {"lune\xff", "tide"},
    {" ", "de tide road ja zh"},
};

static void index_finds_words(void **state)
{
    put("tide", lom("La marée et la Lune", TEXT("keyword", "œuvre") TEXT("keyword", "océan")
                                               TEXT("description", "L'eau monte.")));
    put("road", lom("Not Straße Οδός ＡＢＣ", ""));
    put("de", "<lom xmlns='http://ltsc.ieee.org/xsd/LOM'><general><language>de</language>"
              "<title><string>Für Ärzte: Mueller, Yaʿqūb, eLearning, run</string></title>"
              "<identifier><entry>0-306-40615-2</entry></identifier>"
              "<identifier><entry>https://doi.org/10.1000/ab-12</entry></identifier>"
              "</general></lom>");
    put("zh", lom("月球对潮汐的影响", ""));
    put("ja", lom("Python入門ガイド 바다의", ""));
    refresh();
    for (size_t i = 0; i < COUNT_OF(QUERIES); i++) {
        const char *hits = hits_of("", (mlr_query_t){.words = QUERIES[i][0]});
        assert_text(pool_strcat(fixture.pool, QUERIES[i][0], ": ", hits, NULL),
                    pool_strcat(fixture.pool, QUERIES[i][0], ": ", QUERIES[i][1], NULL));
    }
}

static void index_tells_a_letter_with_a_sign_from_the_letter(void **state)
{
    put("c", lom("Vitamin C", ""));
    put("plus", lom("Learning C++11 with Erasmus+", ""));
    put("sharp", lom("Scales in C♯ and A#", ""));
    refresh();
    static const char *const rows[][2] = {
        {"c++", "plus"}, {"\"learning C++\"", "plus"}, {"C++*", "plus"},   {"erasmus", "plus"},
        {"C#", "sharp"}, {"a# vitamin", ""},           {"c vitamin", "c"}, {"c learning", "plus"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(hits_of("", (mlr_query_t){.words = rows[i][0]}), rows[i][1]);
    }
}

#define CLASSIFIED(purpose, label)                                                                 \
    "<classification><purpose><source>LOMv1.0</source><value>" purpose "</value></purpose>"        \
    "<taxonPath><taxon><entry><string>" label "</string></entry></taxon></taxonPath>"              \
    "</classification>"

/* Who looks for fractions does not want every lesson that assumes them. */
static void index_finds_what_is_taught_but_not_what_is_assumed(void **state)
{
    put("a",
        "<lom xmlns='http://ltsc.ieee.org/xsd/LOM'>" CLASSIFIED("competency", "Reads maps")
            CLASSIFIED("skill level", "Beginner") CLASSIFIED("prerequisite", "Fractions") "</lom>");
    refresh();
    assert_text(hits_of("", (mlr_query_t){.words = "map reading"}), "a");
    assert_text(hits_of("", (mlr_query_t){.words = "beginners"}), "a");
    assert_text(hits_of("", (mlr_query_t){.words = "fractions"}), "");
}

static void index_finds_an_article_by_its_journal(void **state)
{
    put("a", "<mods xmlns='http://www.loc.gov/mods/v3'><titleInfo><title>Moss</title></titleInfo>"
             "<relatedItem type='host'><titleInfo><title>Bog Quarterly</title></titleInfo>"
             "<location><url>https://press.example.org/bog</url></location></relatedItem></mods>");
    refresh();
    assert_text(hits_of("", (mlr_query_t){.words = "bog quarterly"}), "a");
    assert_text(hits_of("", (mlr_query_t){.words = "press"}), "");
}

static const char *repeated(const char *part, int count)
{
    const char *words = "";
    for (int i = 0; i < count; i++) {
        words = pool_strcat(fixture.pool, words, part, NULL);
    }
    return words;
}

static mlr_index_code_t code_of(const char *words)
{
    const mlr_query_t query = {.words = words, .page = 1};
    const mlr_search_t asked = {.folder = "", .url = URL, .query = &query, .gate = gate()};
    mlr_results_t results;
    return mlr_index_search(open_index(), &asked, &results).code;
}

static void index_limits_queries(void **state)
{
    refresh();
    assert_int_equal(code_of(repeated("a ", 32)), MLR_INDEX_OK);
    assert_int_equal(code_of(repeated("a ", 33)), MLR_INDEX_BAD_QUERY);
    assert_int_equal(code_of(repeated("\"a\"", 33)), MLR_INDEX_BAD_QUERY);
    assert_int_equal(code_of(repeated("a", 1024)), MLR_INDEX_OK);
    assert_int_equal(code_of(repeated("a", 1025)), MLR_INDEX_BAD_QUERY);
    assert_int_equal(code_of(repeated("月", 341)), MLR_INDEX_OK);
}

static void equal_terms_count_once(void **state)
{
    refresh();
    assert_int_equal(phrases_read(open_index(), repeated("th* TH* ", 16)).needed.count, 1);
}

#define DATED(date)                                                                                \
    "</general><lifeCycle><contribute><role><value>publisher</value></role><date><dateTime>" date  \
    "</dateTime></date></contribute></lifeCycle><general>"

static void index_orders_hits(void **state)
{
    put("text",
        lom("", TEXT("description", "Tides follow the moon round the earth") DATED("2019")));
    put("keyword", lom("Zèbre rayé", TEXT("keyword", "moon") DATED("2020-05")));
    put("long", lom("Éclipse, moon, sun", DATED("2020-05-02")));
    put("short", lom("moon", ""));
    refresh();
    assert_text(hits_of("", (mlr_query_t){.words = "moon"}), "short long keyword text");
    for (int i = 0; i < 2; i++) {
        mlr_query_t query = {.words = i ? "moon" : NULL, .sort = MLR_SORT_TITLE};
        assert_text(hits_of("", query), "long short keyword text");
        query.sort = MLR_SORT_DATE;
        assert_text(hits_of("", query), "long keyword text short");
    }
}

static void titles_sort_by_the_language_of_the_dataset(void **state)
{
    put("elk", lom("Älg", ""));
    put("ten", lom("“Del 10”", ""));
    put("two", lom("del 2", ""));
    refresh();
    assert_text(hits_of("", (mlr_query_t){.sort = MLR_SORT_TITLE}), "elk two ten");
    assert_text(configure(fixture.options, "MLRDataset language sv"), NULL);
    refresh();
    assert_text(hits_of("", (mlr_query_t){.sort = MLR_SORT_TITLE}), "two ten elk");
}

static bool is_one_name(const char *a, const char *b)
{
    return key_of_label(fixture.pool, MLR_FACET_AGENT, a) ==
           key_of_label(fixture.pool, MLR_FACET_AGENT, b);
}

static void a_name_has_one_key_in_either_order(void **state)
{
    assert_true(is_one_name("OLMOS, Nerea, 1950-", "Nerea Olmos"));
    assert_true(is_one_name("OLMOS VIDAL Nerea", "Nerea Olmos Vidal"));
    assert_true(is_one_name("Quill, J.-P.", "J. P. Quill"));
    assert_false(is_one_name("Martin, Thomas", "Thomas, Martin"));
    assert_false(is_one_name("Wexmoor College, Lab 101", "Wexmoor College, Lab 102"));
}

static const char *narrowed(const char *folder, mlr_facet_t facet, const char *value)
{
    mlr_query_t query = {0};
    const mlr_filter_t filter = {facet, value};
    LIST_ADD(fixture.pool, &query.filters, &filter);
    return hits_of(folder, query);
}

#define SEA "https://example.org/sea"
#define ON_THE_SEA(label)                                                                          \
    "</general><classification><purpose><value>discipline</value></purpose><taxonPath><taxon>"     \
    "<id>" SEA "</id>" TEXT("entry", label) "</taxon></taxonPath></classification><general>"

static void put_three(void)
{
    put("x/y/a", lom("A", "<language>fra-CA</language>" ON_THE_SEA("Océan")));
    put("x/b", lom("B", "<language>fr</language>" ON_THE_SEA("Mer")));
    put("x2/c", lom("C", TEXT("keyword", "C++") "<identifier><entry>" SEA "</entry></identifier>"));
    refresh();
}

static void index_narrows(void **state)
{
    put_three();
    assert_text(narrowed("", MLR_FACET_SUBJECT, SEA), "x/y/a x/b");
    assert_text(narrowed("x/y/", MLR_FACET_SUBJECT, SEA), "x/y/a");
    assert_text(narrowed("", MLR_FACET_SUBJECT, "OCEAN"), "x/y/a");
    assert_text(narrowed("", MLR_FACET_AGENT, SEA), "");
    assert_text(narrowed("", MLR_FACET_SUBJECT, "c++"), "x2/c");
    assert_text(narrowed("", MLR_FACET_SUBJECT, "C#"), "");
    assert_text(narrowed("", MLR_FACET_LANGUAGE, "fr"), "x/y/a x/b");
    assert_text(narrowed("", MLR_FACET_LANGUAGE, "fr-ca"), "x/y/a");
    assert_text(hits_of("", (mlr_query_t){.about = SEA}), "x/y/a x/b x2/c");
    assert_text(hits_of("x/", (mlr_query_t){.about = SEA}), "x/y/a x/b");
    assert_text(hits_of("", (mlr_query_t){.about = "https://example.org/SEA"}), "");
}

static void a_facet_shows_only_what_a_served_record_says(void **state)
{
    put_three();
    mlr_results_t results = search("", (mlr_query_t){0});
    assert_int_equal(results.total, 3);
    assert_false(results.are_facets_partial);
    const mlr_choice_list_t *subjects = &results.facets[MLR_FACET_SUBJECT];
    assert_int_equal(subjects->count, 2);
    assert_text(subjects->items[0]->value->iri, SEA);
    assert_text(subjects->items[0]->value->labels.items[0]->text, "Océan");
    assert_int_equal(subjects->items[0]->count, 2);

    file_at("x/y/a")->access = MLR_REFUSED;
    file_at("x2/c")->access = MLR_WITHHELD;
    results = search("", (mlr_query_t){0});
    assert_int_equal(results.total, 1);
    assert_int_equal(subjects->count, 1);
    assert_text(subjects->items[0]->value->labels.items[0]->text, "Mer");
}

static void a_hit_says_what_its_record_does(void **state)
{
    put("d/\xe9.xml", pool_strcat(fixture.pool, "<list>", lom("Autre", ""),
                                  lom("Titre", TEXT("description", "Une ligne")), "</list>", NULL));
    refresh();
    const mlr_hit_t *hit = search("", (mlr_query_t){.words = "titre"}).hits.items[0];
    assert_text(hit->path, "d/\xe9.xml");
    assert_text(hit->url, ORIGIN "/d/%E9.xml?_record=2");
    assert_text(hit->resource, ORIGIN "/d/%E9.xml#resource-2");
    assert_text(hit->titles.items[0]->language, "fr");
    assert_text(hit->descriptions.items[0]->text, "Une ligne");
}

static void index_bounds_counting_but_not_ranking(void **state)
{
    buffer_t list = buffer_make(fixture.pool);
    buffer_add_text(&list, "<list>");
    for (size_t i = 0; i < MOST_COUNTED + 50; i++) {
        buffer_add_text(&list,
                        lom("The old moon", "<!-- The budget is in proportion to the size. -->"));
    }
    buffer_add_text(&list, "</list>");
    put("list", buffer_text(&list));
    put("last", lom("Moon", ""));
    put("late", lom("Tides", TEXT("description", "Moon")));
    assert_text(configure(fixture.options, "MLRProfiles dc"), NULL);
    assert_text(refresh(), "10052 0 0 0");
    mlr_query_t query = {.words = "moon"};
    const mlr_results_t results = search("", query);
    assert_text(results.hits.items[0]->path, "last");
    assert_int_equal(results.hits.count, 50);
    assert_int_equal(results.total, MOST_COUNTED);
    assert_true(results.is_total_partial && results.are_facets_partial && results.next_page);
    query.page = 202;
    assert_text(hits_of("", query), "list late");
    assert_null(search("", query).next_page);
    query.page = SIZE_MAX;
    assert_text(hits_of("", query), "");
}

static void a_query_is_stopped_at_its_limit(void **state)
{
    refresh();
    index_t *index = open_index();
    database_begin_query(index, 0);
    database_number(
        index, "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n",
        "");
    assert_int_equal(index->status.code, MLR_INDEX_OVER_TIME);
}

static const struct CMUnitTest tests[] = {
    INDEX_TEST(index_finds_words),
    INDEX_TEST(index_finds_what_is_taught_but_not_what_is_assumed),
    INDEX_TEST(index_finds_an_article_by_its_journal),
    INDEX_TEST(index_tells_a_letter_with_a_sign_from_the_letter),
    INDEX_TEST(index_limits_queries),
    INDEX_TEST(equal_terms_count_once),
    INDEX_TEST(index_orders_hits),
    INDEX_TEST(titles_sort_by_the_language_of_the_dataset),
    INDEX_TEST(a_name_has_one_key_in_either_order),
    INDEX_TEST(index_narrows),
    INDEX_TEST(a_facet_shows_only_what_a_served_record_says),
    INDEX_TEST(a_hit_says_what_its_record_does),
    INDEX_TEST(index_bounds_counting_but_not_ranking),
    INDEX_TEST(a_query_is_stopped_at_its_limit),
};
REGISTER_TESTS(tests)
