/* The operator's page: the counters, the index, and the report on the records' quality. */
#include "site/pages/frame.h"
#include "site/pages/pages.h"
#include "site/wording/codes.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/timestamp.h"

static const char *number(const page_t *page, size_t count)
{
    return message_number(page->pool, page->site->language, count);
}

/* "9 September 2010, 14:05 UTC" */
static const char *moment(const page_t *page, apr_time_t time)
{
    const char *stamp = timestamp_text(page->pool, apr_time_sec(time));
    return pool_printf(page->pool, "%s, %.5s UTC",
                       words_for_date(page->pool, page->site->language, stamp),
                       text_after_last(stamp, "T"));
}

/* In the largest unit of which there are two. */
static const char *age(const page_t *page, apr_interval_time_t interval)
{
    static const struct {
        int seconds;
        message_t unit;
    } units[] = {{24 * 60 * 60, SAY_N_DAYS}, {60 * 60, SAY_N_HOURS}, {60, SAY_N_MINUTES}};
    const size_t seconds = interval > 0 ? (size_t)apr_time_sec(interval) : 0;
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        const size_t count = seconds / (size_t)units[i].seconds;
        if (count >= 2) {
            return say_count(page, units[i].unit, count);
        }
    }
    return say_count(page, SAY_N_SECONDS, seconds);
}

static const char *size(const page_t *page, int64_t bytes)
{
    enum { KILO = 1000, MEGA = KILO * KILO };
    if (bytes < 10 * (int64_t)MEGA) {
        return say_count(page, SAY_N_KILOBYTES, (size_t)((bytes + KILO / 2) / KILO));
    }
    return say_count(page, SAY_N_MEGABYTES, (size_t)((bytes + MEGA / 2) / MEGA));
}

static void write_figure(const page_t *page, message_t label, const char *figure)
{
    html_add(page, "<div><dt>%</dt><dd>%</dd></div>\n", say(page, label), figure);
}

/* The number of a place is a line where `has_lines`, and otherwise a record's position. */
static void write_place(const page_t *page, const char *folder, const mlr_example_t *place,
                        bool has_lines)
{
    apr_pool_t *pool = page->pool;
    const char *url = NULL;
    if (folder) {
        url = pool_strcat(pool, folder, mlr_url_escape_path(pool, place->path), NULL);
        const char *record =
            has_lines || place->number == 0 ? NULL : pool_number(pool, place->number);
        url = page_url(page, mlr_url_with(pool, url, MLR_RECORD_ARGUMENT, record));
    }
    html_add(page, "<li>");
    html_add_verbatim_link(page, url, mlr_printable(pool, place->path));
    if (place->number > 0) {
        html_add(page, " <small>%</small>",
                 say_count(page, has_lines ? SAY_LINE : SAY_RECORD_N, place->number));
    }
    if (place->text && *place->text) {
        html_add(page, " ");
        html_add_verbatim(page, "span", mlr_printable(pool, place->text), has_lines ? "en" : NULL);
    }
    html_add(page, "</li>\n");
}

static void write_finding(const page_t *page, const mlr_overview_t *overview, const char *name,
                          const mlr_finding_t *finding, bool has_lines)
{
    const char *count = number(page, finding->count);
    if (finding->examples.count == 0) {
        html_add(page, "<p class=\"finding\"><b>%</b> %</p>\n", count, name);
        return;
    }
    html_add(page, "<details class=\"finding\"><summary><b>%</b> %</summary><ul>\n", count, name);
    FOR_EACH (const mlr_example_t, place, &finding->examples) {
        write_place(page, overview->index_url, place, has_lines);
    }
    if (finding->count > finding->examples.count) {
        html_add(page, "<li class=\"soft\">%</li>",
                 say_count(page, SAY_N_MORE, finding->count - finding->examples.count));
    }
    html_add(page, "</ul></details>\n");
}

static void write_findings(const page_t *page, const mlr_overview_t *overview, message_t heading,
                           const mlr_finding_list_t *findings, size_t all)
{
    if (findings->count == 0) {
        return;
    }
    html_add(page, "<section><h2>%</h2>\n", say(page, heading));
    FOR_EACH (const mlr_finding_t, finding, findings) {
        write_finding(page, overview, mlr_printable(page->pool, finding->name), finding,
                      heading == SAY_NOTES);
    }
    if (all > findings->count) {
        html_add(page, "<p class=\"soft\">%</p>",
                 say_count(page, SAY_N_MORE, all - findings->count));
    }
    html_add(page, "</section>\n");
}

