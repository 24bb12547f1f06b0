/* The operator's page: the counters, the index, and the report on the records' quality. */
#include "site/pages/frame.h"
#include "site/pages/pages.h"
#include "site/pages/review.h"
#include "site/pages/status/report.h"
#include "site/wording/codes.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/timestamp.h"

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

static void write_figure(const page_t *page, message_t label, const char *figure)
{
    html_add(page, "<div><dt>%</dt><dd>%</dd></div>\n", say(page, label), figure);
}

static void write_trouble(const page_t *page, const mlr_overview_t *overview)
{
    static const message_t advice[] = {
        [MLR_TROUBLE_FOLDER] = SAY_TROUBLE_FOLDER,
        [MLR_TROUBLE_FILE] = SAY_TROUBLE_FILE,
        [MLR_TROUBLE_INDEX] = SAY_TROUBLE_INDEX,
        [MLR_TROUBLE_BUSY] = SAY_TROUBLE_BUSY,
        [MLR_TROUBLE_DELETIONS] = SAY_TROUBLE_DELETIONS,
        [MLR_TROUBLE_REFRESH] = SAY_TROUBLE_REFRESH,
    };
    html_add(page, "<div class=\"error\" role=\"alert\"><p><b>%</b></p>",
             say(page, advice[overview->trouble]));
    if (overview->cause) {
        html_add_verbatim(page, "p", mlr_printable(page->pool, overview->cause), "en");
    }
    if (overview->trouble == MLR_TROUBLE_DELETIONS) {
        const size_t deletions = overview->outcome->deleted;
        html_add(page,
                 "<form class=\"lead\" method=\"post\" action=\"%\"><button>%</button></form>",
                 mlr_url_with(page->pool, report_url(page, overview->folder), "deletions",
                              pool_number(page->pool, deletions)),
                 say_count(page, SAY_DELETE_N, deletions));
    }
    html_add(page, "</div>\n");
}

static void write_outcome(const page_t *page, const mlr_overview_t *overview)
{
    const mlr_refresh_counts_t *counts = overview->outcome;
    html_add(page,
             "<div class=\"success\" role=\"status\"><p><b>%</b> %</p><dl class=\"figures\">\n",
             say(page, SAY_REFRESHED), overview->has_waited ? say(page, SAY_AFTER_ANOTHER) : NULL);
    write_figure(page, SAY_ADDED, say_number(page, counts->added));
    write_figure(page, SAY_CHANGED, say_number(page, counts->changed));
    write_figure(page, SAY_REMOVED, say_number(page, counts->deleted));
    write_figure(page, SAY_FAILED_FILES, say_number(page, counts->failed));
    html_add(page, "</dl></div>\n");
}

static void write_harvest_failures(const page_t *page, const mlr_harvest_t *harvest)
{
    enum { LONGEST_TEXT = 300 };
    size_t shown = 0;
    html_add(page, "<details><summary>%</summary><ul class=\"places\">",
             say_count(page, SAY_N_RECORDS, harvest->failures.count));
    for (; shown < harvest->failures.count && page->out->length < HTML_FULL / 4; shown++) {
        const mlr_example_t *failure = harvest->failures.items[shown];
        html_add(page, "<li><code>%</code> <span lang=\"en\">%</span></li>\n",
                 text_excerpt(page->pool, failure->path, LONGEST_TEXT),
                 text_excerpt(page->pool, failure->text, LONGEST_TEXT));
    }
    html_add(page, "</ul>%</details>",
             shown < harvest->failures.count
                 ? say_count(page, SAY_N_MORE, harvest->failures.count - shown)
                 : NULL);
}

static void write_harvest(const page_t *page, const mlr_harvest_t *harvest)
{
    html_add(page, "<section class=\"rows\"><h2>%</h2>",
             say_with(page, SAY_HARVEST_OF, mlr_printable(page->pool, harvest->folder)));
    if (!harvest->endpoint) {
        html_add(page, "<p class=\"warning\">%</p></section>\n", say(page, SAY_HARVEST_UNREADABLE));
        return;
    }
    html_add(page, "<dl>");
    write_figure(page, SAY_HARVESTED_FROM, mlr_printable(page->pool, harvest->endpoint));
    write_figure(page, SAY_LAST_GOOD_RUN,
                 harvest->last_good_run > 0 ? moment(page, harvest->last_good_run)
                                            : say(page, SAY_NONE_YET));
    if (harvest->error) {
        html_add(page,
                 "<div><dt>%</dt><dd class=\"warning\">%: <span lang=\"en\">%</span></dd></div>\n",
                 say(page, SAY_FAILED_RUN), moment(page, harvest->last_run),
                 mlr_printable(page->pool, harvest->error));
    }
    html_add(page, "<div><dt>%</dt><dd>", say(page, SAY_FAILURES));
    if (harvest->failures.count > 0) {
        write_harvest_failures(page, harvest);
    } else {
        html_add(page, "0");
    }
    html_add(page, "</dd></div></dl></section>\n");
}

