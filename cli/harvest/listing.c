/* A list makes progress while its pages bring identifiers that it has not brought before. */
#include "listing.h"

#include <apr_hash.h>
#include <xxhash.h>

#include "terminal.h"
#include "util/pool.h"

enum {
    MOST_RESTARTS = 3,
    MOST_IDLE_PAGES = 1000, /* in a row */
    MOST_PAGES = 1000000,
    MOST_ITEMS = 2000000,
};

typedef enum { GOES_ON, ENDED, EXPIRED, FAILED } step_t;

/* One pass through a list, from its first page. */
typedef struct {
    endpoint_t *endpoint;
    oai_request_t request;
    oai_sink_t sink;
    apr_pool_t *pool;
    apr_hash_t *identifiers; /* these two hold hashes, since the texts may be long */
    apr_hash_t *tokens;
    size_t items;
    size_t list_size;
    size_t pages;
    size_t idle_pages;
    bool has_gaps;
} pass_t;

/* False if the set held the text already. */
static bool remember(apr_hash_t *set, const char *text)
{
    const XXH64_hash_t hash = XXH3_64bits(text, strlen(text));
    if (apr_hash_get(set, &hash, sizeof hash)) {
        return false;
    }
    const void *key = pool_memdup(apr_hash_pool_get(set), &hash, sizeof hash);
    apr_hash_set(set, key, sizeof hash, key);
    return true;
}

static step_t fail(const pass_t *pass, const char *cause)
{
    endpoint_fail(pass->endpoint, &pass->request, cause);
    return FAILED;
}

static bool take_item(void *baton, const oai_item_t *item, apr_pool_t *pool)
{
    pass_t *pass = baton;
    if (item->identifier && remember(pass->identifiers, item->identifier) &&
        ++pass->items > MOST_ITEMS) {
        fail(pass, pool_printf(pool, "the list is longer than the limit of %d", MOST_ITEMS));
        return false;
    }
    return pass->sink.take(pass->sink.baton, item, pool);
}

static step_t step_after_error(pass_t *pass, const oai_answer_t *answer)
{
    oai_request_t *request = &pass->request;
    if (answer->error == OAI_NO_RECORDS_MATCH ||
        (answer->error == OAI_NO_SET_HIERARCHY && request->verb == OAI_LIST_SETS)) {
        /* Some endpoints end a list so. It has not ended if more was promised. */
        return pass->items < pass->list_size && !pass->has_gaps ? EXPIRED : ENDED;
    }
    if (request->token &&
        (answer->error == OAI_BAD_RESUMPTION_TOKEN || answer->error == OAI_BAD_ARGUMENT)) {
        return EXPIRED;
    }
    /* Every endpoint has to take a day, whatever granularity it claims. */
    if (answer->error == OAI_BAD_ARGUMENT && request->from &&
        strlen(request->from) > OAI_DAY_LENGTH) {
        request->from = pool_strmemdup(pass->pool, request->from, OAI_DAY_LENGTH);
        return GOES_ON;
    }
    return fail(pass, answer->fault);
}

/* An endpoint that keeps the place itself gives one token for all pages. That is no cycle. */
static step_t step_to(pass_t *pass, const char *token, bool has_progressed, apr_pool_t *pool)
{
    if (!token) {
        return ENDED;
    }
    pass->idle_pages = has_progressed ? 0 : pass->idle_pages + 1;
    if (!remember(pass->tokens, token) && !has_progressed) {
        return fail(pass, "the list goes round in a cycle: its resumption token has come before");
    }
    if (pass->idle_pages > MOST_IDLE_PAGES) {
        return fail(pass, pool_printf(pool, "the list does not end: %d pages brought nothing new",
                                      MOST_IDLE_PAGES));
    }
    if (++pass->pages > MOST_PAGES) {
        return fail(pass,
                    pool_printf(pool, "the list has more pages than the limit of %d", MOST_PAGES));
    }
    pass->request.token = token;
    return GOES_ON;
}

static step_t read_page(pass_t *pass, apr_pool_t *pool)
{
    const size_t before = pass->items;
    const oai_request_t *request = &pass->request;
    const oai_answer_t answer =
        endpoint_ask(pass->endpoint, request, (oai_sink_t){take_item, pass}, pool);
    const bool is_broken = answer.shape == OAI_MALFORMED || answer.shape == OAI_CUT_OFF;
    if (is_broken && request->verb == OAI_LIST_RECORDS) {
        pass->has_gaps = true;
        terminal_say(pool, oai_request_url(pool, pass->endpoint->address.url, request),
                     pool_strcat(pool, answer.fault, "; asking for its records one by one", NULL));
    } else if (answer.shape != OAI_WHOLE) {
        return fail(pass, answer.fault);
    } else if (answer.error != OAI_NO_ERROR) {
        return step_after_error(pass, &answer);
    }
    if (answer.list_size > 0) {
        pass->list_size = answer.list_size;
    }
    if (request->verb == OAI_LIST_RECORDS || request->verb == OAI_LIST_IDENTIFIERS) {
        terminal_show_progress(oai_verb_name(request->verb), pass->items, pass->list_size);
    }
    return step_to(pass, answer.token, pass->items > before, pool);
}

static step_t read_pages(pass_t *pass)
{
    /* A token lives in the pool of the page before, so two pools take turns. */
    apr_pool_t *pools[2];
    apr_pool_create(&pools[0], pass->pool);
    apr_pool_create(&pools[1], pass->pool);
    step_t step = GOES_ON;
    for (size_t turn = 0; step == GOES_ON; turn = 1 - turn) {
        apr_pool_clear(pools[turn]);
        step = read_page(pass, pools[turn]);
    }
    return step;
}

listing_outcome_t listing_follow(endpoint_t *endpoint, oai_request_t request, oai_sink_t sink)
{
    for (int restarts = 0; restarts <= MOST_RESTARTS; restarts++) {
        pass_t pass = {.endpoint = endpoint, .request = request, .sink = sink};
        apr_pool_create(&pass.pool, endpoint->pool);
        pass.identifiers = apr_hash_make(pass.pool);
        pass.tokens = apr_hash_make(pass.pool);
        const step_t step = read_pages(&pass);
        apr_pool_destroy(pass.pool);
        if (step == FAILED) {
            return LISTING_FAILED;
        }
        if (step == ENDED && pass.has_gaps) {
            return LISTING_HAS_GAPS;
        }
        if (step == ENDED) {
            return pass.items < pass.list_size ? LISTING_IS_SHORT : LISTING_WHOLE;
        }
    }
    endpoint_fail(endpoint, &request,
                  pool_printf(endpoint->pool,
                              "the list was begun %d times, and each time the endpoint refused "
                              "one of its own resumption tokens",
                              MOST_RESTARTS + 1));
    return LISTING_FAILED;
}
