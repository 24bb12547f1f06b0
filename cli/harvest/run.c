/* The state is saved before the first file if what is harvested has changed, and at the end. The
 * bookmark moves only then, so a run that is killed is simply done again. */
#include "run.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "offer.h"
#include "terminal.h"
#include "update.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/timestamp.h"

/* Holds the whole address where its query is not public. Only its owner can read it. */
#define ADDRESS_FILE HARVEST_STATE_FILE ".address"

/* The changes are asked for from this many seconds before the bookmark. */
enum { OVERLAP = 24 * 60 * 60 };

enum { LONGEST_NAME = 200 };

typedef struct {
    apr_pool_t *pool;
    const arguments_t *arguments;
    store_t store;
    harvest_state_t state; /* without an endpoint until the folder has one */
    endpoint_t endpoint;
    holdings_t holdings;
    oai_answer_t identity;
    oai_format_t format;
    bool has_fallback;
    const char *set;
} run_t;

static bool refuse(const run_t *run, const char *cause)
{
    terminal_say(run->pool, run->arguments->folder, cause);
    return false;
}

static bool open_folder(run_t *run)
{
    const char *path = run->arguments->folder;
    if (run->arguments->address.url) {
        const apr_status_t status = apr_dir_make_recursive(path, APR_FPROT_OS_DEFAULT, run->pool);
        if (status != APR_SUCCESS) {
            return refuse(run, strerror(status));
        }
    }
    if (!store_open(&run->store, path)) {
        return refuse(run, errno == EWOULDBLOCK ? "another run is harvesting into this folder"
                                                : strerror(errno));
    }
    switch (harvest_state_read(run->pool, path, &run->state)) {
    case HARVEST_STATE_UNREADABLE:
        return refuse(run, text_join(run->pool, HARVEST_STATE_FILE, ": ", strerror(errno)));
    case HARVEST_STATE_DAMAGED:
        return refuse(run, HARVEST_STATE_FILE " is damaged: delete it, and run again with the "
                                              "endpoint's address and the first run's options");
    case HARVEST_STATE_TOO_NEW:
        return refuse(run, "a later release wrote " HARVEST_STATE_FILE);
    default:
        return true;
    }
}

static bool find_address(const run_t *run, address_t *address)
{
    *address = run->arguments->address;
    if (!run->state.endpoint) {
        return address->url ||
               refuse(run, "nothing was harvested here yet, so give the endpoint's address too");
    }
    size_t length = 0;
    const char *known = store_read(&run->store, ADDRESS_FILE, &length, run->pool);
    if (!known && errno != ENOENT) {
        return refuse(run, text_join(run->pool, ADDRESS_FILE, ": ", strerror(errno)));
    }
    known = text_trim(run->pool, known);
    address_t stored;
    if (!address_read(run->pool, known ? known : run->state.endpoint, &stored)) {
        return refuse(run, "the address that the folder remembers is no URL of http or https");
    }
    if (!address->url) {
        *address = stored;
    }
    return text_equals(address->url, stored.url) ||
           refuse(run, pool_printf(run->pool, "this folder is harvested from %s, and not from %s",
                                   stored.url, address->url));
}

static bool commit(run_t *run, const char *name, const char *text, mode_t mode)
{
    if (text ? store_commit(&run->store, name, text, mode) : store_remove(&run->store, name)) {
        return true;
    }
    const char *cause = strerror(errno);
    return endpoint_fail(&run->endpoint, NULL,
                         pool_printf(run->pool, "cannot write %s: %s", name, cause));
}

static bool save_state(run_t *run)
{
    return commit(run, HARVEST_STATE_FILE, harvest_state_text(run->pool, &run->state), DEFFILEMODE);
}

static bool identify(run_t *run)
{
    const oai_request_t request = {.verb = OAI_IDENTIFY};
    run->identity = endpoint_ask(&run->endpoint, &request, (oai_sink_t){0}, run->pool);
    return !run->identity.fault || endpoint_fail(&run->endpoint, &request, run->identity.fault);
}

static bool choose_records(run_t *run)
{
    const arguments_t *arguments = run->arguments;
    const harvest_state_t *state = &run->state;
    run->set = arguments->set ? text_trim(run->pool, arguments->set) : state->set;
    run->format = (oai_format_t){.prefix = state->prefix, .namespace = state->namespace};
    run->has_fallback = state->fallback && !arguments->prefix;
    if (state->prefix && (!arguments->prefix || text_equals(arguments->prefix, state->prefix))) {
        return true;
    }
    const oai_format_t *format =
        offer_choose_format(&run->endpoint, arguments->prefix, &run->has_fallback);
    if (format) {
        run->format = *format;
    }
    return format != NULL;
}

static void remember_choice(run_t *run)
{
    run->state.prefix = run->format.prefix;
    run->state.namespace = run->format.namespace;
    run->state.fallback = run->has_fallback ? oai_dc_format->prefix : NULL;
    run->state.set = run->set;
}

/* With another format or set the bookmark is void at once. The choice itself is remembered only
 * when it has worked, so that a mistyped one does not stay. */
