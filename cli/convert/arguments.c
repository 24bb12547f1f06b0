/* Parses the command line with getopt_long(). An option that stands for one of the module's
 * directives is handed to the core, which parses both alike. */
#include "arguments.h"

#include <apr_strings.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../common/command.h"

/* The codes of the options that have no letter. That of a directive's option is FIRST_DIRECTIVE
 * plus its mlr_option_t. */
enum {
    BASE = 256,
    NOTES,
    STRICT,
    REPORT,
    REPORT_FORMAT,
    REPORT_FILE,
    TERMS,
    VERSION_WANTED,
    FIRST_DIRECTIVE
};

static const struct option long_options[] = {
    {"format", required_argument, NULL, 'f'},
    {"profile", required_argument, NULL, 'p'},
    {"jobs", required_argument, NULL, 'j'},
    {"base", required_argument, NULL, BASE},
    {"notes", no_argument, NULL, NOTES},
    {"strict", no_argument, NULL, STRICT},
    {"report", no_argument, NULL, REPORT},
    {"report-format", required_argument, NULL, REPORT_FORMAT},
    {"report-file", required_argument, NULL, REPORT_FILE},
    {"terms", no_argument, NULL, TERMS},
    {"identity", required_argument, NULL, FIRST_DIRECTIVE + MLR_IDENTITY},
    {"contact-details", required_argument, NULL, FIRST_DIRECTIVE + MLR_CONTACT_DETAILS},
    {"map-term", required_argument, NULL, FIRST_DIRECTIVE + MLR_MAP_TERM},
    {"record-url", required_argument, NULL, FIRST_DIRECTIVE + MLR_RECORD_URL},
    {"dataset", required_argument, NULL, FIRST_DIRECTIVE + MLR_DATASET},
    {"vocabulary", required_argument, NULL, FIRST_DIRECTIVE + MLR_VOCABULARY},
    {"resource-base", required_argument, NULL, FIRST_DIRECTIVE + MLR_RESOURCE_BASE},
    {"max-document-size", required_argument, NULL, FIRST_DIRECTIVE + MLR_MAX_DOCUMENT_SIZE},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, VERSION_WANTED},
    {0},
};

/* A file is read piece by piece, so its size alone costs no memory. */
static const mlr_front_end_t front_end = {
    .size_setting = "--max-document-size",
    .default_max_size = SIZE_MAX,
};

static const char help[] =
    "Usage: " PROGRAM " [OPTION]... [FILE|DIR|-]...\n"
    "Converts LOM, MODS and Dublin Core records to one RDF document, on standard output.\n"
    "\n"
    "  -f, --format FORMAT        the syntax; the default is turtle\n"
    "  -p, --profile PROFILE      the vocabulary; the default is mlr, and vivo for MODS\n"
    "  -j, --jobs N               how many files to convert at once; the default is one a core\n"
    "      --base URL             the address of the one file, or of the folder\n"
    "      --notes                print each value that was dropped, repaired or unmapped\n"
    "      --strict               print each value that was dropped, and then exit with 1\n"
    "      --report               sum up the notes, failures and gaps of all files\n"
    "      --report-format FORMAT the report as text, json or csv\n"
    "      --report-file FILE     write it there, and not to standard error; with -,\n"
    "                             to standard output in place of the RDF\n"
    "      --terms                write the labels of the terms of mlr or mlr-2015, as RDF\n"
    "      --identity LIST        how agents are named: org-uuid,name-uuid or +name-uuid\n"
    "      --contact-details On|Off\n"
    "                             emails, telephones and addresses in all profiles\n"
    "                             or in none (default: only in mlr and mlr-2015)\n"
    "      --map-term ELEMENT VALUE LOM-VALUE\n"
    "                             a local synonym: role Verfasser author\n"
    "      --vocabulary SOURCE FILE|TEMPLATE\n"
    "                             link a source's terms by a SKOS file, or an IRI with {id}\n"
    "      --resource-base URL    what relative locations are resolved against\n"
    "      --record-url TEMPLATE  where OAI-PMH records live: https://example.org/lom/{id}\n"
    "      --dataset KEY VALUE    the metadata's title, publisher or licence\n"
    "      --max-document-size BYTES\n"
    "                             refuse larger files; takes K and M\n"
    "  -h, --help                 print this help\n"
    "      --version              print the version\n"
    "\n"
    "Formats:  %s\n"
    "Profiles: %s\n"
    "Exit status: 0 if all went well, 1 if an input failed, 2 for a wrong command line.\n";

