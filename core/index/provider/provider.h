/* What the parts of a repository share while it makes one answer. */
#ifndef MLR_INDEX_PROVIDER_PROVIDER_H
#define MLR_INDEX_PROVIDER_PROVIDER_H

#include "index/store/database.h"
#include "oai/response.h"

enum { ITEMS_ON_A_PAGE = 250, SECONDS_FOR_AN_ANSWER = 20 };

typedef struct {
    index_t *db;
    const mlr_oai_request_t *asked;
    oai_request_t request;
    oai_response_t response;
    apr_pool_t *scratch; /* cleared after each record or set */

    size_t xml_read;      /* the bytes of the records so far */
    int64_t owed;         /* as in oai_token_t */
    const char *withheld; /* as in mlr_oai_answer_t */

    /* The gate's latest answer. */
    int64_t file_id;
    mlr_access_t access;
    mlr_indexed_file_t file;
    int64_t settings; /* the digest of that file's, or 0 */

    /* Most items of a page have the datestamp of the one before. */
    int64_t revision;
    int64_t time;
    const char *datestamp;
} provider_t;

#endif
