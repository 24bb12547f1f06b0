/* Converts a document that a client has sent, whether posted or pasted into the form. */
#ifndef MOD_MLR_CONVERT_H
#define MOD_MLR_CONVERT_H

#include "http/module.h"

typedef struct {
    mlr_writer_t *writer;
    mlr_result_t result;
    int status; /* of HTTP */
} conversion_t;

/* Sets the document's URL and options. It has no address, so it is named by its content. */
conversion_t convert_upload(request_rec *r, mlr_document_t *document, const mlr_format_t *format);

#endif
