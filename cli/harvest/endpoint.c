/* Sorts responses into answers, transient faults and lasting ones. */
#include "endpoint.h"

#include "terminal.h"
#include "util/pool.h"

enum {
    LONGEST_PAUSE = 60,        /* in seconds, of our own choosing */
    LONGEST_RETRY_AFTER = 900, /* in seconds */
    LONGEST_RUN_IN_HOURS = 72,
};

typedef struct {
    oai_answer_t answer;
    bool is_transient;
    int64_t retry_after;
} attempt_t;

endpoint_t endpoint_make(apr_pool_t *pool, address_t address, const arguments_t *arguments)
{
    endpoint_t endpoint = {
        .pool = pool,
        .address = address,
        .client = client_new(pool, arguments->timeout),
        .retries = arguments->retries,
        .deadline = apr_time_now() + apr_time_from_sec(LONGEST_RUN_IN_HOURS) * 3600,
    };
    if (!endpoint.client) {
        endpoint_fail(&endpoint, NULL, "libcurl cannot be set up");
    }
    return endpoint;
}

bool endpoint_fail(endpoint_t *endpoint, const oai_request_t *request, const char *cause)
{
    if (!endpoint->failure) {
        apr_pool_t *pool = endpoint->pool;
        const char *url = endpoint->address.url;
        endpoint->failure = pool_strdup(pool, printable(pool, cause));
        terminal_say(pool, request ? oai_request_url(pool, url, request) : url, cause);
    }
    return false;
}

static attempt_t unanswered(const char *fault, bool is_transient, int64_t retry_after)
{
    return (attempt_t){{.shape = OAI_FOREIGN, .fault = fault}, is_transient, retry_after};
}

static attempt_t attempt(const endpoint_t *endpoint, const oai_request_t *request, oai_sink_t sink,
                         apr_pool_t *pool)
{
    const char *url = oai_request_url(pool, endpoint->address.with_login, request);
    const response_t response = client_get(endpoint->client, url, pool);
    if (response.fault) {
        return unanswered(response.fault, response.is_transient, 0);
    }
    const long status = response.status;
    if (status == 200) {
        const oai_answer_t answer = oai_answer_read(pool, &response.body, request->verb, sink);
        /* The caller deals with malformed records. Any other malformed answer is tried again. */
        const bool has_records =
            request->verb == OAI_LIST_RECORDS || request->verb == OAI_GET_RECORD;
        const bool is_transient = answer.shape == OAI_FOREIGN || answer.shape == OAI_CUT_OFF ||
                                  (answer.shape == OAI_MALFORMED && !has_records);
        return (attempt_t){answer, is_transient, response.retry_after};
    }
    const bool is_transient = status == 408 || status == 429 || status >= 500;
    if (status >= 400 && !is_transient) {
        const oai_answer_t answer =
            oai_answer_read(pool, &response.body, request->verb, (oai_sink_t){0});
        if (answer.shape == OAI_WHOLE && answer.error != OAI_NO_ERROR) {
            return (attempt_t){.answer = answer};
        }
    }
    return unanswered(pool_printf(pool, "the HTTP status is %ld", status), is_transient,
                      response.retry_after);
}

static void pause_after(endpoint_t *endpoint, const oai_request_t *request, const attempt_t *last,
                        int64_t pause, apr_pool_t *pool)
{
    if (last->retry_after > LONGEST_RETRY_AFTER) {
        endpoint_fail(endpoint, request,
                      pool_printf(pool,
                                  "%s, and the endpoint asks for a wait of %" APR_INT64_T_FMT
                                  " seconds, which is over the limit of %d",
                                  last->answer.fault, last->retry_after, LONGEST_RETRY_AFTER));
        return;
    }
    const int seconds = (int)(last->retry_after > 0 ? last->retry_after : pause);
    terminal_say(pool, oai_request_url(pool, endpoint->address.url, request),
                 pool_printf(pool, "%s; trying again in %d s", last->answer.fault, seconds));
    apr_sleep(apr_time_from_sec(seconds));
}

oai_answer_t endpoint_ask(endpoint_t *endpoint, const oai_request_t *request, oai_sink_t sink,
                          apr_pool_t *pool)
{
    if (apr_time_now() > endpoint->deadline) {
        endpoint_fail(endpoint, request,
                      pool_printf(pool, "the run has taken more than the limit of %d hours",
                                  LONGEST_RUN_IN_HOURS));
    }
    int64_t pause = 1;
    for (size_t tries = 0; !endpoint->failure; tries++) {
        apr_pool_t *attempt_pool = NULL;
        apr_pool_create(&attempt_pool, pool);
        const attempt_t last = attempt(endpoint, request, sink, attempt_pool);
        if (!last.is_transient || tries == endpoint->retries) {
            return last.answer;
        }
        pause_after(endpoint, request, &last, pause, attempt_pool);
        pause = 2 * pause < LONGEST_PAUSE ? 2 * pause : LONGEST_PAUSE;
        apr_pool_destroy(attempt_pool);
    }
    return (oai_answer_t){.shape = OAI_STOPPED, .fault = endpoint->failure};
}
