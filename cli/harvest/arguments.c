/* Reads the options and the operands. */
#include "arguments.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "terminal.h"
#include "util/pool.h"
#include "util/text.h"

enum { DEFAULT_RETRIES = 5, MOST_RETRIES = 100, DEFAULT_TIMEOUT = 60, LONGEST_TIMEOUT = 3600 };

static const char usage[] =
    "Usage: " PROGRAM " [OPTION]... URL FOLDER\n"
    "       " PROGRAM " [OPTION]... FOLDER\n"
    "       " PROGRAM " --list URL\n"
    "Keeps a folder in step with an OAI-PMH endpoint, with one file for each record.\n"
    "The folder remembers the endpoint, the format and the set.\n"
    "\n"
    "  --prefix PREFIX    the format (default: LOM, else MODS, else Dublin Core)\n"
    "  --set SET          only the records of this set\n"
    "  --full             ask for all records, and not only for the changes\n"
    "  --deletions N      allow up to N deletions, even if that is most of the folder\n"
    "  --retries N        how often to try a request again (default: 5)\n"
    "  --timeout SECONDS  how long the endpoint may be silent (default: 60)\n"
    "  --list             print the endpoint's formats and sets\n"
    "  --help, --version\n"
    "\n"
    "The exit status is 0 if the folder is in step, 1 if it is not, and 2 for wrong usage.\n";

static const struct option options[] = {
    {"prefix", required_argument, NULL, 'p'},  {"set", required_argument, NULL, 's'},
    {"full", no_argument, NULL, 'f'},          {"deletions", required_argument, NULL, 'd'},
    {"retries", required_argument, NULL, 'r'}, {"timeout", required_argument, NULL, 't'},
    {"list", no_argument, NULL, 'l'},          {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, 'V'},       {0},
};

static size_t read_number(apr_pool_t *pool, const char *option, size_t least, size_t most)
{
    char *end = NULL;
    const size_t number = strtoul(optarg, &end, 10);
    if (!is_digit(*optarg) || *end || number < least || number > most) {
        terminal_say(pool, option,
                     pool_printf(pool, "give a number from %s to %s", pool_number(pool, least),
                                 pool_number(pool, most)));
        command_refuse();
    }
    return number;
}

static void read_option(apr_pool_t *pool, int option, arguments_t *arguments)
{
    switch (option) {
    case 'p':
        arguments->prefix = optarg;
        break;
    case 's':
        arguments->set = optarg;
        break;
    case 'f':
        arguments->is_full = true;
        break;
    case 'l':
        arguments->wants_list = true;
        break;
    case 'd':
        arguments->deletions = read_number(pool, "--deletions", 0, APR_INT32_MAX);
        break;
    case 'r':
        arguments->retries = read_number(pool, "--retries", 0, MOST_RETRIES);
        break;
    case 't':
        arguments->timeout = read_number(pool, "--timeout", 1, LONGEST_TIMEOUT);
        break;
    case 'h':
        fputs(usage, stdout);
        exit(EXIT_SUCCESS);
    case 'V':
        command_answer_version();
    default:
        command_refuse();
    }
}

/* Returns what is wrong, or NULL. */
static const char *read_operands(apr_pool_t *pool, int count, char **words, arguments_t *arguments)
{
    if (arguments->wants_list && count != 1) {
        return "--list takes an endpoint's address, and no folder";
    }
    if (!arguments->wants_list) {
        if (count < 1 || count > 2 || strstr(words[count - 1], "://")) {
            return "give an endpoint's address and a folder, or a harvested folder alone";
        }
        arguments->folder = words[--count];
    }
    if (count == 1 && !address_read(pool, words[0], &arguments->address)) {
        return "an endpoint's address is a URL that starts with https:// or http://";
    }
    if (!arguments->prefix) {
        arguments->prefix = arguments->address.prefix;
    }
    if (!arguments->set) {
        arguments->set = arguments->address.set;
    }
    if (arguments->set && *arguments->set && text_clean(pool, arguments->set) != arguments->set) {
        return "a set is named by its setSpec, which --list prints";
    }
    return NULL;
}

void arguments_read(apr_pool_t *pool, int count, char **words, arguments_t *arguments)
{
    *arguments = (arguments_t){.retries = DEFAULT_RETRIES, .timeout = DEFAULT_TIMEOUT};
    for (int option; (option = getopt_long(count, words, "h", options, NULL)) != -1;) {
        read_option(pool, option, arguments);
    }
    const char *fault = read_operands(pool, count - optind, words + optind, arguments);
    if (fault) {
        terminal_say(pool, NULL, fault);
        command_refuse();
    }
}
