#include "unit.h"

#include <apr_general.h>
#include <stdlib.h>

#include "value/text.h"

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

static const char *configure_line(mlr_options_t *options, const char *line)
{
    static const char *const directives[] = {
        [MLR_FORMATS] = "MLRFormats",      [MLR_PROFILES] = "MLRProfiles",
        [MLR_IDENTITY] = "MLRIdentity",    [MLR_CONTACT_DETAILS] = "MLRContactDetails",
        [MLR_MAP_TERM] = "MLRMapTerm",     [MLR_MAX_DOCUMENT_SIZE] = "MLRMaxDocumentSize",
        [MLR_RECORD_URL] = "MLRRecordURL", [MLR_DATASET] = "MLRDataset",
    };
    char **words = NULL;
    apr_tokenize_to_argv(line, &words, test_pool());
    int count = 0;
    while (words[count + 1]) {
        count++;
    }
    for (size_t option = 0; option < COUNT_OF(directives); option++) {
        if (text_equals(words[0], directives[option])) {
            return mlr_options_set(options, test_pool(), (mlr_option_t)option, count, words + 1);
        }
    }
    return "no such directive";
}

const char *configure(mlr_options_t *options, const char *lines)
{
    const char *error = NULL;
    char *state = NULL;
    char *rest = apr_pstrdup(test_pool(), lines ? lines : "");
    for (const char *line; !error && (line = apr_strtok(rest, "\n", &state)) != NULL; rest = NULL) {
        error = configure_line(options, line);
    }
    return error;
}

static void keep_note(void *notes, const note_t *note)
{
    buffer_add_text(notes, apr_psprintf(test_pool(), "%d: %s\n", note->line, note->message));
}

converted_t convert_document(mlr_document_t document, const char *format)
{
    apr_pool_t *pool = test_pool();
    buffer_t notes = buffer_make(pool);
    document.url = document.url ? document.url : URL;
    document.length = document.length ? document.length : strlen(document.bytes);
    document.options = document.options ? document.options : mlr_options_new(pool);
    document.notes = (note_sink_t){keep_note, &notes};
    mlr_writer_t *writer = mlr_writer_new(pool, mlr_format_named(format));
    converted_t converted = {.result = mlr_convert_whole(writer, &document, pool)};
    const buffer_t *output = mlr_writer_output(writer);
    converted.output = apr_pstrmemdup(pool, output->data, output->length);
    converted.notes = buffer_text(&notes);
    if (converted.result.status == MLR_CONVERTED && text_equals(format, "nquads")) {
        assert_text(triples_parse(pool, format, output, &converted.triples), NULL);
    }
    return converted;
}

static void assert_says(const list_t *triples, const char *statement)
{
    const char *path = apr_pstrmemdup(test_pool(), statement, strcspn(statement, " "));
    const char *values = triples_at(test_pool(), triples, path);
    assert_text(apr_pstrcat(test_pool(), path, *values ? " = " : " =", values, NULL), statement);
}

static void assert_hidden(mlr_document_t document, const char *text)
{
    for (const mlr_profile_t *profile = mlr_profiles; profile->token; profile++) {
        document.wanted_profiles = (list_t){0};
        list_add(test_pool(), &document.wanted_profiles, profile);
        for (const mlr_format_t *format = mlr_formats; format->token; format++) {
            const converted_t converted = convert_document(document, format->token);
            assert_int_equal(converted.result.status, MLR_CONVERTED);
            assert_text(strstr(converted.output, text), NULL);
        }
    }
}

static void run_example(void **state)
{
    const example_t *example = *state;
    mlr_options_t *options = mlr_options_new(test_pool());
    assert_text(configure(options, example->settings), NULL);
    mlr_document_t document = {.bytes = example->xml, .options = options};
    list_add(test_pool(), &document.wanted_profiles, mlr_profile_named(example->profile));
    const converted_t converted = convert_document(document, "nquads");
    const mlr_result_t *result = &converted.result;
    if (example->error) {
        assert_in_range(result->status, MLR_MALFORMED, MLR_TOO_LARGE);
        assert_contains(apr_psprintf(test_pool(), "line %d: %s", result->error_line, result->error),
                        example->error);
        return;
    }
    assert_text(result->error, NULL);
    assert_int_equal(result->status, MLR_CONVERTED);
    for (size_t i = 0; i < COUNT_OF(example->says) && example->says[i]; i++) {
        assert_says(&converted.triples, example->says[i]);
    }
    if (example->note && *example->note) {
        assert_contains(converted.notes, example->note);
    } else if (example->note) {
        assert_text(converted.notes, NULL);
    }
    if (example->hides) {
        assert_hidden(document, example->hides);
    }
}

int run_examples(const char *group, const example_t *examples, size_t count, const char *profile)
{
    example_t *copies = apr_pmemdup(test_pool(), examples, count * sizeof *examples);
    struct CMUnitTest *tests = apr_palloc(test_pool(), count * sizeof *tests);
    for (size_t i = 0; i < count; i++) {
        copies[i].profile = copies[i].profile ? copies[i].profile : profile;
        tests[i] = (struct CMUnitTest){copies[i].name, run_example, NULL, NULL, &copies[i]};
    }
    return _cmocka_run_group_tests(group, tests, count, NULL, NULL);
}
