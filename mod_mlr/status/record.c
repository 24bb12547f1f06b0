/* The file is read as a refresh reads it, so the notes are those that the report counts. */
#include "status/record.h"

#include "access/gate.h"
#include "limits/memory.h"

bool record_review(request_rec *r, request_rec *top, mlr_overview_t *overview)
{
    gate_t gate = {.r = top};
    const mlr_gate_t asker = gate_for_index(&gate);
    mlr_indexed_file_t file;
    if (asker.look_up(asker.baton, overview->file, &file) != MLR_SERVED) {
        return false;
    }
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, r->pool);
    mlr_document_t document = file.document;
    if (apr_file_open(&document.file, gate.found->filename, APR_FOPEN_READ, APR_OS_DEFAULT,
                      scratch) != APR_SUCCESS) {
        return false;
    }
    if (overview->position > 0) {
        document.record = apr_psprintf(r->pool, "%" APR_SIZE_T_FMT, overview->position);
    }
    const char *url = apr_pstrcat(r->pool, overview->index_url,
                                  mlr_url_escape_path(r->pool, overview->file), NULL);
    url = mlr_url_check(r->pool, url);
    document.url = url ? url : document.url;
    mlr_review_t *review = mlr_review_begin(r->pool, &document);
    mlr_review_end(review, &document, NULL, overview->visitor, scratch);
    overview->review = review;
    apr_pool_destroy(scratch);
    memory_give_back_if_large(r, document.length);
    return true;
}
