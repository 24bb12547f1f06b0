/* A refresh that meets readers, rivals, crashes, faults and bad files. */
#include <signal.h>
#include <sqlite3.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utime.h>

#include "fixture.h"
#include "util/pool.h"

static const char *all_hits(void)
{
    return hits_of("", (mlr_query_t){0});
}

/* Leaves the index with "old", and the folder with "new" too. */
static void build_old_state(void)
{
    put("old", lom("Old", ""));
    refresh();
    put("new", lom("New", ""));
}

static void assert_recovers(void)
{
    assert_text(all_hits(), "old");
    assert_text(refresh(), "1 0 0 0");
}

static struct stat file_status(void)
{
    struct stat file;
    assert_int_equal(stat(fixture.path, &file), 0);
    return file;
}

static void index_copies_nothing_without_a_change(void **state)
{
    put("a", lom("A", ""));
    put("broken.xml", "");
    refresh();
    utime(fixture.path, &(struct utimbuf){1, 1});
    const ino_t inode = file_status().st_ino;
    file_at("a")->xml = lom("Not read", "");
    assert_text(refresh(), "0 0 0 1");
    assert_int_equal(file_status().st_ino, inode);
    assert_true(file_status().st_mtime > 1);
    assert_int_equal(mlr_refresh_fault(fixture.refresh, "a", "late").code, MLR_INDEX_UNUSABLE);
    file_at("a")->info.inode++;
    assert_text(refresh(), "0 1 0 1");
}

static void a_file_that_was_just_written_is_read_again(void **state)
{
    put("a", lom("A", ""));
    file_at("a")->info.ctime = apr_time_from_sec(apr_time_sec(apr_time_now()) + 1);
    refresh();
    file_at("a")->xml = lom("B", "");
    assert_text(refresh(), "0 1 0 0");
}

static void a_file_that_fails_keeps_its_records(void **state)
{
    const char *half =
        pool_strcat(fixture.pool, "<list>", lom("Half", ""), lom("Way", ""), "<lo", NULL);
    const char *const faults[] = {half, "", "Service Unavailable", "<html><p>Sorry</html>"};
    put("a", lom("Good", ""));
    refresh();
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        put("a", faults[i]);
        assert_text(refresh(), "0 0 0 1");
        assert_text(hits_of("", (mlr_query_t){.words = "good"}), "a");
        assert_text(all_hits(), "a");
    }
    put("a", "<list/>");
    assert_text(refresh(), "0 0 1 0");
}

static void put_numbered(const char *folder, size_t first, size_t end, const char *xml)
{
    for (size_t i = first; i < end; i++) {
        put(pool_printf(fixture.pool, "%s%d/%d", folder, (int)i % 3, (int)i), xml);
    }
}

static void assert_needs_leave(size_t deletions)
{
    mlr_refresh_counts_t counts;
    fixture.allowed_deletions = deletions - 1;
    begin();
    assert_int_equal(finish(&counts).code, MLR_INDEX_MANY_DELETIONS);
    assert_int_equal(counts.deleted, deletions);
    fixture.allowed_deletions = deletions;
    assert_text(refresh(), pool_printf(fixture.pool, "0 0 %d 0", (int)deletions));
    fixture.allowed_deletions = 0;
}

static void many_deletions_need_leave(void **state)
{
    put_numbered("a/", 0, 300, lom("A", ""));
    put_numbered("b/", 0, 199, lom("B", ""));
    refresh();
    put_numbered("b/", 0, 100, NULL);
    assert_needs_leave(100);
    put_numbered("a/", 0, 150, NULL);
    assert_text(refresh(), "0 0 150 0");
    put_numbered("b/", 100, 199, NULL);
    assert_text(refresh(), "0 0 99 0");
    put_numbered("a/", 150, 249, NULL);
    refresh();
    put_numbered("a/", 249, 295, NULL);
    refresh();
    put_numbered("a/", 295, 300, NULL);
    assert_needs_leave(5);
}

