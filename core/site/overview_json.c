/* What the operator is shown, as JSON. docs/search.md describes the members. */
#include "mlr_site.h"
#include "rdf/json.h"
#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/timestamp.h"

static void add_number(json_t *json, const char *key, uint64_t number)
{
    json_key(json, key);
    buffer_add_text(json->out, pool_printf(json->out->pool, "%" APR_UINT64_T_FMT, number));
}

/* A file's name may be any bytes. */
static void add_text(json_t *json, const char *key, const char *text)
{
    if (text && *text) {
        json_member(json, key, mlr_printable(json->out->pool, text));
    }
}

static void add_time(json_t *json, const char *key, apr_time_t time)
{
    json_member(json, key, timestamp_text(json->out->pool, apr_time_sec(time)));
}

static void add_count(json_t *json, const char *key, size_t number)
{
    if (number > 0) {
        add_number(json, key, number);
    }
}

static void write_place(json_t *json, const mlr_finding_t *finding, const mlr_example_t *place)
{
    apr_pool_t *pool = json->out->pool;
    json_open(json, '{');
    add_text(json, "path", place->path);
    add_count(json, "record", place->position);
    if (finding->list == MLR_NOTES_OF_KIND) {
        const char *value = place->text ? pool_strcat(pool, "\"", place->text, "\"", NULL) : NULL;
        add_count(json, "line", place->line);
        add_text(json, "message",
                 text_join(pool, text_join(pool, place->member, ": ", finding->name), ": ", value));
    } else {
        add_text(json, finding->list == MLR_FAILED_FILES ? "message" : "title", place->text);
    }
    if (finding->list == MLR_TO_MEND) {
        add_number(json, "faults", place->count);
        add_number(json, "repairs", place->repairs);
    }
    json_close(json, '}');
}

static void write_finding(json_t *json, const mlr_finding_t *finding)
{
    json_open(json, '{');
    add_text(json, finding->list == MLR_NOTES_OF_KIND ? "kind" : "iri", finding->name);
    add_number(json, "count", finding->count);
    json_key(json, "places");
    json_open(json, '[');
    FOR_EACH (const mlr_example_t, place, &finding->examples) {
        json_item(json);
        write_place(json, finding, place);
    }
    json_close(json, ']');
    json_close(json, '}');
}

static void write_findings(json_t *json, const mlr_finding_list_t *findings)
{
    json_open(json, '[');
    FOR_EACH (const mlr_finding_t, finding, findings) {
        json_item(json);
        write_finding(json, finding);
    }
    json_close(json, ']');
}

static void write_quality(json_t *json, const mlr_report_t *report)
{
    json_open(json, '{');
    add_number(json, "files", report->files);
    add_number(json, "records", report->records);
    for (mlr_report_list_t list = 0; list <= MLR_TO_MEND; list++) {
        json_key(json, mlr_report_list_names[list]);
        write_finding(json, &report->lists[list]);
    }
    add_number(json, "kind_count", report->kind_count);
    json_key(json, mlr_report_list_names[MLR_KINDS_OF_NOTE]);
    write_findings(json, &report->notes);
    add_number(json, "shared_iri_count", report->shared_iri_count);
    json_key(json, mlr_report_list_names[MLR_SHARED_IRIS]);
    write_findings(json, &report->shared_iris);
    json_close(json, '}');
}

static void add_harvests(json_t *json, const mlr_overview_t *overview)
{
    json_key(json, "harvests");
    json_open(json, '[');
    FOR_EACH (const mlr_harvest_t, harvest, &overview->harvests) {
        json_item(json);
        json_open(json, '{');
        add_text(json, "folder", harvest->folder);
        add_text(json, "error", harvest->endpoint ? harvest->error : "its state cannot be read");
        if (harvest->endpoint) {
            add_text(json, "endpoint", harvest->endpoint);
            add_number(json, "failures", harvest->failures.count);
        }
        if (harvest->last_good_run > 0) {
            add_time(json, "last_good_run", harvest->last_good_run);
        }
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void add_index(json_t *json, const mlr_overview_t *overview)
{
    const mlr_report_t *report = overview->report;
    json_key(json, "index");
    if (!report) {
        buffer_add_text(json->out, "null");
        return;
    }
    /* An index that was copied here may be ahead of this machine's clock. */
    const apr_time_t age = overview->now - report->refreshed;
    json_open(json, '{');
    add_text(json, "url", overview->index_url);
    add_time(json, "refreshed", report->refreshed);
    add_number(json, "age", age > 0 ? (uint64_t)apr_time_sec(age) : 0);
    add_number(json, "size", (uint64_t)report->size);
    json_close(json, '}');
    json_key(json, "report");
    write_quality(json, report);
}

const char *mlr_overview_json(apr_pool_t *pool, const mlr_overview_t *overview)
{
    buffer_t out = buffer_make(pool);
    json_t json = {.out = &out};
    json_open(&json, '{');
    add_time(&json, "started", overview->started);
    add_number(&json, "conversions", overview->conversions);
    add_number(&json, "failures", overview->failures);
    if (overview->folder) {
        add_text(&json, "folder", overview->folder);
        add_index(&json, overview);
        add_harvests(&json, overview);
    }
    json_close(&json, '}');
    buffer_add_char(&out, '\n');
    return out.overflowed ? NULL : buffer_text(&out);
}