typedef struct {
    apr_pool_t *pool;
    int count;
    char **words;
    arguments_t *arguments;
} command_line_t;

/* A directive's arguments, in the form in which httpd would pass them. */
typedef LIST_OF(char) word_list_t;

static const char *format_tokens(apr_pool_t *pool)
{
    buffer_t tokens = buffer_make(pool);
    for (const mlr_format_t *format = mlr_formats; format->token; format++) {
        buffer_add_part(&tokens, ", ", format->token);
    }
    return buffer_text(&tokens);
}

static const char *profile_tokens(apr_pool_t *pool)
{
    buffer_t tokens = buffer_make(pool);
    for (const mlr_profile_t *profile = mlr_profiles; profile->token; profile++) {
        buffer_add_part(&tokens, ", ", profile->token);
    }
    return buffer_text(&tokens);
}

static const char *unknown_word_error(apr_pool_t *pool, const char *word, const char *choices)
{
    return apr_psprintf(pool, "'%s' is unknown; use one of: %s", word, choices);
}

static word_list_t split_list(apr_pool_t *pool, const char *text)
{
    word_list_t words = {0};
    char *state = NULL;
    char *word = apr_strtok(apr_pstrdup(pool, text), ", ", &state);
    while (word) {
        LIST_ADD(pool, &words, word);
        word = apr_strtok(NULL, ", ", &state);
    }
    return words;
}

/* A directive's arguments follow its option, or stand in one word as they would in httpd.conf. */
static word_list_t take_words(const command_line_t *line, const char *first, size_t wanted)
{
    word_list_t words = {0};
    char **inner = NULL;
    if (strchr(first, ' ') && apr_tokenize_to_argv(first, &inner, line->pool) == APR_SUCCESS) {
        for (; *inner; inner++) {
            LIST_ADD(line->pool, &words, *inner);
        }
        return words;
    }
    LIST_ADD(line->pool, &words, apr_pstrdup(line->pool, first));
    /* getopt_long() takes only one value, and goes on wherever `optind` points. */
    while (words.count < wanted && optind < line->count) {
        LIST_ADD(line->pool, &words, line->words[optind]);
        optind++;
    }
    return words;
}

/* The name of a source often has spaces, so it is split only if no argument follows it, or if its
 * last word is plainly the template or the file. */
static word_list_t vocabulary_words(const command_line_t *line, const char *first)
{
    const char *last_word = text_after_last(first, " ");
    const bool ends_with_target = strstr(last_word, "{id}") || access(last_word, F_OK) == 0;
    const bool has_next = optind < line->count && line->words[optind][0] != '-';
    if (!has_next || (ends_with_target && strpbrk(last_word, "./"))) {
        return take_words(line, first, 2);
    }
    word_list_t words = {0};
    LIST_ADD(line->pool, &words, apr_pstrdup(line->pool, first));
    LIST_ADD(line->pool, &words, line->words[optind]);
    optind++;
    return words;
}

static word_list_t directive_words(const command_line_t *line, mlr_option_t option,
                                   const char *value)
{
    switch (option) {
    case MLR_IDENTITY:
        return split_list(line->pool, value);
    case MLR_MAP_TERM:
        return take_words(line, value, 3);
    case MLR_DATASET:
        return take_words(line, value, 2);
    case MLR_VOCABULARY:
        return vocabulary_words(line, value);
    default:
        return take_words(line, value, 1);
    }
}

static const char *set_directive(const command_line_t *line, mlr_option_t option, const char *value)
{
    const word_list_t words = directive_words(line, option, value);
    return mlr_options_set(line->arguments->options, line->pool, option, (int)words.count,
                           words.items);
}

/* Each of the report's options asks for the report. */
static const char *take_report_option(arguments_t *arguments, int code, const char *value)
{
    static const report_format_t *const formats[] = {&report_as_text, &report_as_json,
                                                     &report_as_csv, NULL};
    if (code == REPORT_FORMAT) {
        for (size_t i = 0; formats[i]; i++) {
            if (text_equals_nocase(value, formats[i]->token)) {
                arguments->report_format = formats[i];
                return NULL;
            }
        }
        return "must be text, json or csv";
    }
    if (code == REPORT_FILE) {
        arguments->report_file = value;
    }
    if (!arguments->report_format) {
        arguments->report_format = &report_as_text;
    }
    return NULL;
}

