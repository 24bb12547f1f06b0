/* Finds the words of a text that a search has matched. */
#ifndef MLR_SITE_MARKS_H
#define MLR_SITE_MARKS_H

#include "mlr_site.h"
#include "util/words.h"

/* Moves to the next such word. False if there is none, or if `results` is NULL. */
bool marks_next(const mlr_results_t *results, words_t *word);

/* The text from a little before its first such word; NULL if its start will do. */
const char *marks_passage(apr_pool_t *pool, const mlr_results_t *results, const char *text);

#endif
