/* The history: what counts as a change, and what a harvester is told. */
#include <sqlite3.h>

#include "fixture.h"
#include "util/pool.h"
#include "util/text.h"

static mlr_bookmark_t bookmark;

/* Each title, and "-" and the end of the name for each tombstone. It moves the bookmark on. */
static const char *dump_of(const char *folder, const mlr_bookmark_t *since)
{
    const mlr_dump_request_t request = {.folder = folder, .since = since, .gate = gate()};
    mlr_dump_t *dump = NULL;
    mlr_bookmark_t next;
    assert_ok(mlr_dump_begin(open_index(), &request, &dump, &next));
    mlr_writer_t *writer = mlr_writer_new(fixture.pool, mlr_format_named("ntriples"));
    assert_ok(mlr_dump_write(dump, writer));
    bookmark = next;

    const char *found = NULL;
    char *rest = NULL;
    char *lines =
        pool_strmemdup(fixture.pool, mlr_writer_output(writer), mlr_writer_length(writer));
    for (char *line = apr_strtok(lines, "\n", &rest); line; line = apr_strtok(NULL, "\n", &rest)) {
        if (strstr(line, "#Tombstone>")) {
            line[strcspn(line, "#")] = '\0';
            found = text_join(fixture.pool, found, " ",
                              pool_strcat(fixture.pool, "-", strstr(line, "//") + 2, NULL));
        } else if (strstr(line, "-2/ed-1/en/DES0100> \"")) {
            *strrchr(line, '"') = '\0';
            found = text_join(fixture.pool, found, " ", strchr(line, '"') + 1);
        }
    }
    return found;
}

static const char *follow(void)
{
    const mlr_bookmark_t since = bookmark;
    return dump_of("", &since);
}

static mlr_index_code_t code_since(mlr_bookmark_t since)
{
    const mlr_dump_request_t request = {.folder = "", .since = &since, .gate = gate()};
    mlr_dump_t *dump = NULL;
    return mlr_dump_begin(open_index(), &request, &dump, &bookmark).code;
}

static const char *list(const char *first, const char *second)
{
    return pool_strcat(fixture.pool, "<list>", lom(first, ""), lom(second, ""), "</list>", NULL);
}

/* A saved page with one record, which is deleted if it has no title. */
static const char *page(const char *day, const char *title)
{
    return pool_printf(
        fixture.pool,
        "<OAI-PMH><ListRecords><record><header status='%s'><identifier>x</identifier>"
        "<datestamp>2026-01-%s</datestamp></header><metadata>%s</metadata></record>"
        "</ListRecords></OAI-PMH>",
        title ? "" : "deleted", day, title ? lom(title, "") : "");
}

static void name_by_identifier(void)
{
    assert_text(configure(fixture.options, "MLRRecordURL http://oai.example/{id}"), NULL);
}

static void index_streams_changes(void **state)
{
    put("a", list("Same", "Edited"));
    put("b", lom("Gone", ""));
    assert_text(refresh(), "3 0 0 0");
    assert_text(dump_of("", NULL), "Same Edited Gone");
    const mlr_bookmark_t start = bookmark;
    put("a", list("Same", "Again"));
    put("b", NULL);
    put("c", lom("New", ""));
    assert_text(refresh(), "1 1 1 0");
    assert_text(follow(), "-example.org/b Again New");
    assert_text(follow(), NULL);
    put("b", lom("Gone", ""));
    put("c", lom("New", ""));
    assert_text(refresh(), "1 0 0 0");
    assert_text(follow(), "Gone");
    assert_text(dump_of("", &(mlr_bookmark_t){start.time}), "Again Gone New");
    assert_int_equal(code_since((mlr_bookmark_t){start.time - 1}), MLR_INDEX_LOST_BOOKMARK);
}

static void a_withheld_record_is_sent_once_it_is_served_again(void **state)
{
    put("a", lom("A", ""));
    put("b", lom("B", ""));
    refresh();
    file_at("b")->access = MLR_WITHHELD;
    assert_text(dump_of("", NULL), "A");
    assert_text(follow(), "A");
    file_at("b")->access = MLR_SERVED;
    assert_text(follow(), "A B");
    assert_text(follow(), NULL);

    /* A record that only this client is refused would hold its bookmark back for ever. */
    file_at("b")->access = MLR_REFUSED;
    assert_text(dump_of("", NULL), "A");
    assert_text(follow(), NULL);
}

