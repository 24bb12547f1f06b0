/* Each finding shows its first places, and links to a list of them all. */
#include "site/pages/status/report.h"

#include "util/pool.h"
#include "util/text.h"

enum { PLACES_IN_SHORT = 10, LONGEST_TEXT = 300 };

const char *const mlr_report_list_names[MLR_REPORT_LISTS] = {
    [MLR_FAILED_FILES] = "failed_files",
    [MLR_WITHOUT_RECORD] = "without_record",
    [MLR_WITHOUT_TITLE] = "without_title",
    [MLR_WITHOUT_LICENSE] = "without_license",
    [MLR_WITHOUT_LOCATION] = "without_location",
    [MLR_TO_MEND] = "to_mend",
    [MLR_NOTES_OF_KIND] = "note",
    [MLR_UNDER_IRI] = "iri",
    [MLR_KINDS_OF_NOTE] = "notes",
    [MLR_SHARED_IRIS] = "shared_iris",
};

typedef struct {
    const page_t *page;
    const mlr_overview_t *overview;
} report_page_t;

const char *report_url(const page_t *page, const char *folder)
{
    return page_url(page, mlr_url_with(page->pool, "", "folder", folder));
}

const char *report_title(const page_t *page, mlr_report_list_t list)
{
    static const message_t titles[MLR_REPORT_LISTS] = {
        [MLR_FAILED_FILES] = SAY_FAILED_FILES,
        [MLR_WITHOUT_RECORD] = SAY_WITHOUT_RECORD,
        [MLR_WITHOUT_TITLE] = SAY_WITHOUT_TITLE,
        [MLR_WITHOUT_LICENSE] = SAY_WITHOUT_LICENSE,
        [MLR_WITHOUT_LOCATION] = SAY_WITHOUT_LOCATION,
        [MLR_TO_MEND] = SAY_TO_MEND,
        [MLR_NOTES_OF_KIND] = SAY_NOTES,
        [MLR_UNDER_IRI] = SAY_SHARED_IRIS,
        [MLR_KINDS_OF_NOTE] = SAY_NOTES,
        [MLR_SHARED_IRIS] = SAY_SHARED_IRIS,
    };
    return say(page, titles[list]);
}

static const char *url_of_part(const report_page_t *report, mlr_report_part_t part)
{
    apr_pool_t *pool = report->page->pool;
    const char *url = report_url(report->page, report->overview->folder);
    url = mlr_url_with(pool, url, "list", mlr_report_list_names[part.list]);
    url = mlr_url_with(pool, url, "name", part.name);
    return mlr_url_with(pool, url, "page", part.page > 1 ? pool_number(pool, part.page) : NULL);
}

static const char *details_of(const page_t *page, const mlr_example_t *place,
                              mlr_report_list_t list)
{
    apr_pool_t *pool = page->pool;
    const char *details =
        place->position > 1 ? say_count(page, SAY_RECORD_N, place->position) : NULL;
    if (place->line > 0) {
        details = text_join(pool, details, " · ", say_count(page, SAY_LINE, place->line));
    }
    if (list == MLR_TO_MEND) {
        details = text_join(pool, details, " · ",
                            place->count > 0 ? say_count(page, SAY_N_FAULTS, place->count) : NULL);
        return text_join(pool, details, " · ",
                         place->repairs > 0 ? say_count(page, SAY_N_REPAIRS, place->repairs)
                                            : NULL);
    }
    return text_join(pool, details, " · ",
                     place->count > 1 ? say_count(page, SAY_N_TIMES, place->count) : NULL);
}

/* A place leads to its record's notes. A folder that failed has none. */
static void write_place(const report_page_t *report, const mlr_example_t *place,
                        mlr_report_list_t list)
{
    const page_t *page = report->page;
    apr_pool_t *pool = page->pool;
    const char *name = text_excerpt(pool, place->path, LONGEST_TEXT);
    const char *url =
        mlr_url_with(pool, report_url(page, report->overview->folder), "file", place->path);
    url = mlr_url_with(pool, url, "record",
                       place->position > 0 ? pool_number(pool, place->position) : NULL);
    if (*text_after_last(place->path, "/") == '\0') {
        html_add(page, "<li><span dir=\"auto\">%</span>", name);
    } else {
        html_add(page, "<li><a href=\"%\" dir=\"auto\">%</a>", url, name);
    }
    html_add(page, " <small>%</small> ", details_of(page, place, list));
    const char *text = text_excerpt(pool, place->text, LONGEST_TEXT);
    if (text) {
        html_add_verbatim(page, list == MLR_NOTES_OF_KIND ? "q" : "span", text,
                          list == MLR_FAILED_FILES ? "en" : NULL);
    }
    html_add(page, "</li>\n");
}

static void write_more(const report_page_t *report, size_t count, mlr_report_part_t part)
{
    if (count > 0) {
        html_add(report->page, "<p class=\"more\"><a href=\"%\">%</a></p>\n",
                 url_of_part(report, part), say_count(report->page, SAY_N_MORE, count));
    }
}

static void write_first_places(const report_page_t *report, const mlr_finding_t *finding)
{
    size_t counted = 0;
    html_add(report->page, "<ul class=\"places\">\n");
    for (size_t i = 0; i < finding->examples.count && i < PLACES_IN_SHORT; i++) {
        write_place(report, finding->examples.items[i], finding->list);
        counted += finding->list == MLR_NOTES_OF_KIND ? finding->examples.items[i]->count : 1;
    }
    html_add(report->page, "</ul>");
    write_more(report, finding->count > counted ? finding->count - counted : 0,
               (mlr_report_part_t){finding->list, finding->name, 1});
}