static const char *take_jobs(arguments_t *arguments, const char *value)
{
    char *end = NULL;
    arguments->jobs = strtoul(value, &end, 10);
    if (!is_digit(*value) || *end || arguments->jobs < 1 || arguments->jobs > MOST_JOBS) {
        return "must be a number from 1 to " APR_STRINGIFY(MOST_JOBS);
    }
    return NULL;
}

/* Returns what is wrong with the value, or NULL. */
static const char *take_option(const command_line_t *line, int code, const char *value)
{
    apr_pool_t *pool = line->pool;
    arguments_t *arguments = line->arguments;
    switch (code) {
    case 'f':
        arguments->format = mlr_format_named(value);
        if (!arguments->format) {
            return unknown_word_error(pool, value, format_tokens(pool));
        }
        return NULL;
    case 'p':
        if (!mlr_profile_named(value)) {
            return unknown_word_error(pool, value, profile_tokens(pool));
        }
        LIST_ADD(pool, &arguments->profiles, mlr_profile_named(value));
        return NULL;
    case 'j':
        return take_jobs(arguments, value);
    case BASE:
        arguments->base = mlr_url_check(pool, value);
        if (!arguments->base) {
            return "must be an absolute URL with no fragment";
        }
        return NULL;
    case NOTES:
        arguments->prints_notes = true;
        return NULL;
    case STRICT:
        arguments->is_strict = true;
        return NULL;
    case TERMS:
        arguments->wants_terms = true;
        return NULL;
    case REPORT:
    case REPORT_FORMAT:
    case REPORT_FILE:
        return take_report_option(arguments, code, value);
    default:
        return set_directive(line, (mlr_option_t)(code - FIRST_DIRECTIVE), value);
    }
}

static _Noreturn void refuse_option(int code, const char *reason)
{
    for (const struct option *option = long_options; option->name; option++) {
        if (option->val == code) {
            fprintf(stderr, PROGRAM ": --%s: %s\n", option->name, reason);
        }
    }
    command_refuse();
}

static void take_inputs(const command_line_t *line)
{
    text_list_t *inputs = &line->arguments->inputs;
    for (int i = optind; i < line->count; i++) {
        LIST_ADD(line->pool, inputs, line->words[i]);
    }
    if (inputs->count == 0) {
        LIST_ADD(line->pool, inputs, "-");
    }
}

/* Returns what does not go with --terms, or NULL. */
static const char *check_terms(const command_line_t *line)
{
    arguments_t *arguments = line->arguments;
    if (!arguments->wants_terms) {
        return NULL;
    }
    if (optind < line->count || arguments->report_format) {
        return "reads no input, and makes no report";
    }
    if (arguments->format->is_page) {
        return "needs an RDF format";
    }
    if (arguments->profiles.count == 0) {
        LIST_ADD(line->pool, &arguments->profiles, mlr_profiles);
    }
    if (arguments->profiles.count > 1 || !mlr_profile_has_terms(arguments->profiles.items[0])) {
        return "needs one profile, either mlr or mlr-2015";
    }
    return NULL;
}

bool arguments_reserve_stderr(const arguments_t *arguments)
{
    const report_format_t *format = arguments->report_format;
    return format && format != &report_as_text && !arguments->report_file;
}

void arguments_read(apr_pool_t *pool, int count, char **words, arguments_t *arguments)
{
    *arguments = (arguments_t){.options = mlr_options_new(pool, &front_end), .format = mlr_formats};
    const command_line_t line = {
        .pool = pool,
        .count = count,
        .words = words,
        .arguments = arguments,
    };
    int code = 0;
    while ((code = getopt_long(count, words, "f:p:j:h", long_options, NULL)) != -1) {
        if (code == 'h') {
            printf(help, format_tokens(pool), profile_tokens(pool));
            exit(STATUS_GOOD);
        }
        if (code == VERSION_WANTED) {
            command_answer_version();
        }
        /* getopt_long() has printed what is wrong. */
        if (code == '?') {
            command_refuse();
        }
        const char *reason = take_option(&line, code, optarg);
        if (reason) {
            refuse_option(code, reason);
        }
    }
    if (arguments->prints_notes && arguments_reserve_stderr(arguments)) {
        refuse_option(NOTES, "standard error holds the report; give that a --report-file");
    }
    const char *conflict = check_terms(&line);
    if (conflict) {
        refuse_option(TERMS, conflict);
    }
    take_inputs(&line);
}