static void index_allows_one_refresh_and_any_reader(void **state)
{
    mlr_index_t *reader = NULL;
    assert_int_equal(mlr_index_open(fixture.pool, fixture.path, ORIGIN, &reader).code,
                     MLR_INDEX_ABSENT);
    build_old_state();
    reader = open_index();
    begin();
    for (int i = 0; i < 2; i++) {
        mlr_refresh_t *rival = NULL;
        assert_int_equal(mlr_refresh_begin(fixture.pool, fixture.path, ORIGIN, &rival).code,
                         MLR_INDEX_BUSY);
    }
    assert_text(all_hits(), "old");
    assert_ok(finish(&(mlr_refresh_counts_t){0}));
    mlr_report_t report;
    assert_ok(mlr_index_report(reader, "", &report));
    assert_int_equal(report.records, 1);
    assert_text(all_hits(), "new old");
}

static void index_survives_abandoning(void **state)
{
    build_old_state();
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, fixture.pool);
    assert_ok(mlr_refresh_begin(pool, fixture.path, ORIGIN, &fixture.refresh));
    assert_ok(mlr_refresh_fault(fixture.refresh, "sub/", "cannot be read"));
    apr_pool_destroy(pool);
    assert_recovers();
}

static void index_survives_a_kill(void **state)
{
    build_old_state();
    const pid_t child = fork();
    if (child == 0) {
        begin();
        raise(SIGKILL);
    }
    int status = 0;
    waitpid(child, &status, 0);
    assert_true(WIFSIGNALED(status));
    assert_recovers();
}

static void index_survives_a_failed_write(void **state)
{
    build_old_state();
    put_numbered("lost/", 0, 300, lom("Lost", ""));
    begin();
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){(rlim_t)file_status().st_size, usual.rlim_max});
    const mlr_index_status_t status = finish(&(mlr_refresh_counts_t){0});
    setrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_DFL);
    assert_int_equal(status.code, MLR_INDEX_UNUSABLE);
    put_numbered("lost/", 0, 300, NULL);
    assert_recovers();
}

/* Damage shows when the index is opened, or at the latest before anything is written. */
static void assert_refused(const char *cause)
{
    const struct stat before = file_status();
    mlr_index_status_t status =
        mlr_refresh_begin(fixture.pool, fixture.path, ORIGIN, &fixture.refresh);
    if (status.code == MLR_INDEX_OK) {
        status = finish(&(mlr_refresh_counts_t){0});
    }
    assert_int_equal(status.code, MLR_INDEX_UNUSABLE);
    assert_contains(status.detail, cause);
    assert_int_equal(file_status().st_ino, before.st_ino);
    assert_int_equal(file_status().st_size, before.st_size);
}

static void index_leaves_a_newer_file(void **state)
{
    build_old_state();
    sqlite3 *db = NULL;
    sqlite3_open(fixture.path, &db);
    sqlite3_exec(db, "PRAGMA user_version = 3", NULL, NULL, NULL);
    sqlite3_close(db);
    assert_refused("has format 3");
}

static void index_leaves_a_damaged_file(void **state)
{
    build_old_state();
    FILE *file = fopen(fixture.path, "r+");
    fseek(file, -4096, SEEK_END);
    fputs("not a page of a tree", file);
    fclose(file);
    assert_refused("corrupt");
    assert_int_equal(truncate(fixture.path, 8192), 0);
    assert_refused("malformed");
    assert_int_equal(truncate(fixture.path, 0), 0);
    assert_refused("not an index");
}

static const struct CMUnitTest tests[] = {
    INDEX_TEST(index_copies_nothing_without_a_change),
    INDEX_TEST(a_file_that_was_just_written_is_read_again),
    INDEX_TEST(a_file_that_fails_keeps_its_records),
    INDEX_TEST(many_deletions_need_leave),
    INDEX_TEST(index_allows_one_refresh_and_any_reader),
    INDEX_TEST(index_survives_abandoning),
    INDEX_TEST(index_survives_a_kill),
    INDEX_TEST(index_survives_a_failed_write),
    INDEX_TEST(index_leaves_a_newer_file),
    INDEX_TEST(index_leaves_a_damaged_file),
};
REGISTER_TESTS(tests)
