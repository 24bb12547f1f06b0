/* ListRecords brings the records. ListIdentifiers and GetRecord make up for what it left out, and
 * deletions come last, when all else is known. */
#include "update.h"

#include "listing.h"
#include "util/pool.h"
#include "util/text.h"

/* After so many in a row, it is the endpoint that has failed, and not its records. */
enum { MOST_UNANSWERED = 10 };

typedef struct {
    holdings_t *holdings;
    const plan_t *plan;
    bool wants_held; /* in a list of identifiers, even a record that has a file is fetched */
    bool has_gaps;
    size_t unanswered;
} update_t;

typedef struct {
    update_t *update;
    holding_t *holding;
    const char *identifier;
    bool has_come;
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
    const char *set = fetch->update->plan->set;
    oai_item_t record = *item;
    record.is_deleted |= set && !fetch->holding->is_listed && !is_in_set(item, set);
    return holdings_take(fetch->update->holdings, fetch->holding, &record, pool);
}

static bool says_gone(const oai_answer_t *answer)
{
    return answer->shape == OAI_WHOLE && (answer->error == OAI_ID_DOES_NOT_EXIST ||
                                          answer->error == OAI_CANNOT_DISSEMINATE_FORMAT);
}

static bool fetch_record(update_t *update, holding_t *holding, const char *identifier,
                         apr_pool_t *pool)
{
    holdings_t *holdings = update->holdings;
    endpoint_t *endpoint = holdings->endpoint;
    fetch_t fetch = {update, holding, identifier, false};
    const oai_request_t request = {
        .verb = OAI_GET_RECORD, .identifier = identifier, .prefix = update->plan->prefix};
    const oai_answer_t answer =
        endpoint_ask(endpoint, &request, (oai_sink_t){take_fetched, &fetch}, pool);
    update->unanswered = answer.shape == OAI_FOREIGN ? update->unanswered + 1 : 0;
    if (endpoint->failure || fetch.has_come) {
        return !endpoint->failure;
    }
    if (update->unanswered >= MOST_UNANSWERED) {
        return endpoint_fail(endpoint, &request, answer.fault);
    }
    /* Where a list has just named the record, the endpoint contradicts itself. */
    if (says_gone(&answer) && !holding->is_listed) {
        const oai_item_t gone = {.identifier = identifier, .is_deleted = true};
        return holdings_take(holdings, holding, &gone, pool);
    }
    /* Some endpoints list the identifiers of all their records, whatever the format. */
    if (answer.error == OAI_CANNOT_DISSEMINATE_FORMAT && !holding->is_held && !update->has_gaps) {
        holding->is_settled = true;
        holdings->not_in_format++;
        return true;
    }
    holdings_fail(holdings, holding, identifier,
                  answer.fault ? answer.fault : "GetRecord does not give this record", pool);
    return true;
}

/* NULL for an item without an identifier. All such count as one failure. */
static holding_t *note_listed(const update_t *update, const oai_item_t *item, apr_pool_t *pool)
{
    holding_t *holding = holdings_find(update->holdings, item->identifier ? item->identifier : "");
    if (!item->identifier) {
        holdings_fail(update->holdings, holding, NULL, "a record has no identifier", pool);
        return NULL;
    }
    holding->is_listed = true;
    return holding;
}

static bool take_record(void *baton, const oai_item_t *record, apr_pool_t *pool)
{
    const update_t *update = baton;
    holding_t *holding = note_listed(update, record, pool);
    return !holding || holdings_take(update->holdings, holding, record, pool);
}

static bool take_header(void *baton, const oai_item_t *header, apr_pool_t *pool)
{
    update_t *update = baton;
    holding_t *holding = note_listed(update, header, pool);
    if (holding && header->is_deleted) {
        return holdings_take(update->holdings, holding, header, pool);
    }
    if (!holding || (holding->is_settled && !holding->is_doomed) ||
        (holding->is_held && !holding->is_doomed && !update->wants_held)) {
        return true;
    }
    return fetch_record(update, holding, header->identifier, pool);
}

static listing_outcome_t follow(update_t *update, oai_verb_t verb, const char *from)
{
    const plan_t *plan = update->plan;
    const oai_request_t request = {
        .verb = verb, .prefix = plan->prefix, .set = plan->set, .from = from};
    const oai_sink_t sink = {verb == OAI_LIST_RECORDS ? take_record : take_header, update};
    return listing_follow(update->holdings->endpoint, request, sink);
}

static bool take_changes(update_t *update)
{
    const char *from = update->plan->from;
    listing_outcome_t outcome = follow(update, OAI_LIST_RECORDS, from);
    update->has_gaps = outcome == LISTING_HAS_GAPS;
    if (update->has_gaps || outcome == LISTING_IS_SHORT) {
        update->wants_held = true;
        outcome = follow(update, OAI_LIST_IDENTIFIERS, from);
        update->wants_held = false;
    }
    return outcome != LISTING_FAILED;
}

static bool sees_whole_list(const plan_t *plan)
{
    return !plan->from || plan->must_compare;
}

static bool compare(update_t *update)
{
    const plan_t *plan = update->plan;
    if (!sees_whole_list(plan)) {
        return true;
    }
    if (plan->from && follow(update, OAI_LIST_IDENTIFIERS, NULL) == LISTING_FAILED) {
        return false;
    }
    return holdings_find_unlisted(update->holdings);
}

/* One that a whole list leaves out is treated like any other that is missing from it. */
static bool retry_failures(update_t *update, apr_pool_t *scratch)
{
    FOR_EACH (const harvest_failure_t, failure, &update->plan->earlier_failures) {
        holding_t *holding = holdings_find(update->holdings, failure->identifier);
        if (holding->is_settled || (sees_whole_list(update->plan) && !holding->is_listed)) {
            continue;
        }
        apr_pool_clear(scratch);
        update->unanswered = 0; /* these are known to fail on their own */
        if (!fetch_record(update, holding, failure->identifier, scratch)) {
            return false;
        }
    }
    return true;
}

/* A list that changes while it is read can skip a record, so absence from it proves nothing. */
static bool confirm_leaving(update_t *update, apr_pool_t *scratch)
{
    const holdings_t *holdings = update->holdings;
    for (size_t i = 0; i < holdings->leaving.count && !holdings->endpoint->failure; i++) {
        holding_t *holding = holdings->leaving.items[i];
        apr_pool_clear(scratch);
        const char *identifier =
            holding->is_settled ? NULL : holdings_identifier_in(holdings, holding->name, scratch);
        if (identifier) {
            fetch_record(update, holding, identifier, scratch);
        }
    }
    return !holdings->endpoint->failure;
}

bool update_holdings(holdings_t *holdings, const plan_t *plan)
{
    update_t update = {.holdings = holdings, .plan = plan};
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, holdings->endpoint->pool);
    return take_changes(&update) && compare(&update) && retry_failures(&update, scratch) &&
           holdings_guard(holdings, plan->deletions) && confirm_leaving(&update, scratch) &&
           holdings_delete_doomed(holdings);
}