static bool claim_folder(run_t *run)
{
    harvest_state_t *state = &run->state;
    if (state->endpoint) {
        const bool is_same = text_equals(state->prefix, run->format.prefix) &&
                             (state->fallback != NULL) == run->has_fallback &&
                             (state->set == run->set || text_equals(state->set, run->set));
        state->bookmark = is_same ? state->bookmark : 0;
        return is_same || save_state(run);
    }
    const char *url = run->endpoint.address.url;
    const char *public = address_in_public(run->pool, url, run->identity.base_url);
    const char *private = text_equals(public, url) ? NULL : pool_strcat(run->pool, url, "\n", NULL);
    if (!commit(run, ADDRESS_FILE, private, S_IRUSR | S_IWUSR)) {
        return false;
    }
    state->endpoint = public;
    remember_choice(run);
    return save_state(run);
}

/* The endpoint's time, or the start of its day where only that is sound; else 0. */
static int64_t endpoint_time(const run_t *run)
{
    const char *date = run->identity.response_date;
    int64_t time = 0;
    if (date && (mlr_time_parse(date, &time) ||
                 mlr_time_parse(pool_printf(run->pool, "%.*s", OAI_DAY_LENGTH, date), &time))) {
        return time;
    }
    return 0;
}

/* A bookmark that lies far ahead of the endpoint's clock was set while that was wrong. */
static const char *changes_from(const run_t *run)
{
    const int64_t from = run->state.bookmark - OVERLAP;
    if (run->arguments->is_full || run->holdings.held == 0 || from <= 0 ||
        from > endpoint_time(run)) {
        return NULL;
    }
    const char *text = timestamp_text(run->pool, from);
    if (text_equals_nocase(run->identity.granularity, OAI_SECONDS)) {
        return text;
    }
    return pool_strmemdup(run->pool, text, OAI_DAY_LENGTH);
}

/* An endpoint whose oai_dc does not work from the start is still harvested in the other format. */
static void count_records(run_t *run, plan_t *plan)
{
    const char *fault = offer_count_records(&run->endpoint, run->set, &plan->all_records);
    if (fault && !run->state.last_good_run && !run->endpoint.failure) {
        plan->has_fallback = run->has_fallback = false;
        terminal_say(run->pool, oai_dc_format->prefix,
                     pool_printf(run->pool, "%s; so a record that lacks the format %s is left out",
                                 fault, run->format.prefix));
    }
}

static plan_t plan_of(run_t *run)
{
    plan_t plan = {
        .format = run->format,
        .has_fallback = run->has_fallback,
        .set = run->set,
        .from = changes_from(run),
        .must_compare = run->set || run->holdings.held != run->state.records ||
                        !text_equals_nocase(run->identity.deleted_record, "persistent"),
        .deletions = run->arguments->deletions,
        .earlier_failures = run->state.failures,
    };
    if (plan.has_fallback && plan_sees_whole_list(&plan)) {
        count_records(run, &plan);
    }
    return plan;
}

static bool update_folder(run_t *run)
{
    harvest_state_t *state = &run->state;
    holdings_t *holdings = &run->holdings;
    *holdings = (holdings_t){.endpoint = &run->endpoint,
                             .store = &run->store,
                             .origin = {.endpoint = state->endpoint, .time = time(NULL)}};
    if (!holdings_open(holdings, state->records)) {
        return false;
    }
    const plan_t plan = plan_of(run);
    if (!update_holdings(holdings, &plan)) {
        return false;
    }
    remember_choice(run);
    state->name = address_hide_in(
        run->pool, text_excerpt(run->pool, run->identity.repository_name, LONGEST_NAME),
        run->endpoint.address.url, state->endpoint);
    state->records = holdings->held;
    /* A failure that the state cannot name is tried again only if the bookmark stays. */
    if (holdings->failures.count < holdings->counts.failed) {
        return endpoint_fail(&run->endpoint, NULL,
                             "not all records that failed can be remembered, so the next run "
                             "asks for the same list again");
    }
    state->failures = holdings->failures;
    state->bookmark = endpoint_time(run);
    state->last_good_run = time(NULL);
    return true;
}

static bool harvest(run_t *run)
{
    address_t address;
    if (!open_folder(run) || !find_address(run, &address)) {
        return false;
    }
    run->endpoint = endpoint_make(run->pool, address, run->arguments);
    if (identify(run) && choose_records(run) && claim_folder(run) && update_folder(run) &&
        run->holdings.held == 0 && run->set) {
        terminal_say(run->pool, run->set, "this set has no records; --list prints the sets");
    }
    if (run->state.endpoint) {
        run->state.last_run = time(NULL);
        run->state.error =
            address_hide_in(run->pool, run->endpoint.failure, address.url, run->state.endpoint);
        save_state(run);
    }
    return !run->endpoint.failure && run->holdings.counts.failed == 0;
}

bool run_harvest(apr_pool_t *pool, const arguments_t *arguments)
{
    run_t run = {.pool = pool, .arguments = arguments};
    const bool is_new = access(arguments->folder, F_OK) != 0;
    const bool is_in_step = harvest(&run);
    if (is_new && run.endpoint.failure) {
        rmdir(arguments->folder); /* which succeeds only if it is empty */
    }
    const counts_t *counts = &run.holdings.counts;
    progress_erase();
    printf("%zu added, %zu changed, %zu deleted, %zu failed\n", counts->added, counts->changed,
           counts->deleted, counts->failed);
    return is_in_step;
}