static void a_record_sent_with_other_settings_is_sent_again(void **state)
{
    put("a", lom("A", ""));
    refresh();
    mlr_options_t *usual = fixture.options;
    fixture.options = mlr_options_new(fixture.pool, &test_front_end);
    assert_text(configure(fixture.options, "MLRDataset license https://example.org/l"), NULL);
    assert_text(dump_of("", NULL), "A");
    fixture.options = usual;
    assert_text(refresh(), "0 0 0 0");
    assert_text(follow(), "A");
    assert_text(follow(), NULL);
}

static void only_another_base_renames_the_records(void **state)
{
    put("a", lom("A", ""));
    refresh();
    dump_of("", NULL);
    fixture.base = ORIGIN;
    assert_text(refresh(), "0 0 0 0");
    assert_text(follow(), "A");
    fixture.base = "https://example.net/oer";
    assert_text(refresh(), "0 1 0 0");
    assert_text(follow(), "-example.org/a A");
    put("a", NULL);
    assert_text(refresh(), "0 0 1 0");
    assert_text(follow(), "-example.net/oer/a");
}

static void index_follows_a_moved_graph(void **state)
{
    name_by_identifier();
    put("x/1", page("01", "Moved"));
    refresh();
    dump_of("", NULL);
    const mlr_bookmark_t start = bookmark;
    put("x/1", NULL);
    put("x/2", page("01", "Moved"));
    assert_text(refresh(), "0 0 0 0");
    assert_text(follow(), NULL);
    put("x/2", NULL);
    put("y/1", page("01", "Moved"));
    refresh();
    assert_text(dump_of("", &start), "Moved");
    assert_text(dump_of("x/", &start), "-oai.example/x");
    assert_text(dump_of("y/", &start), "Moved");
}

static void the_latest_datestamp_of_an_identifier_wins(void **state)
{
    name_by_identifier();
    put("z", page("01", "Old"));
    put("a", page("02", "New"));
    assert_text(refresh(), "2 0 0 0");
    assert_text(dump_of("", NULL), "New");
    assert_text(hits_of("", (mlr_query_t){0}), "a");
    put("m", page("03", NULL));
    assert_text(refresh(), "0 0 1 0");
    assert_text(follow(), "-oai.example/x");
    assert_text(hits_of("", (mlr_query_t){0}), "");
    put("m", NULL);
    put("a", NULL);
    refresh();
    assert_text(follow(), "Old");
    put("copy", page("01", "Old"));
    assert_text(refresh(), "1 0 0 0");
    put("z", NULL);
    assert_text(refresh(), "0 0 1 0");
    assert_text(follow(), NULL);
}

static void a_bookmark_of_another_history_is_kept_or_refused(void **state)
{
    put("a", lom("A", ""));
    refresh();
    const mlr_bookmark_t later = {1, apr_time_now() + 1};
    assert_text(dump_of("", &later), NULL);
    assert_memory_equal(&bookmark, &later, sizeof later);
    assert_text(refresh(), "0 0 0 0");
    assert_int_equal(code_since(later), MLR_INDEX_LOST_BOOKMARK);
}

static void index_outlasts_a_clock_that_steps_back(void **state)
{
    refresh();
    sqlite3 *db = NULL;
    sqlite3_open(fixture.path, &db);
    assert_int_equal(
        sqlite3_exec(db, "UPDATE generations SET time = time + 9999, state = state + 9999000000", 0,
                     0, 0),
        0);
    sqlite3_close(db);
    dump_of("", NULL);
    put("a", lom("A", ""));
    refresh();
    assert_text(follow(), "A");
}

static const struct CMUnitTest tests[] = {
    INDEX_TEST(index_streams_changes),
    INDEX_TEST(a_withheld_record_is_sent_once_it_is_served_again),
    INDEX_TEST(a_record_sent_with_other_settings_is_sent_again),
    INDEX_TEST(only_another_base_renames_the_records),
    INDEX_TEST(index_follows_a_moved_graph),
    INDEX_TEST(the_latest_datestamp_of_an_identifier_wins),
    INDEX_TEST(a_bookmark_of_another_history_is_kept_or_refused),
    INDEX_TEST(index_outlasts_a_clock_that_steps_back),
};
REGISTER_TESTS(tests)
