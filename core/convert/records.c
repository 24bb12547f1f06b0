/* Takes what the finder finds, reads each record under the budget, and sums up what went wrong. */
#include "convert/records.h"

#include "convert/allowance.h"
#include "convert/contents.h"
#include "options/options.h"
#include "options/tables.h"
#include "util/pool.h"
#include "util/scan.h"

/* A longer identifier would make an address that servers refuse. */
enum { LONGEST_ADDRESS = 500 };

const mlr_profile_t *profile_for(const mlr_document_t *document, unsigned kinds)
{
    const mlr_profile_list_t *offered = &document->options->profiles;
    FOR_EACH (const mlr_profile_t, wanted, &document->wanted_profiles) {
        if ((kinds_of_profile(wanted) & kinds) && LIST_HOLDS(offered, wanted)) {
            return wanted;
        }
    }
    FOR_EACH (const mlr_profile_t, profile, offered) {
        if (kinds_of_profile(profile) & kinds) {
            return profile;
        }
    }
    return offered->items[0];
}

static void note_excess(record_loop_t *loop, budget_status_t status, int line)
{
    if (loop->limit_passed == BUDGET_KEPT) {
        loop->limit_passed = status;
        loop->excess.line = line;
        loop->excess.member = loop->reading.member;
    }
}

static const char *claim_address(record_loop_t *loop, const record_t *record)
{
    apr_pool_t *pool = loop->reading.pool;
    const char *identifier = record->header ? record->header->identifier : record->identifier;
    if (!loop->addresses) {
        loop->addresses = apr_hash_make(pool);
    }
    if (!identifier || strlen(identifier) > LONGEST_ADDRESS ||
        apr_hash_get(loop->addresses, identifier, APR_HASH_KEY_STRING)) {
        return pool_number(record->pool, loop->position);
    }
    apr_hash_set(loop->addresses, pool_strdup(pool, identifier), APR_HASH_KEY_STRING, "");
    return pool_strcat(record->pool, "id-", identifier, NULL);
}

const char *records_address(record_loop_t *loop, const record_t *record)
{
    if (loop->addressed != loop->position) {
        loop->address = claim_address(loop, record);
        loop->addressed = loop->position;
    }
    return loop->address;
}

void records_skip_rest(record_loop_t *loop)
{
    loop->wants_one = true;
    loop->is_taken = true;
}

/* 0 if the one record that is wanted is named by its identifier. A stored record may hold others,
 * which are stored by themselves. */
static size_t wanted_position(const record_loop_t *loop)
{
    const char *at = loop->stored ? "1" : loop->document->record;
    int position = 0;
    return scan_number(&at, 1, 9, &position) && *at == '\0' ? (size_t)position : 0;
}

/* The records before the one that is wanted are read too, since they may take a name that it would
 * otherwise have. They make no notes, and so none are made while an identifier is looked for. */
static void hand_over(void *baton)
{
    record_loop_t *loop = baton;
    if (!loop->wants_one || loop->position == wanted_position(loop)) {
        loop->is_taken = true;
        loop->take(loop->baton, reading_record(&loop->reading, loop->found));
        return;
    }
    reading_t silent = loop->reading;
    silent.notes = (mlr_note_sink_t){0};
    const record_t *record = reading_record(&silent, loop->found);
    if (text_equals(records_address(loop, record), loop->document->record)) {
        loop->is_taken = true;
        loop->take(loop->baton, record);
    }
}

static const char *take_found(void *baton, const xml_found_t *found)
{
    record_loop_t *loop = baton;
    if (loop->checks_first && !loop->has_begun && !found->is_last) {
        const xml_search_t search = reading_search(&loop->reading);
        loop->check = contents_find(&loop->reading, &search);
    }
    loop->has_begun = true;
    if (loop->check.error) {
        return loop->check.error;
    }
    loop->found = found;
    loop->position++;
    const char *refusal = NULL;
    if (!loop->wants_one || !loop->is_taken) {
        const budget_status_t status = budget_run(hand_over, loop);
        const bool is_wanted = !loop->wants_one || loop->is_taken;
        if (is_wanted && status != BUDGET_KEPT) {
            note_excess(loop, status, found->line);
            loop->records_lost++;
        }
        if (is_wanted && loop->after) {
            refusal = loop->after(loop->baton, status == BUDGET_KEPT);
        }
    }
    return budget_status() == BUDGET_KEPT ? refusal : "over the budget";
}

static mlr_result_t find_records(record_loop_t *loop)
{
    const mlr_result_t opened = contents_open(&loop->reading, &loop->budget);
    if (opened.status != MLR_OK) {
        return opened;
    }
    loop->size = loop->reading.size;
    xml_search_t search = reading_search(&loop->reading);
    search.copies_xml = loop->copies_xml;
    search.notes = loop->reading.notes;
    search.take = take_found;
    search.baton = loop;
    xml_outcome_t outcome = contents_find(&loop->reading, &search);
    if (loop->check.error) {
        outcome = loop->check;
    }
    if (outcome.error && outcome.is_ours && !outcome.is_too_large) {
        note_excess(loop, budget_status(), outcome.error_line);
    }
    return reading_result(&loop->reading, &outcome);
}

/* Says what is missing, where that is more than the one record that is named. */
static const char *explain_excess(const record_loop_t *loop, bool has_stopped)
{
    apr_pool_t *pool = loop->reading.pool;
    const char *cause =
        allowance_explain(pool, loop->document->options, loop->reading.size, loop->limit_passed);
    if (loop->checks_first && has_stopped) {
        return pool_strcat(pool, cause, "; the rest of the document is left out", NULL);
    }
    if (loop->records_lost > 1) {
        return pool_printf(pool, "%s; %" APR_SIZE_T_FMT " records are left out", cause,
                           loop->records_lost);
    }
    return cause;
}

/* MLR's specification has a place for contact details, so by default its two editions keep them. */
static unsigned kinds_in_mlr(const mlr_document_t *document)
{
    unsigned kinds = 0;
    for (unsigned i = 0; record_kinds[i]; i++) {
        const unsigned profile = profile_for(document, 1U << i)->id;
        if (profile == PROFILE_MLR || profile == PROFILE_MLR_2015) {
            kinds |= 1U << i;
        }
    }
    return kinds;
}

mlr_result_t records_each(record_loop_t *loop, apr_pool_t *pool)
{
    bool has_system_failed = false;
    loop->wants_one = loop->stored || loop->document->record;
    loop->reading = reading_begin(loop->document, loop->stored, pool);
    if (loop->is_for_rdf) {
        loop->reading.kinds_in_mlr = kinds_in_mlr(loop->document);
    }
    loop->reading.source.has_system_failed = &has_system_failed;
    loop->budget = allowance_budget(loop->document->options, loop->document->length);
    budget_begin(&loop->budget);
    mlr_result_t result = find_records(loop);
    budget_end();
    loop->reading.source.has_system_failed = NULL;

    result.size = loop->reading.size;
    result.lacks_record = loop->wants_one && !loop->is_taken;
    result.is_transient =
        result.status == MLR_OVER_BUDGET || (result.status != MLR_OK && has_system_failed);
    if (loop->limit_passed != BUDGET_KEPT) {
        result.detail = explain_excess(loop, result.detail != NULL);
        result.status = MLR_OVER_BUDGET;
        result.line = loop->excess.line;
        result.member = loop->excess.member;
        result.is_transient |=
            loop->limit_passed == BUDGET_OVER_TIME || loop->limit_passed == BUDGET_OUT_OF_MEMORY;
    }
    return result;
}
