/* Gathers a document's notes and gaps, and the first record as its page would show it. */
#include "convert/quotation.h"
#include "convert/records.h"
#include "site/output.h"
#include "util/pool.h"

/* For each action, so that many notes of one cannot hide those of another. */
enum { MOST_NOTES = 400 };

enum { LONGEST_PREVIEW = 200 * 1000 };

typedef struct {
    mlr_review_t *review;
    const mlr_visitor_t *visitor;
    bool takes_notes;
    record_loop_t loop;
} reviewer_t;

static void take_note(void *baton, const mlr_note_t *note)
{
    mlr_review_t *review = baton;
    apr_pool_t *pool = review->pool;
    if (review->counts[note->action]++ >= MOST_NOTES) {
        return;
    }
    const mlr_note_t copy = {
        .member = pool_strdup(pool, note->member),
        .line = note->line,
        .element = pool_strdup(pool, note->element),
        .action = note->action,
        .cause = pool_strdup(pool, note->cause),
        .value = pool_strdup(pool, note->value),
    };
    LIST_ADD(pool, &review->notes, pool_memdup(pool, &copy, sizeof copy));
}

static void take_facts(void *baton, const mlr_facts_t *facts)
{
    mlr_review_t *review = baton;
    review->records++;
    review->without_title += !facts->title;
    review->without_license += !facts->has_license;
    review->without_location += !facts->has_location;
}

mlr_review_t *mlr_review_begin(apr_pool_t *pool, mlr_document_t *document)
{
    mlr_review_t *review = pool_calloc(pool, sizeof *review);
    review->pool = pool;
    document->notes = (mlr_note_sink_t){take_note, review};
    document->facts = (mlr_facts_sink_t){take_facts, review};
    return review;
}

static void take_record(void *baton, const record_t *record)
{
    reviewer_t *reviewer = baton;
    record_loop_t *loop = &reviewer->loop;
    mlr_review_t *review = reviewer->review;
    if (reviewer->takes_notes) {
        const char *refusal = NULL;
        record_graph(record, profile_for(loop->document, reading_kind_of(loop->found)), &refusal);
        reading_send_facts(&loop->reading, record);
    }
    const record_view_t view = {.record = record, .summary = record_summary(record)};
    const char *preview = site_preview(record->pool, reviewer->visitor, &view);
    if (preview && strlen(preview) <= LONGEST_PREVIEW) {
        review->preview = pool_strdup(review->pool, preview);
    }
    if (record->kind) {
        records_skip_rest(loop);
    }
}

static void take_failure(mlr_review_t *review, const mlr_result_t *result)
{
    review->preview = NULL;
    review->failure = (mlr_note_t){
        .member = pool_strdup(review->pool, result->member),
        /* What is wrong with the whole document is said of its first line. */
        .line =
            result->status == MLR_NO_RECORD || result->status == MLR_TOO_LARGE ? 0 : result->line,
        .cause = pool_strdup(review->pool, result->detail),
    };
}

void mlr_review_end(mlr_review_t *review, const mlr_document_t *document,
                    const mlr_result_t *result, const mlr_visitor_t *visitor, apr_pool_t *scratch)
{
    mlr_document_t reviewed = *document;
    reviewer_t reviewer = {.review = review, .visitor = visitor, .takes_notes = !result};
    reviewer.loop = (record_loop_t){.document = &reviewed, .take = take_record, .baton = &reviewer};
    mlr_result_t own = {.status = MLR_OK};
    if (result) {
        reviewed.notes = (mlr_note_sink_t){0};
    }
    if (!result || result->status == MLR_OK) {
        own = records_each(&reviewer.loop, scratch);
    }
    result = result ? result : &own;
    if (result->status != MLR_OK) {
        take_failure(review, result);
    }
    quotation_fill(review, document, scratch);
}
