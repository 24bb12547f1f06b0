/* A message never quotes what the client sent, so no bytes of that can break the answer. */
#include "oai/arguments.h"

#include <apr_escape.h>
#include <apr_strings.h>

#include "mlr.h"
#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"

enum { VERB, IDENTIFIER, PREFIX, SET, FROM, UNTIL, TOKEN, ARGUMENTS };
enum { SECONDS_IN_A_DAY = 24 * 60 * 60 };

static const char *const names[ARGUMENTS] = {
    "verb", "identifier", "metadataPrefix", "set", "from", "until", "resumptionToken",
};

#define FOR_LISTS (1 << SET | 1 << FROM | 1 << UNTIL | 1 << TOKEN)

/* As sets of bits. A token takes the place of all other arguments. */
static const struct {
    unsigned required;
    unsigned optional;
} verbs[OAI_UNKNOWN_VERB] = {
    [OAI_LIST_METADATA_FORMATS] = {0, 1 << IDENTIFIER},
    [OAI_LIST_SETS] = {0, 1 << TOKEN},
    [OAI_LIST_IDENTIFIERS] = {1 << PREFIX, FOR_LISTS},
    [OAI_LIST_RECORDS] = {1 << PREFIX, FOR_LISTS},
    [OAI_GET_RECORD] = {1 << IDENTIFIER | 1 << PREFIX, 0},
};

/* Both have a last place for all unknown names. A value that is empty or no text is NULL. */
typedef struct {
    const char *values[ARGUMENTS + 1];
    size_t counts[ARGUMENTS + 1];
} form_t;

static int argument_at(const char *pair)
{
    const size_t length = strcspn(pair, "=&");
    int argument = 0;
    while (argument < ARGUMENTS &&
           (strlen(names[argument]) != length || memcmp(names[argument], pair, length) != 0)) {
        argument++;
    }
    return argument;
}

bool oai_arguments_are_in(const char *form)
{
    for (const char *at = form; at; at = strchr(at, '&')) {
        at += *at == '&';
        if (argument_at(at) != ARGUMENTS) {
            return true;
        }
    }
    return false;
}

static const char *value_of(apr_pool_t *pool, char *pair)
{
    char *equals = strchr(pair, '=');
    if (!equals) {
        return NULL;
    }
    char *value = equals + 1;
    const apr_status_t status =
        apr_unescape_url(value, value, APR_ESCAPE_STRING, NULL, NULL, 1, NULL);
    if (status != APR_SUCCESS && status != APR_NOTFOUND) {
        return NULL;
    }
    return text_equals(text_clean(pool, value), value) ? value : NULL;
}

static form_t form_of(apr_pool_t *pool, const char *text)
{
    form_t form = {0};
    char *rest = NULL;
    for (char *pair = apr_strtok(pool_strdup(pool, text), "&", &rest); pair;
         pair = apr_strtok(NULL, "&", &rest)) {
        const int argument = argument_at(pair);
        form.values[argument] = value_of(pool, pair);
        form.counts[argument]++;
    }
    return form;
}

static const char *fault_of_argument(const form_t *form, oai_verb_t verb, int argument)
{
    const bool is_required = verbs[verb].required & 1U << argument;
    const bool has_token = form->counts[TOKEN] > 0 && verbs[verb].optional & 1U << TOKEN;
    if (form->counts[argument] == 0) {
        return is_required && !has_token ? "is missing" : NULL;
    }
    if (!is_required && !(verbs[verb].optional & 1U << argument)) {
        return "does not go with this verb";
    }
    if (has_token && argument != TOKEN) {
        return "does not go with a resumptionToken";
    }
    if (form->counts[argument] > 1) {
        return "is repeated";
    }
    return form->values[argument] ? NULL : "is empty, or is no percent-encoded text in UTF-8";
}

/* Whether it is a word as the schema has them, or several with a separator between each two. */
static bool is_spec(const char *text, char separator)
{
    for (const char *at = text; *at; at++) {
        const bool separates = *at == separator && at != text && at[1] && at[1] != separator;
        if (!separates && !is_alphanumeric(*at) && !strchr("-_.!~*'()", *at)) {
            return false;
        }
    }
    return true;
}

/* RFC 3339 allows more than the protocol does: other zones, fractions, small letters, year 0. */
static bool is_datestamp(const char *text)
{
    int64_t time = 0;
    if (!mlr_time_parse(text, &time) || skip_prefix_nocase(text, "0000")) {
        return false;
    }
    const size_t length = strlen(text);
    return length == OAI_DAY_LENGTH || (length == strlen(OAI_SECONDS) &&
                                        text[OAI_DAY_LENGTH] == 'T' && text[length - 1] == 'Z');
}

static const char *fault_of_values(const oai_request_t *request)
{
    const char *from = request->from;
    const char *until = request->until;
    if (request->prefix && !is_spec(request->prefix, '\0')) {
        return "The argument metadataPrefix has a character that no prefix may have.";
    }
    if (request->set && !is_spec(request->set, ':')) {
        return "The argument set is no setSpec.";
    }
    if ((from && !is_datestamp(from)) || (until && !is_datestamp(until))) {
        return "The arguments from and until take YYYY-MM-DD or " OAI_SECONDS ".";
    }
    if (from && until && strlen(from) != strlen(until)) {
        return "The arguments from and until must have the same granularity.";
    }
    if (from && until && strcmp(from, until) > 0) {
        return "The argument from is later than until.";
    }
    return NULL;
}

oai_refusal_t oai_arguments_read(apr_pool_t *pool, const char *form, oai_request_t *request)
{
    const form_t given = form_of(pool, form);
    *request = (oai_request_t){
        .verb = oai_verb_of(given.values[VERB]),
        .identifier = given.values[IDENTIFIER],
        .prefix = given.values[PREFIX],
        .set = given.values[SET],
        .from = given.values[FROM],
        .until = given.values[UNTIL],
        .token = given.values[TOKEN],
    };
    if (given.counts[VERB] != 1 || request->verb == OAI_UNKNOWN_VERB) {
        return (oai_refusal_t){OAI_BAD_VERB,
                               "The argument verb is missing, repeated or no verb of OAI-PMH."};
    }
    if (given.counts[ARGUMENTS] > 0) {
        return (oai_refusal_t){OAI_BAD_ARGUMENT, "An argument is unknown to OAI-PMH."};
    }
    for (int argument = VERB + 1; argument < ARGUMENTS; argument++) {
        const char *fault = fault_of_argument(&given, request->verb, argument);
        if (fault) {
            return (oai_refusal_t){
                OAI_BAD_ARGUMENT, pool_printf(pool, "The argument %s %s.", names[argument], fault)};
        }
    }
    const char *fault = fault_of_values(request);
    return (oai_refusal_t){fault ? OAI_BAD_ARGUMENT : OAI_NO_ERROR, fault};
}

int64_t oai_first_second(const oai_request_t *request)
{
    int64_t time = 0;
    return request->from && mlr_time_parse(request->from, &time) ? time : 0;
}

int64_t oai_last_second(const oai_request_t *request)
{
    int64_t time = 0;
    if (!request->until || !mlr_time_parse(request->until, &time)) {
        return INT64_MAX;
    }
    return strlen(request->until) == OAI_DAY_LENGTH ? time + SECONDS_IN_A_DAY - 1 : time;
}
