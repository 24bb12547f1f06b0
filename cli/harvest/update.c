/* ListRecords brings the records. ListIdentifiers and GetRecord make up for what it left out, and
 * for the records that are only to be had in oai_dc. Deletions come last, when all else is known.
 */
#include "update.h"

#include "fetch.h"
#include "listing.h"
#include "terminal.h"
#include "util/pool.h"

typedef struct {
    holdings_t *holdings;
    const plan_t *plan;
    fetcher_t fetcher;
    bool wants_held;  /* in a list of identifiers, even a record that has a file is fetched */
    size_t in_format; /* the records that were listed in the chosen format, and not as deleted */
} update_t;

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

static holding_t *note_in_format(update_t *update, const oai_item_t *item, apr_pool_t *pool)
{
    holding_t *holding = note_listed(update, item, pool);
    if (holding) {
        update->in_format += (size_t)!item->is_deleted - (size_t)holding->has_format;
        holding->has_format = !item->is_deleted;
    }
    return holding;
}

static bool take_record(void *baton, const oai_item_t *record, apr_pool_t *pool)
{
    update_t *update = baton;
    holding_t *holding = note_in_format(update, record, pool);
    return !holding ||
           holdings_take(update->holdings, holding, record, update->plan->format.namespace, pool);
}

/* Whether the folder has what a list's header promises. */
static bool is_in_step(const update_t *update, const holding_t *holding)
{
    return holding->is_held && !holding->is_doomed && !update->wants_held;
}

static bool take_header(void *baton, const oai_item_t *header, apr_pool_t *pool)
{
    update_t *update = baton;
    holding_t *holding = note_in_format(update, header, pool);
    if (holding && header->is_deleted) {
        return holdings_take(update->holdings, holding, header, NULL, pool);
    }
    if (!holding || (holding->is_settled && !holding->is_doomed) || is_in_step(update, holding)) {
        return true;
    }
    return fetch_record(&update->fetcher, holding, header->identifier, pool);
}

/* A record that is deleted in the chosen format may live on in oai_dc. */
static bool take_header_in_fallback(void *baton, const oai_item_t *header, apr_pool_t *pool)
{
    update_t *update = baton;
    holding_t *holding = note_listed(update, header, pool);
    if (!holding || holding->has_failed || (holding->has_format && holding->is_settled)) {
        return true;
    }
    const bool is_wanted =
        header->is_deleted ? holding->is_held && !holding->is_doomed : !is_in_step(update, holding);
    return !is_wanted || fetch_record(&update->fetcher, holding, header->identifier, pool);
}

static listing_outcome_t follow(update_t *update, oai_verb_t verb, const char *from)
{
    const plan_t *plan = update->plan;
    const oai_request_t request = {
        .verb = verb, .prefix = plan->format.prefix, .set = plan->set, .from = from};
    const oai_sink_t sink = {verb == OAI_LIST_RECORDS ? take_record : take_header, update};
    return listing_follow(update->holdings->endpoint, request, sink);
}

/* A whole list is not read if the chosen format has named as many records. */
static bool follow_fallback(update_t *update, const char *from)
{
    const plan_t *plan = update->plan;
    if (!plan->has_fallback || (!from && plan->all_records <= update->in_format)) {
        return true;
    }
    const oai_request_t request = {.verb = OAI_LIST_IDENTIFIERS,
                                   .prefix = oai_dc_format->prefix,
                                   .set = plan->set,
                                   .from = from};
    const oai_sink_t sink = {take_header_in_fallback, update};
    return listing_follow(update->holdings->endpoint, request, sink) != LISTING_FAILED;
}

static bool take_changes(update_t *update)
{
    const char *from = update->plan->from;
    listing_outcome_t outcome = follow(update, OAI_LIST_RECORDS, from);
    update->fetcher.has_gaps = outcome == LISTING_HAS_GAPS;
    update->wants_held = true;
    if (update->fetcher.has_gaps || outcome == LISTING_IS_SHORT) {
        outcome = follow(update, OAI_LIST_IDENTIFIERS, from);
    }
    const bool is_done = outcome != LISTING_FAILED && follow_fallback(update, from);
    update->wants_held = false;
    return is_done;
}

static bool compare(update_t *update)
{
    const plan_t *plan = update->plan;
    if (!plan_sees_whole_list(plan)) {
        return true;
    }
    if (plan->from && (follow(update, OAI_LIST_IDENTIFIERS, NULL) == LISTING_FAILED ||
                       !follow_fallback(update, NULL))) {
        return false;
    }
    return holdings_find_unlisted(update->holdings);
}

/* One that a whole list leaves out is treated like any other that is missing from it. */
static bool retry_failures(update_t *update, apr_pool_t *scratch)
{
    FOR_EACH (const harvest_failure_t, failure, &update->plan->earlier_failures) {
        holding_t *holding = holdings_find(update->holdings, failure->identifier);
        if (holding->is_settled || (plan_sees_whole_list(update->plan) && !holding->is_listed)) {
            continue;
        }
        apr_pool_clear(scratch);
        update->fetcher.unanswered = 0; /* these are known to fail on their own */
        if (!fetch_record(&update->fetcher, holding, failure->identifier, scratch)) {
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
            fetch_record(&update->fetcher, holding, identifier, scratch);
        }
    }
    return !holdings->endpoint->failure;
}

static void tell_of_fallback(const update_t *update, apr_pool_t *pool)
{
    if (update->fetcher.in_fallback > 0) {
        terminal_say(pool, update->plan->format.prefix,
                     pool_printf(pool, "records that lack this format, and came as %s: %s",
                                 oai_dc_format->prefix,
                                 pool_number(pool, update->fetcher.in_fallback)));
    }
}

bool update_holdings(holdings_t *holdings, const plan_t *plan)
{
    update_t update = {
        .holdings = holdings, .plan = plan, .fetcher = {.holdings = holdings, .plan = plan}};
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, holdings->endpoint->pool);
    const bool is_done = take_changes(&update) && compare(&update) &&
                         retry_failures(&update, scratch) &&
                         holdings_guard(holdings, plan->deletions) &&
                         confirm_leaving(&update, scratch) && holdings_delete_doomed(holdings);
    tell_of_fallback(&update, scratch);
    return is_done;
}
