/* A record in the format oai_dc. `page` is the address of its page, and `pool` is for scratch. */
#ifndef MLR_INDEX_PROVIDER_OAI_DC_H
#define MLR_INDEX_PROVIDER_OAI_DC_H

#include "convert/stored.h"
#include "util/buffer.h"

/* It adds nothing if the record cannot be converted. */
mlr_result_t oai_dc_add(buffer_t *out, const mlr_document_t *document,
                        const stored_record_t *stored, const char *page, apr_pool_t *pool);

/* For such a record, since the protocol demands this format of each. `title` may be NULL. */
void oai_dc_add_title(buffer_t *out, const char *title, const char *page, apr_pool_t *pool);

#endif
