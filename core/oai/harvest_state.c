/* The state is lines of fields with tabs between them. The first field names the line. */
#include "oai/harvest_state.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>

#include "util/buffer.h"
#include "util/folder.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/timestamp.h"

#define FIRST_FIELD "mlr-harvest"

enum { FORMAT_VERSION = 1, LARGEST_STATE = 8 * 1024 * 1024 };

/* Each of the first is written as a backslash and the letter at its place in the second. */
static const char special[] = "\\\t\n\r";
static const char letters[] = "\\tnr";

static void add_field(buffer_t *out, const char *text)
{
    buffer_add_char(out, '\t');
    buffer_add_escaped(out, text, special, (const char *const[]){"\\\\", "\\t", "\\n", "\\r"});
}

static void add_line(buffer_t *out, const char *name, const char *value)
{
    if (value) {
        buffer_add_text(out, name);
        add_field(out, value);
        buffer_add_char(out, '\n');
    }
}

static void add_time(buffer_t *out, const char *name, int64_t time)
{
    add_line(out, name, time > 0 ? timestamp_text(out->pool, time) : NULL);
}

const char *harvest_state_text(apr_pool_t *pool, const harvest_state_t *state)
{
    buffer_t out = buffer_make(pool);
    add_line(&out, FIRST_FIELD, pool_number(pool, FORMAT_VERSION));
    add_line(&out, "endpoint", state->endpoint);
    add_line(&out, "name", state->name);
    add_line(&out, "prefix", state->prefix);
    add_line(&out, "namespace", state->namespace);
    add_line(&out, "fallback", state->fallback);
    add_line(&out, "set", state->set);
    add_time(&out, "bookmark", state->bookmark);
    add_time(&out, "last-good-run", state->last_good_run);
    add_time(&out, "last-run", state->last_run);
    add_line(&out, "error", state->error);
    add_line(&out, "records", pool_number(pool, state->records));
    FOR_EACH (const harvest_failure_t, failure, &state->failures) {
        buffer_add_text(&out, "failed");
        add_field(&out, failure->identifier);
        add_field(&out, failure->cause);
        buffer_add_char(&out, '\n');
    }
    buffer_add_text(&out, "end\n");
    return buffer_text(&out);
}

/* Cuts the next field off the line, and resolves its escapes in place. NULL if it is empty. */
static const char *next_field(char **line)
{
    char *field = strsep(line, "\t");
    if (!field || !*field) {
        return NULL;
    }
    char *to = field;
    for (const char *from = field; *from; from++, to++) {
        const char *letter = from[0] == '\\' && from[1] ? strchr(letters, from[1]) : NULL;
        *to = *from;
        if (letter) {
            *to = special[letter - letters];
            from++;
        }
    }
    *to = '\0';
    return field;
}

/* False if the line is damaged. One of an unknown name is passed over. */
static bool read_line(apr_pool_t *pool, char *line, harvest_state_t *state)
{
    const struct {
        const char *name;
        const char **text;
        int64_t *time;
    } places[] = {
        {"endpoint", &state->endpoint, NULL}, {"name", &state->name, NULL},
        {"prefix", &state->prefix, NULL},     {"namespace", &state->namespace, NULL},
        {"fallback", &state->fallback, NULL}, {"set", &state->set, NULL},
        {"error", &state->error, NULL},       {"bookmark", NULL, &state->bookmark},
        {"last-run", NULL, &state->last_run}, {"last-good-run", NULL, &state->last_good_run},
    };
    const char *name = next_field(&line);
    const char *value = next_field(&line);
    if (!value) {
        return true;
    }
    if (text_equals(name, "records")) {
        state->records = strtoul(value, NULL, 10);
    } else if (text_equals(name, "failed")) {
        const harvest_failure_t failure = {value, next_field(&line)};
        LIST_ADD(pool, &state->failures, pool_memdup(pool, &failure, sizeof failure));
        return failure.cause != NULL;
    }
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        if (text_equals(name, places[i].name) && places[i].time) {
            return mlr_time_parse(value, places[i].time);
        }
        if (text_equals(name, places[i].name)) {
            *places[i].text = value;
        }
    }
    return true;
}

static harvest_state_status_t read_text(apr_pool_t *pool, char *text, harvest_state_t *state)
{
    const bool is_utf8 = utf8_is_valid(text, strlen(text));
    const char *version = skip_prefix_nocase(strsep(&text, "\n"), FIRST_FIELD "\t");
    const long number = version ? strtol(version, NULL, 10) : 0;
    if (number > FORMAT_VERSION) {
        return HARVEST_STATE_TOO_NEW;
    }
    if (number < 1 || !is_utf8) {
        return HARVEST_STATE_DAMAGED;
    }
    harvest_state_t found = {0};
    for (char *line; (line = strsep(&text, "\r\n"));) {
        if (text_equals(line, "end") && found.endpoint && found.prefix) {
            *state = found;
            return HARVEST_STATE_READ;
        }
        if (!read_line(pool, line, &found)) {
            break;
        }
    }
    return HARVEST_STATE_DAMAGED;
}

harvest_state_status_t harvest_state_read(apr_pool_t *pool, const char *folder,
                                          harvest_state_t *state)
{
    *state = (harvest_state_t){0};
    const char *path = pool_strcat(pool, folder, "/" HARVEST_STATE_FILE, NULL);
    size_t length = 0;
    char *text = folder_read_file(pool, AT_FDCWD, path, LARGEST_STATE, &length);
    if (text) {
        return read_text(pool, text, state);
    }
    if (errno == ENOENT) {
        return HARVEST_STATE_ABSENT;
    }
    return errno == EINVAL ? HARVEST_STATE_DAMAGED : HARVEST_STATE_UNREADABLE;
}
