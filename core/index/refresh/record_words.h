/* The words by which a record is found. */
#ifndef MLR_INDEX_REFRESH_RECORD_WORDS_H
#define MLR_INDEX_REFRESH_RECORD_WORDS_H

#include "mlr_site.h"
#include "record/summary.h"
#include "util/buffer.h"

/* The buffers hold tokens, as store/tokens.h makes them. */
typedef struct {
    buffer_t titles;
    buffer_t texts;
    const char *title_language; /* of the first title, by the rule for any text */
    bool is_cut;
} record_words_t;

/* The hit is the summary's. */
record_words_t record_words_of(const record_t *record, const summary_t *summary,
                               const mlr_hit_t *hit);

#endif
