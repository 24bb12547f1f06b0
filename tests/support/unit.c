/* The helpers that the unit tests and the examples share. */
#include "unit.h"

#include <apr_general.h>
#include <stdlib.h>

apr_pool_t *test_pool(void)
{
    static apr_pool_t *pool;
    if (!pool) {
        if (apr_initialize() != APR_SUCCESS || apr_pool_create(&pool, NULL) != APR_SUCCESS ||
            atexit(apr_terminate) != 0) {
            abort();
        }
        mlr_initialize();
    }
    return pool;
}

void assert_text(const char *found, const char *expected)
{
    assert_string_equal(found ? found : "(none)", expected ? expected : "(none)");
}

void assert_contains(const char *text, const char *part)
{
    if (!text || !strstr(text, part)) {
        fail_msg("\"%s\" is not in \"%s\"", part, text ? text : "(none)");
    }
}

static const struct {
    const char *name;
    mlr_option_t option;
} directives[] = {
    {"MLRContactDetails", MLR_CONTACT_DETAILS},
    {"MLRDataset", MLR_DATASET},
    {"MLRFormats", MLR_FORMATS},
    {"MLRIdentity", MLR_IDENTITY},
    {"MLRMapTerm", MLR_MAP_TERM},
    {"MLRMaxDocumentSize", MLR_MAX_DOCUMENT_SIZE},
    {"MLRProfiles", MLR_PROFILES},
    {"MLRRecordURL", MLR_RECORD_URL},
    {"MLRResourceBase", MLR_RESOURCE_BASE},
    {"MLRVocabulary", MLR_VOCABULARY},
};

static const char *configure_line(mlr_options_t *options, const char *line)
{
    char **words = NULL;
    apr_tokenize_to_argv(line, &words, test_pool());
    int count = 0;
    while (words[count + 1]) {
        count++;
    }
    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        if (text_equals(words[0], directives[i].name)) {
            return mlr_options_set(options, test_pool(), directives[i].option, count, words + 1);
        }
    }
    return "no such directive";
}

const char *configure(mlr_options_t *options, const char *lines)
{
    if (!lines) {
        return NULL;
    }
    char *state = NULL;
    const char *line = apr_strtok(apr_pstrdup(test_pool(), lines), "\n", &state);
    while (line) {
        const char *error = configure_line(options, line);
        if (error) {
            return error;
        }
        line = apr_strtok(NULL, "\n", &state);
    }
    return NULL;
}

static void keep_note(void *notes, const mlr_note_t *note)
{
    buffer_add_text(notes, apr_psprintf(test_pool(), "%d: %s\n", note->line, note->message));
}

converted_t convert_document(mlr_document_t document, const char *format)
{
    apr_pool_t *pool = test_pool();
    buffer_t notes = buffer_make(pool);
    if (!document.url) {
        document.url = URL;
    }
    if (document.length == 0) {
        document.length = strlen(document.bytes);
    }
    if (!document.options) {
        document.options = mlr_options_new(pool, &test_front_end);
    }
    document.notes = (mlr_note_sink_t){.take = keep_note, .baton = &notes};
    mlr_writer_t *writer = mlr_writer_new(pool, mlr_format_named(format));
    converted_t converted = {.result = mlr_convert_whole(writer, &document, pool)};
    const buffer_t *output = output_of_writer(pool, writer);
    converted.output = apr_pstrmemdup(pool, output->data, output->length);
    converted.notes = buffer_text(&notes);
    if (converted.result.status == MLR_OK && text_equals(format, "nquads")) {
        assert_text(triples_parse(pool, format, output, &converted.triples), NULL);
    }
    return converted;
}

static test_group_t *groups;

void register_test_group(test_group_t *group)
{
    group->next = groups;
    groups = group;
}

int run_registered_tests(void)
{
    int failed = 0;
    for (const test_group_t *group = groups; group; group = group->next) {
        failed += _cmocka_run_group_tests(group->name, group->tests, group->count, NULL, NULL);
    }
    return failed;
}