static void write_quality(const page_t *page, const mlr_overview_t *overview)
{
    const mlr_report_t *report = overview->report;
    html_add(page, "<section><h2>%</h2>\n", say(page, SAY_QUALITY));
    write_finding(page, overview, say(page, SAY_FAILED_FILES), &report->failed_files, true);
    write_finding(page, overview, say(page, SAY_WITHOUT_RECORD), &report->without_record, true);
    write_finding(page, overview, say(page, SAY_WITHOUT_TITLE), &report->without_title, false);
    write_finding(page, overview, say(page, SAY_WITHOUT_LICENSE), &report->without_license, false);
    write_finding(page, overview, say(page, SAY_WITHOUT_LOCATION), &report->without_location,
                  false);
    html_add(page, "</section>\n");
    write_findings(page, overview, SAY_SHARED_IRIS, &report->shared_iris, report->shared_iri_count);
    write_findings(page, overview, SAY_NOTES, &report->notes, report->notes.count);
}

static void write_outcome(const page_t *page, const mlr_overview_t *overview)
{
    html_add(page, "<p role=\"status\" lang=\"en\">%</p>\n",
             mlr_printable(page->pool, overview->outcome));
    if (overview->deletions > 0) {
        const char *url = mlr_url_with(page->pool, "", "folder", overview->folder);
        html_add(page,
                 "<form class=\"lead\" method=\"post\" action=\"%\"><button>%</button></form>\n",
                 mlr_url_with(page->pool, url, "deletions",
                              pool_number(page->pool, overview->deletions)),
                 say_count(page, SAY_DELETE_N, overview->deletions));
    }
}

static void write_index(const page_t *page, const mlr_overview_t *overview)
{
    const mlr_report_t *report = overview->report;
    html_add(page, "<section><h2>%</h2><p>", say(page, SAY_INDEX));
    html_add_verbatim_link(page, page_url(page, overview->index_url),
                           mlr_printable(page->pool, overview->folder));
    html_add(page, "</p>\n");
    if (overview->outcome) {
        write_outcome(page, overview);
    }
    if (report) {
        html_add(page, "<dl class=\"figures\">\n");
        write_figure(page, SAY_RECORDS, number(page, report->records));
        write_figure(page, SAY_FILES, number(page, report->files));
        write_figure(page, SAY_SIZE, size(page, report->size));
        write_figure(page, SAY_INDEX_AGE, age(page, overview->now - report->refreshed));
        html_add(page, "</dl>\n");
    }
    const char *last_refresh = say(page, SAY_NEVER_REFRESHED);
    if (report) {
        last_refresh = say_with(page, SAY_LAST_REFRESH, moment(page, report->refreshed));
    }
    html_add(page,
             "<form class=\"lead\" method=\"post\" action=\"%\"><button>%</button> <small>%</small>"
             "</form></section>\n",
             mlr_url_with(page->pool, "", "folder", overview->folder), say(page, SAY_REFRESH),
             last_refresh);
}

void status_page_write(const page_t *page, const mlr_overview_t *overview)
{
    const char *title = say(page, SAY_STATUS);
    frame_begin(page, &(head_t){.title = title});
    html_add(page, "<header class=\"heading\"><h1>%</h1><p>%</p></header>\n", title,
             say_with(page, SAY_SINCE, moment(page, overview->started)));
    html_add(page, "<dl class=\"figures\">\n");
    write_figure(page, SAY_CONVERSIONS, number(page, overview->conversions));
    write_figure(page, SAY_FAILURES, number(page, overview->failures));
    html_add(page, "</dl>\n");
    if (overview->folder) {
        write_index(page, overview);
    } else {
        html_add(page,
                 "<form class=\"controls\"><label>% <input type=\"text\" name=\"folder\" "
                 "placeholder=\"/records/\" required></label> <button>%</button></form>\n",
                 say(page, SAY_INDEXED_FOLDER), say(page, SAY_SHOW_REPORT));
    }
    if (overview->report) {
        write_quality(page, overview);
    }
    frame_end(page);
}
