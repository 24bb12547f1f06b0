/* Weighs what GetRecord answers against what the lists of the run have said. */
#include "fetch.h"

#include "util/text.h"

/* After so many in a row, it is the endpoint that has failed, and not its records. */
enum { MOST_UNANSWERED = 10 };

typedef struct {
    fetcher_t *fetcher;
    holding_t *holding;
    const char *identifier;
    const oai_format_t *format;
    bool has_come;
    bool is_deleted;
} fetch_t;

static bool is_in_set(const oai_item_t *record, const char *wanted)
{
    const size_t length = strlen(wanted);
    FOR_EACH (const char, set, &record->sets) {
        if (strncmp(set, wanted, length) == 0 && (set[length] == '\0' || set[length] == ':')) {
            return true;
        }
    }
    return false;
}

static bool take_fetched(void *baton, const oai_item_t *item, apr_pool_t *pool)
{
    fetch_t *fetch = baton;
    if (!text_equals(item->identifier, fetch->identifier)) {
        return true;
    }
    fetch->has_come = true;
    /* Not every header names its sets, so a record has left only if the set's list agrees. */
    const char *set = fetch->fetcher->plan->set;
    oai_item_t record = *item;
    record.is_deleted |= set && !fetch->holding->is_listed && !is_in_set(item, set);
    fetch->is_deleted = item->is_deleted;
    return holdings_take(fetch->fetcher->holdings, fetch->holding, &record,
                         fetch->format->namespace, pool);
}

static bool says_gone(const oai_answer_t *answer)
{
    return answer->shape == OAI_WHOLE && (answer->error == OAI_ID_DOES_NOT_EXIST ||
                                          answer->error == OAI_CANNOT_DISSEMINATE_FORMAT);
}

static oai_request_t request_of(const fetch_t *fetch)
{
    return (oai_request_t){
        .verb = OAI_GET_RECORD, .identifier = fetch->identifier, .prefix = fetch->format->prefix};
}

static oai_answer_t ask_in(fetch_t *fetch, const oai_format_t *format, apr_pool_t *pool)
{
    fetch->format = format;
    fetch->has_come = fetch->is_deleted = false;
    const oai_request_t request = request_of(fetch);
    return endpoint_ask(fetch->fetcher->holdings->endpoint, &request,
                        (oai_sink_t){take_fetched, fetch}, pool);
}

/* Some endpoints list the identifiers of all their records, whatever the format. But after a broken
 * page, that answer is more likely the fault of the record. */
static bool says_other_format(const fetcher_t *fetcher, const oai_answer_t *answer)
{
    return answer->error == OAI_CANNOT_DISSEMINATE_FORMAT && !fetcher->has_gaps;
}

/* The chosen format always comes first, so that a record never falls back by accident. */
static oai_answer_t ask_for(fetch_t *fetch, apr_pool_t *pool)
{
    fetcher_t *fetcher = fetch->fetcher;
    holding_t *holding = fetch->holding;
    oai_answer_t answer = ask_in(fetch, &fetcher->plan->format, pool);
    const bool is_lacking = holding->has_format ? says_other_format(fetcher, &answer)
                                                : fetch->is_deleted || says_gone(&answer);
    if (is_lacking && fetcher->plan->has_fallback) {
        const bool was_written = holding->is_written;
        answer = ask_in(fetch, oai_dc_format, pool);
        fetcher->in_fallback += holding->is_written && !was_written;
    }
    return answer;
}

bool fetch_record(fetcher_t *fetcher, holding_t *holding, const char *identifier, apr_pool_t *pool)
{
    holdings_t *holdings = fetcher->holdings;
    endpoint_t *endpoint = holdings->endpoint;
    fetch_t fetch = {.fetcher = fetcher, .holding = holding, .identifier = identifier};
    const oai_answer_t answer = ask_for(&fetch, pool);
    fetcher->unanswered = answer.shape == OAI_FOREIGN ? fetcher->unanswered + 1 : 0;
    if (endpoint->failure || fetch.has_come) {
        return !endpoint->failure;
    }
    if (fetcher->unanswered >= MOST_UNANSWERED) {
        const oai_request_t request = request_of(&fetch);
        return endpoint_fail(endpoint, &request, answer.fault);
    }
    /* Where a list has just named the record, the endpoint contradicts itself. */
    if (says_gone(&answer) && !holding->is_listed) {
        const oai_item_t gone = {.identifier = identifier, .is_deleted = true};
        return holdings_take(holdings, holding, &gone, NULL, pool);
    }
    if (says_other_format(fetcher, &answer) && !holding->is_held) {
        holding->is_settled = true;
        return true;
    }
    holdings_fail(holdings, holding, identifier,
                  answer.fault ? answer.fault : "GetRecord does not give this record", pool);
    return true;
}
