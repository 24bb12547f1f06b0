/* What the operator is shown, as JSON. docs/search.md describes the members. */
#include "mlr_site.h"
#include "rdf/json.h"
#include "util/list.h"
#include "util/pool.h"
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

/* The keys of one kind of finding. */
typedef struct {
    const char *name;
    const char *number;
    const char *text;
} keys_t;

static void write_finding(json_t *json, const mlr_finding_t *finding, const keys_t *keys)
{
    json_open(json, '{');
    add_text(json, keys->name, finding->name);
    add_number(json, "count", finding->count);
    json_key(json, "places");
    json_open(json, '[');
    FOR_EACH (const mlr_example_t, example, &finding->examples) {
        json_item(json);
        json_open(json, '{');
        add_text(json, "path", example->path);
        if (example->number > 0) {
            add_number(json, keys->number, example->number);
        }
        add_text(json, keys->text, example->text);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
}

static void write_findings(json_t *json, const mlr_finding_list_t *findings, const keys_t *keys)
{
    json_open(json, '[');
    FOR_EACH (const mlr_finding_t, finding, findings) {
        json_item(json);
        write_finding(json, finding, keys);
    }
    json_close(json, ']');
}

static void write_quality(json_t *json, const mlr_report_t *report)
{
    static const keys_t of_lines = {"kind", "line", "message"};
    static const keys_t of_records = {"iri", "record", "title"};
    json_open(json, '{');
    add_number(json, "files", report->files);
    add_number(json, "records", report->records);
    json_key(json, "failed_files");
    write_finding(json, &report->failed_files, &of_lines);
    json_key(json, "without_record");
    write_finding(json, &report->without_record, &of_lines);
    json_key(json, "notes");
    write_findings(json, &report->notes, &of_lines);
    json_key(json, "without_title");
    write_finding(json, &report->without_title, &of_records);
    json_key(json, "without_license");
    write_finding(json, &report->without_license, &of_records);
    json_key(json, "without_location");
    write_finding(json, &report->without_location, &of_records);
    add_number(json, "shared_iri_count", report->shared_iri_count);
    json_key(json, "shared_iris");
    write_findings(json, &report->shared_iris, &of_records);
    json_close(json, '}');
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
    }
    json_close(&json, '}');
    buffer_add_char(&out, '\n');
    return out.overflowed ? NULL : buffer_text(&out);
}
