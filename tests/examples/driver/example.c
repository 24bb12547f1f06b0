/* Reads a file of examples line by line. A line that starts with "===" opens an example, one that
 * starts with "---" opens a section of it, and any other belongs to the section that is open. */
#include "example.h"

#include <apr_strings.h>
#include <string.h>

typedef enum { IN_PROSE, IN_SETTINGS, IN_INPUT, IN_EXPECTATION } section_t;

typedef struct {
    apr_pool_t *pool;
    const char *file;
    example_list_t examples;
    example_t *example; /* the one that is open, or NULL before the first */
    section_t section;
    buffer_t input;
    expectation_t *expectation;
    line_t *last_expected; /* what a line that starts with "|" continues */
} parser_t;

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static void set_fault(example_t *example, int line, const char *cause)
{
    if (!example->fault.text) {
        example->fault = (line_t){.number = line, .text = cause};
    }
}

static void close_example(parser_t *parser)
{
    example_t *example = parser->example;
    if (!example) {
        return;
    }
    if (parser->input.length == 0) {
        set_fault(example, example->line, "the example has no input");
    } else {
        /* The last line break belongs to the file, not to the input. */
        example->input = apr_pstrmemdup(parser->pool, parser->input.data, parser->input.length - 1);
    }
    if (example->expectations.count == 0) {
        set_fault(example, example->line, "the example expects nothing");
    }
    FOR_EACH (const expectation_t, expectation, &example->expectations) {
        if (expectation->lines.count == 0) {
            set_fault(example, expectation->line, "the section expects nothing");
        }
    }
}

static void open_example(parser_t *parser, int line, const char *rule)
{
    close_example(parser);
    parser->example = apr_pcalloc(parser->pool, sizeof *parser->example);
    *parser->example = (example_t){.file = parser->file, .line = line, .rule = rule};
    if (!rule) {
        parser->example->rule = "(no rule)";
        set_fault(parser->example, line, "an example must start with \"===\" and its rule");
    }
    LIST_ADD(parser->pool, &parser->examples, parser->example);
    parser->section = IN_PROSE;
    parser->input = buffer_make(parser->pool);
}

static void open_expectation(parser_t *parser, int line, const char *profile)
{
    parser->expectation = apr_pcalloc(parser->pool, sizeof *parser->expectation);
    *parser->expectation = (expectation_t){.line = line, .profile = profile};
    LIST_ADD(parser->pool, &parser->example->expectations, parser->expectation);
    parser->section = IN_EXPECTATION;
    parser->last_expected = NULL;
}

static void open_section(parser_t *parser, line_t line)
{
    if (!parser->example) {
        open_example(parser, line.number, NULL);
    }
    if (text_equals(line.text, "--- settings") && parser->section < IN_SETTINGS) {
        parser->section = IN_SETTINGS;
    } else if (text_equals(line.text, "--- input") && parser->section < IN_INPUT) {
        parser->section = IN_INPUT;
    } else if (text_equals(line.text, "--- expect")) {
        open_expectation(parser, line.number, NULL);
    } else if (starts_with(line.text, "--- expect ")) {
        const char *profile = text_trim(parser->pool, line.text + strlen("--- expect "));
        open_expectation(parser, line.number, profile);
    } else {
        set_fault(parser->example, line.number,
                  "the sections are settings, input and expect, in this order");
    }
}

static void add_line(parser_t *parser, line_t line)
{
    apr_pool_t *pool = parser->pool;
    if (parser->section == IN_INPUT) {
        buffer_add_text(&parser->input, line.text);
        buffer_add_char(&parser->input, '\n');
        return;
    }
    line.text = text_trim(pool, line.text);
    if (!line.text || parser->section == IN_PROSE) {
        return;
    }
    if (parser->section == IN_SETTINGS) {
        LIST_ADD(pool, &parser->example->settings, apr_pmemdup(pool, &line, sizeof line));
    } else if (line.text[0] == '|' && parser->last_expected) {
        parser->last_expected->text = text_join(pool, parser->last_expected->text, " ", line.text);
    } else {
        parser->last_expected = apr_pmemdup(pool, &line, sizeof line);
        LIST_ADD(pool, &parser->expectation->lines, parser->last_expected);
    }
}

example_list_t examples_parse(apr_pool_t *pool, const char *file, const char *text)
{
    parser_t parser = {.pool = pool, .file = file};
    for (int number = 1; *text; number++) {
        const size_t length = strcspn(text, "\n");
        const line_t line = {.number = number, .text = apr_pstrmemdup(pool, text, length)};
        if (starts_with(line.text, "===")) {
            open_example(&parser, number, text_trim(pool, line.text + strlen("===")));
        } else if (starts_with(line.text, "---")) {
            open_section(&parser, line);
        } else {
            add_line(&parser, line);
        }
        text += length;
        if (*text == '\n') {
            text++;
        }
    }
    if (!parser.example) {
        open_example(&parser, 1, NULL);
    }
    close_example(&parser);
    return parser.examples;
}
