/* Each kind of expectation has a function here, which returns what is wrong, or NULL. */
#include "check.h"

#include "unit.h"

typedef struct {
    mlr_document_t document;
    converted_t converted;
} outcome_t;

static const char *error_of(const mlr_result_t *result)
{
    if (result->detail) {
        return apr_psprintf(test_pool(), "line %d: %s", result->line, result->detail);
    }
    return NULL;
}

static const char *found_instead(const char *found)
{
    if (!found || !*found) {
        return "found nothing";
    }
    return apr_pstrcat(test_pool(), "found ", found, NULL);
}

/* An expectation is one line, so it spells a line break as \n. */
static const char *on_one_line(const char *text)
{
    buffer_t line = buffer_make(test_pool());
    for (; *text; text++) {
        if (*text == '\n') {
            buffer_add_text(&line, "\\n");
        } else {
            buffer_add_char(&line, *text);
        }
    }
    return buffer_text(&line);
}

static const char *check_statement(const outcome_t *outcome, const char *statement)
{
    apr_pool_t *pool = test_pool();
    const size_t length = strcspn(statement, " ");
    if (strncmp(statement + length, " =", 2) != 0) {
        return "this is no kind of expectation";
    }
    const char *path = apr_pstrmemdup(pool, statement, length);
    if (!triples_path_is_valid(pool, path)) {
        return "each step of a path needs a prefix from tests/support/triples.c";
    }
    const char *expected = text_trim(pool, statement + length + 2);
    const char *found = on_one_line(triples_at(pool, &outcome->converted.triples, path));
    if ((!found && !expected) || text_equals(found, expected)) {
        return NULL;
    }
    return found_instead(found);
}

static const char *check_note(const outcome_t *outcome, const char *part)
{
    const char *notes = outcome->converted.notes;
    if (notes && strstr(notes, part)) {
        return NULL;
    }
    return found_instead(notes);
}

static const char *check_no_note(const outcome_t *outcome, const char *part)
{
    const char *notes = outcome->converted.notes;
    if (notes && strstr(notes, part)) {
        return found_instead(notes);
    }
    return NULL;
}

static const char *check_hidden(const outcome_t *outcome, const char *text)
{
    mlr_document_t document = outcome->document;
    for (const mlr_profile_t *profile = mlr_profiles; profile->token; profile++) {
        document.wanted_profiles = (mlr_profile_list_t){0};
        LIST_ADD(test_pool(), &document.wanted_profiles, profile);
        for (const mlr_format_t *format = mlr_formats; format->token; format++) {
            const converted_t converted = convert_document(document, format->token);
            if (converted.result.status != MLR_OK) {
                /* AMB gives nothing at all for a record without a title. */
                if (converted.result.status == MLR_NOT_IN_PROFILE) {
                    continue;
                }
                return apr_psprintf(test_pool(), "%s fails as %s", profile->token, format->token);
            }
            if (strstr(converted.output, text)) {
                return apr_psprintf(test_pool(), "found in %s as %s", profile->token,
                                    format->token);
            }
        }
    }
    return NULL;
}

static const char *check_error(const outcome_t *outcome, const char *part)
{
    const mlr_result_t *result = &outcome->converted.result;
    const bool is_refused = result->status == MLR_MALFORMED || result->status == MLR_TOO_LARGE ||
                            result->status == MLR_NOT_IN_PROFILE;
    if (is_refused && strstr(error_of(result), part)) {
        return NULL;
    }
    return found_instead(error_of(result));
}

static const char *check_no_record(const outcome_t *outcome, const char *nothing)
{
    if (!mlr_result_has_records(&outcome->converted.result)) {
        return NULL;
    }
    return "the document was taken for one with records";
}

/* A keyword that ends with a space is followed by an argument. Any other is the whole line. */
static const struct {
    const char *keyword;
    const char *(*check)(const outcome_t *outcome, const char *argument);
    bool expects_failure;
} keywords[] = {
    {"note: ", check_note, false},      {"no note: ", check_no_note, false},
    {"no notes", check_no_note, false}, {"hidden: ", check_hidden, false},
    {"error: ", check_error, true},     {"no record", check_no_record, true},
};

static const char *check_line(const outcome_t *outcome, const char *line)
{
    const char *error = error_of(&outcome->converted.result);
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        const size_t length = strlen(keywords[i].keyword);
        if (strncmp(line, keywords[i].keyword, length) != 0 ||
            (line[length - 1] != ' ' && line[length] != '\0')) {
            continue;
        }
        if (error && !keywords[i].expects_failure) {
            return error;
        }
        return keywords[i].check(outcome, line + length);
    }
    if (error) {
        return error;
    }
    return check_statement(outcome, line);
}

static void report(buffer_t *faults, const example_t *example, const line_t *line,
                   const char *cause)
{
    if (cause) {
        buffer_add_text(faults, apr_psprintf(test_pool(), "%s:%d: %s\n    %s\n", example->file,
                                             line->number, line->text, cause));
    }
}

static void check_expectation(buffer_t *faults, const example_t *example,
                              const expectation_t *expectation, const mlr_options_t *options)
{
    outcome_t outcome = {.document = {.bytes = example->input, .options = options}};
    const mlr_profile_t *profile = NULL;
    if (expectation->profile) {
        profile = mlr_profile_named(expectation->profile);
        LIST_ADD(test_pool(), &outcome.document.wanted_profiles, profile);
    }
    outcome.converted = convert_document(outcome.document, "nquads");

    /* The core falls back on a default profile, in which an absence would prove nothing. */
    const mlr_result_t *result = &outcome.converted.result;
    if (expectation->profile && !error_of(result) && !LIST_HOLDS(&result->profiles, profile)) {
        report(faults, example, &(line_t){expectation->line, expectation->profile},
               "no record of the input has this profile");
    }
    FOR_EACH (const line_t, line, &expectation->lines) {
        report(faults, example, line, check_line(&outcome, line->text));
    }
}

const char *example_check(const example_t *example)
{
    buffer_t faults = buffer_make(test_pool());
    if (example->fault.text) {
        report(&faults, example, &(line_t){example->fault.number, "malformed"},
               example->fault.text);
        return buffer_text(&faults);
    }
    mlr_options_t *options = mlr_options_new(test_pool(), &test_front_end);
    FOR_EACH (const line_t, line, &example->settings) {
        report(&faults, example, line, configure(options, line->text));
    }
    FOR_EACH (const expectation_t, expectation, &example->expectations) {
        check_expectation(&faults, example, expectation, options);
    }
    return buffer_text(&faults);
}