/* Where the places need no mending or would crowd out later findings, the name leads to them. */
static void write_finding(const report_page_t *report, const mlr_finding_t *finding)
{
    const page_t *page = report->page;
    const char *count = say_number(page, finding->count);
    const char *name = finding->name ? text_excerpt(page->pool, finding->name, LONGEST_TEXT)
                                     : report_title(page, finding->list);
    if (finding->count == 0) {
        html_add(page, "<p class=\"finding\"><b>%</b> <span>%</span></p>\n", count, name);
    } else if (html_is_half_full(page) || finding->action == MLR_NOTE_UNMAPPED) {
        html_add(page, "<p class=\"finding\"><b>%</b> <a href=\"%\">%</a></p>\n", count,
                 url_of_part(report, (mlr_report_part_t){finding->list, finding->name, 1}), name);
    } else {
        html_add(page, "<details class=\"finding\"><summary><b>%</b> <span>%</span></summary>",
                 count, name);
        write_first_places(report, finding);
        html_add(page, "</details>\n");
    }
}

/* Of kinds of note, only those with the action are written. Returns how many were. */
static size_t write_findings(const report_page_t *report, const mlr_finding_list_t *findings,
                             mlr_note_action_t action, message_t heading)
{
    const page_t *page = report->page;
    const bool folds = action == MLR_NOTE_UNMAPPED;
    size_t written = 0;
    FOR_EACH (const mlr_finding_t, finding, findings) {
        if (finding->action != action || html_is_full(page)) {
            continue;
        }
        if (written++ == 0) {
            html_add(page, "<section><h2>%</h2>\n", say(page, heading));
            if (folds) {
                html_add(page, "<details><summary>%</summary>\n", say(page, SAY_CANNOT_MEND));
            }
        }
        write_finding(report, finding);
    }
    if (written > 0 && folds) {
        html_add(page, "</details>");
    }
    if (written > 0) {
        html_add(page, "</section>\n");
    }
    return written;
}

/* Follows the `written` findings of a page of kinds or IRIs, of which there are `all`. */
static void write_rest(const report_page_t *report, mlr_report_list_t list, size_t written,
                       size_t all)
{
    const size_t before = report->overview->part.page > 0 ? report->overview->part.page - 1 : 0;
    const size_t passed = before * MLR_FINDINGS_ON_A_PAGE + written;
    const bool is_whole = written == MLR_FINDINGS_ON_A_PAGE || report->overview->part.page > 0;
    write_more(report, all > passed ? all - passed : 0,
               (mlr_report_part_t){list, NULL, before + (is_whole ? 2 : 1)});
}

static void write_groups(const report_page_t *report)
{
    const mlr_report_t *findings = report->overview->report;
    size_t kinds = write_findings(report, &findings->notes, MLR_NOTE_DROPPED, SAY_DROPPED);
    const size_t iris =
        write_findings(report, &findings->shared_iris, MLR_NOTE_DROPPED, SAY_SHARED_IRIS);
    write_rest(report, MLR_SHARED_IRIS, iris, findings->shared_iri_count);
    kinds += write_findings(report, &findings->notes, MLR_NOTE_REPAIRED, SAY_REPAIRED);
    kinds += write_findings(report, &findings->notes, MLR_NOTE_UNMAPPED, SAY_UNMAPPED);
    write_rest(report, MLR_KINDS_OF_NOTE, kinds, findings->kind_count);
}

static void write_list(const report_page_t *report)
{
    const page_t *page = report->page;
    const mlr_report_part_t part = report->overview->part;
    const mlr_finding_t *finding = &report->overview->report->lists[part.list];
    html_add(page, "<section><ul class=\"places\">\n");
    for (size_t i = 0;
         i < finding->examples.count && i < MLR_PLACES_ON_A_PAGE && !html_is_full(page); i++) {
        write_place(report, finding->examples.items[i], part.list);
    }
    html_add(page, "</ul><p>%</p></section>\n<nav class=\"paging\" aria-label=\"%\">",
             finding->examples.count == 0 ? say(page, SAY_NOTHING_FOUND) : NULL,
             say(page, SAY_PAGES));
    if (part.page > 1) {
        html_add(page, "<a href=\"%\" rel=\"prev\">%</a> ",
                 url_of_part(report, (mlr_report_part_t){part.list, part.name, part.page - 1}),
                 say(page, SAY_PREVIOUS_PAGE));
    }
    if (finding->examples.count > MLR_PLACES_ON_A_PAGE) {
        html_add(page, "<a href=\"%\" rel=\"next\">%</a>",
                 url_of_part(report, (mlr_report_part_t){part.list, part.name, part.page + 1}),
                 say(page, SAY_NEXT_PAGE));
    }
    html_add(page, "</nav>\n");
}

void report_write(const page_t *page, const mlr_overview_t *overview)
{
    const report_page_t report = {page, overview};
    const mlr_finding_t *lists = overview->report->lists;
    if (overview->part.page > 0 && overview->part.list < MLR_KINDS_OF_NOTE) {
        write_list(&report);
        return;
    }
    if (overview->part.page == 0) {
        html_add(page, "<section><h2>%</h2>\n", say(page, SAY_QUALITY));
        for (mlr_report_list_t list = 0; list < MLR_TO_MEND; list++) {
            write_finding(&report, &lists[list]);
        }
        html_add(page, "</section>\n");
    }
    if (lists[MLR_TO_MEND].count > 0) {
        html_add(page, "<section><h2>%</h2>\n", say(page, SAY_TO_MEND));
        write_first_places(&report, &lists[MLR_TO_MEND]);
        html_add(page, "</section>\n");
    }
    write_groups(&report);
}
