/* One response on its way through the filter: what to make of it, and the RDF or the error. */
#ifndef MOD_MLR_EXCHANGE_H
#define MOD_MLR_EXCHANGE_H

#include "http/intake.h"
#include "http/reply.h"
#include "http/request.h"

typedef struct {
    request_rec *r;
    wish_t wish;
    choice_t choice;
    bool is_file;
    bool hides_conditions; /* from the handler, so they are ours to honour */
    const char *source_type;
    const char *charset;
    intake_t *intake;
    mlr_start_t start;
} exchange_t;

/* Each of these returns why the response is to pass through, or NULL. */

/* Looks at the status and the headers, and chooses. Opens the intake unless the choice is
 * refused. */
const char *exchange_examine(exchange_t *exchange);

/* Looks at the start of the text, until it has seen enough. */
const char *exchange_sniff(exchange_t *exchange);

/* Converts the text. `breach` says why the body did not arrive whole, or is NULL. */
const char *exchange_conclude(exchange_t *exchange, const char *breach, reply_t *reply);

#endif
