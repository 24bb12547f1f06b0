/* An address that stands for one record of an OAI-PMH endpoint, as conf/get-record.conf makes it.
 * Its client knows nothing of the protocol, and expects what any other address would give. */
#ifndef MOD_MLR_GET_RECORD_H
#define MOD_MLR_GET_RECORD_H

#include "reply/reply.h"

/* Whether the server has rewritten the request to GetRecord, and the client has not asked so. */
bool get_record_is_behind(const request_rec *r);

/* If the endpoint's answer says that the record is unknown or deleted, this makes a 404 or a 410
 * and returns true. */
bool get_record_reply_if_missing(request_rec *r, const mlr_document_t *answer, reply_t *reply);

#endif
