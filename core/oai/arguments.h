/* Reads the arguments that a repository is sent, and checks them against the protocol. */
#ifndef MLR_OAI_ARGUMENTS_H
#define MLR_OAI_ARGUMENTS_H

#include <stdbool.h>
#include <stdint.h>

#include "oai/request.h"

typedef struct {
    oai_error_t error;
    const char *message;
} oai_refusal_t;

/* `form` is a query or a posted form, of any bytes. Unless the request is refused, with badVerb or
 * badArgument, each of its texts is fit for XML. */
oai_refusal_t oai_arguments_read(apr_pool_t *pool, const char *form, oai_request_t *request);

/* Whether the form has an argument with one of the protocol's names. */
bool oai_arguments_are_in(const char *form);

/* The first and the last second since 1970 that a request which was not refused asks for. */
int64_t oai_first_second(const oai_request_t *request);
int64_t oai_last_second(const oai_request_t *request);

#endif
