/* Takes what the finder finds, reads each record under the budget, and sums up what went wrong. */
#include "convert/records.h"

#include "convert/allowance.h"
#include "convert/contents.h"
#include "options/options.h"
#include "options/tables.h"
#include "util/pool.h"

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

static void hand_over(void *baton)
{
    record_loop_t *loop = baton;
    loop->take(loop->baton, reading_record(&loop->reading, loop->found));
}

/* A record before the one that is wanted is read, since it may take a name that the other would
 * otherwise have. */
static void pass_over(void *baton)
{
    const record_loop_t *loop = baton;
    reading_t silent = loop->reading;
    silent.notes = (mlr_note_sink_t){0};
    reading_record(&silent, loop->found);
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

    /* A stored record may hold others, which are stored by themselves. */
    const size_t wanted = loop->stored ? 1 : loop->document->position;
    const char *refusal = NULL;
    if (loop->position < wanted) {
        budget_run(pass_over, loop);
    } else if (wanted == 0 || loop->position == wanted) {
        const budget_status_t status = budget_run(hand_over, loop);
        if (status != BUDGET_KEPT) {
            note_excess(loop, status, found->line);
            loop->records_lost++;
        }
        if (loop->after) {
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

mlr_result_t records_each(record_loop_t *loop, apr_pool_t *pool)
{
    bool has_system_failed = false;
    loop->reading = reading_begin(loop->document, loop->stored, pool);
    loop->reading.source.has_system_failed = &has_system_failed;
    loop->budget = allowance_budget(loop->document->options, loop->document->length);
    budget_begin(&loop->budget);
    mlr_result_t result = find_records(loop);
    budget_end();
    loop->reading.source.has_system_failed = NULL;

    result.size = loop->reading.size;
    result.lacks_position = loop->document->position > loop->position;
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
