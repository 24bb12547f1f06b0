#include "arguments.h"

#include <apr_strings.h>
#include <getopt.h>
#include <stdio.h>

/* The options that stand for a directive follow FIRST_DIRECTIVE, in mlr_option_t's order. */
enum { BASE = 256, NOTES, REPORT, VERSION_WANTED, FIRST_DIRECTIVE };

static const struct option long_options[] = {
    {"format", required_argument, NULL, 'f'},
    {"profile", required_argument, NULL, 'p'},
    {"base", required_argument, NULL, BASE},
    {"notes", no_argument, NULL, NOTES},
    {"report", no_argument, NULL, REPORT},
    {"identity", required_argument, NULL, FIRST_DIRECTIVE + MLR_IDENTITY},
    {"contact-details", required_argument, NULL, FIRST_DIRECTIVE + MLR_CONTACT_DETAILS},
    {"map-term", required_argument, NULL, FIRST_DIRECTIVE + MLR_MAP_TERM},
    {"record-url", required_argument, NULL, FIRST_DIRECTIVE + MLR_RECORD_URL},
    {"dataset", required_argument, NULL, FIRST_DIRECTIVE + MLR_DATASET},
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
    "Converts LOM and MODS records to one RDF document, on standard output.\n"
    "\n"
    "  -f, --format FORMAT        the syntax; the default is turtle\n"
    "  -p, --profile PROFILE      the vocabulary; the default is mlr for LOM, vivo for MODS\n"
    "      --base URL             the address of the one file, or of the folder\n"
    "      --notes                print each value that was dropped or repaired\n"
    "      --report               sum those notes up over all files\n"
    "      --identity LIST        how agents are named: org-uuid,name-uuid or +name-uuid\n"
    "      --contact-details Off  leave out emails, telephones and addresses\n"
    "      --map-term ELEMENT VALUE LOM-VALUE\n"
    "                             a local synonym: role Verfasser author\n"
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

static const char *unknown(apr_pool_t *pool, const char *word, const char *choices)
{
    return apr_psprintf(pool, "'%s' is unknown; use one of: %s", word, choices);
}

static list_t split_list(apr_pool_t *pool, const char *text)
{
    list_t items = {0};
    char *state = NULL;
    char *rest = apr_pstrdup(pool, text);
    for (const char *item; (item = apr_strtok(rest, ", ", &state)) != NULL; rest = NULL) {
        list_add(pool, &items, item);
    }
    return items;
}

/* A directive's arguments follow its option, or stand in one word as they would in httpd.conf. */
static list_t take_words(const command_line_t *line, const char *first, size_t wanted)
{
    list_t words = {0};
    char **inner = NULL;
    if (strchr(first, ' ') && apr_tokenize_to_argv(first, &inner, line->pool) == APR_SUCCESS) {
        for (; *inner; inner++) {
            list_add(line->pool, &words, *inner);
        }
        return words;
    }
    list_add(line->pool, &words, first);
    while (words.count < wanted && optind < line->count) {
        list_add(line->pool, &words, line->words[optind++]);
    }
    return words;
}

static const char *set_directive(const command_line_t *line, mlr_option_t option, const char *value)
{
    const size_t wanted = option == MLR_MAP_TERM ? 3 : option == MLR_DATASET ? 2 : 1;
    const list_t words =
        option == MLR_IDENTITY ? split_list(line->pool, value) : take_words(line, value, wanted);
    return mlr_options_set(line->arguments->options, line->pool, option, (int)words.count,
                           (char *const *)list_items(&words));
}

/* Returns what is wrong with the value, or NULL. */
static const char *take_option(const command_line_t *line, int code, const char *value)
{
    apr_pool_t *pool = line->pool;
    arguments_t *arguments = line->arguments;
    switch (code) {
    case 'f':
        arguments->format = mlr_format_named(value);
        return arguments->format ? NULL : unknown(pool, value, format_tokens(pool));
    case 'p':
        LIST_ADD(pool, &arguments->profiles, mlr_profile_named(value));
        return mlr_profile_named(value) ? NULL : unknown(pool, value, profile_tokens(pool));
    case BASE:
        arguments->base = mlr_url_check(pool, value);
        return arguments->base ? NULL : "must be an absolute URL with no fragment";
    case NOTES:
        arguments->prints_notes = true;
        return NULL;
    case REPORT:
        arguments->prints_report = true;
        return NULL;
    default:
        return set_directive(line, (mlr_option_t)(code - FIRST_DIRECTIVE), value);
    }
}

static arguments_outcome_t refuse(int code, const char *reason)
{
    for (const struct option *option = long_options; reason && option->name; option++) {
        if (option->val == code) {
            fprintf(stderr, PROGRAM ": --%s: %s\n", option->name, reason);
        }
    }
    fputs("Try '" PROGRAM " --help'.\n", stderr);
    return ARGUMENTS_WRONG;
}

arguments_outcome_t arguments_read(apr_pool_t *pool, int count, char **words,
                                   arguments_t *arguments)
{
    *arguments = (arguments_t){.options = mlr_options_new(pool, &front_end), .format = mlr_formats};
    const command_line_t line = {pool, count, words, arguments};
    for (int code; (code = getopt_long(count, words, "f:p:h", long_options, NULL)) != -1;) {
        if (code == 'h') {
            printf(help, format_tokens(pool), profile_tokens(pool));
            return ARGUMENTS_ANSWERED;
        }
        if (code == VERSION_WANTED) {
            puts(PROGRAM " (" PACKAGE_NAME ") " PACKAGE_VERSION);
            return ARGUMENTS_ANSWERED;
        }
        const char *reason = code == '?' ? NULL : take_option(&line, code, optarg);
        if (code == '?' || reason) {
            return refuse(code, reason);
        }
    }
    for (int i = optind; i < count; i++) {
        list_add(pool, &arguments->inputs, words[i]);
    }
    list_add(pool, &arguments->inputs, optind == count ? "-" : NULL);
    return ARGUMENTS_READ;
}