static void write_index(const page_t *page, const mlr_overview_t *overview)
{
    const mlr_report_t *report = overview->report;
    html_add(page, "<section><h2>%</h2><p>", say(page, SAY_INDEX));
    html_add_verbatim_link(page, page_url(page, overview->index_url),
                           mlr_printable(page->pool, overview->folder));
    html_add(page, "</p>\n");
    if (report) {
        html_add(page, "<dl class=\"figures\">\n");
        write_figure(page, SAY_RECORDS, say_number(page, report->records));
        write_figure(page, SAY_FILES, say_number(page, report->files));
        write_figure(page, SAY_SIZE,
                     words_for_size(page->pool, page->site->language, (uint64_t)report->size));
        write_figure(page, SAY_INDEX_AGE, age(page, overview->now - report->refreshed));
        html_add(page, "</dl>\n");
    }
    const char *last_refresh = overview->trouble ? NULL : say(page, SAY_NEVER_REFRESHED);
    if (report) {
        last_refresh = say_with(page, SAY_LAST_REFRESH, moment(page, report->refreshed));
    }
    html_add(page,
             "<form class=\"lead\" method=\"post\" action=\"%\"><button>%</button> <small>%</small>"
             "</form></section>\n",
             report_url(page, overview->folder), say(page, SAY_REFRESH), last_refresh);
}

static void write_folders(const page_t *page, const mlr_overview_t *overview)
{
    html_add(page, "<section><h2>%</h2><ul class=\"folders\">", say(page, SAY_INDEXED_FOLDERS));
    FOR_EACH (const char, folder, &overview->indexed_folders) {
        html_add(page, "<li><a href=\"%\">%</a></li>", report_url(page, folder),
                 mlr_printable(page->pool, folder));
    }
    html_add(page,
             "</ul><form class=\"controls\"><label>% <input type=\"text\" name=\"folder\" "
             "placeholder=\"/records/\" required></label> <button>%</button></form></section>\n",
             say(page, SAY_INDEXED_FOLDER), say(page, SAY_SHOW_REPORT));
}

/* One list of the report, or one record. */
static void write_part(const page_t *page, const mlr_overview_t *overview)
{
    apr_pool_t *pool = page->pool;
    const char *title = overview->review ? mlr_printable(pool, overview->file)
                                         : report_title(page, overview->part.list);
    frame_begin(page, &(head_t){.title = title});
    html_add(page, "<header class=\"heading\"><p class=\"whole\"><a href=\"%\">%</a></p>",
             report_url(page, overview->folder),
             say_with(page, SAY_REPORT_ON, mlr_printable(pool, overview->folder)));
    html_add_verbatim(page, "h1", title, NULL);
    if (overview->review) {
        const char *url =
            pool_strcat(pool, overview->index_url, mlr_url_escape_path(pool, overview->file), NULL);
        url = mlr_url_with(pool, url, MLR_RECORD_ARGUMENT,
                           overview->position > 0 ? pool_number(pool, overview->position) : NULL);
        html_add(page, "<p><a href=\"%\">%</a></p></header>\n", page_url(page, url),
                 say(page, SAY_AS_PUBLISHED));
        review_write(page, overview->review, REVIEW_NOTES_FIRST);
    } else {
        html_add(page, "<p lang=\"en\">%</p></header>\n",
                 overview->part.name ? mlr_printable(pool, overview->part.name) : NULL);
        report_write(page, overview);
    }
    frame_end(page);
}

void status_page_write(const page_t *page, const mlr_overview_t *overview)
{
    if (overview->review || (overview->report && overview->part.page > 0)) {
        write_part(page, overview);
        return;
    }
    const char *title = say(page, SAY_STATUS);
    frame_begin(page, &(head_t){.title = title});
    html_add(page, "<header class=\"heading\"><h1>%</h1></header>\n", title);
    if (overview->trouble) {
        write_trouble(page, overview);
    } else if (overview->outcome) {
        write_outcome(page, overview);
    }
    if (overview->folder) {
        write_index(page, overview);
    }
    FOR_EACH (const mlr_harvest_t, harvest, &overview->harvests) {
        if (!html_is_half_full(page)) {
            write_harvest(page, harvest);
        }
    }
    if (overview->report) {
        report_write(page, overview);
    }
    write_folders(page, overview);
    html_add(page, "<section><h2>%</h2><dl class=\"figures\">\n",
             say_with(page, SAY_SINCE, moment(page, overview->started)));
    write_figure(page, SAY_CONVERSIONS, say_number(page, overview->conversions));
    write_figure(page, SAY_FAILURES, say_number(page, overview->failures));
    html_add(page, "</dl></section>\n");
    frame_end(page);
}
