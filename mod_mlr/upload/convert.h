/* Converts a document that a client has sent, whether posted or pasted into the form. */
#ifndef MOD_MLR_CONVERT_H
#define MOD_MLR_CONVERT_H

#include "config/module.h"

enum { USUAL_UPLOAD_SIZE = 2 * 1024 * 1024 };

typedef struct {
    mlr_writer_t *writer;
    int status;        /* of HTTP */
    const char *error; /* unless that is 200 */
    mlr_profile_list_t profiles;
    mlr_review_t *review; /* if there was a reviewer */
} conversion_t;

/* The request's options, in which MLRMaxDocumentSize has the lower default of uploads. */
const mlr_options_t *convert_options(const request_rec *r);

size_t convert_largest_package(const request_rec *r);

/* Gives the document its URL and options. It has no address, so it is named by its content.
 * `reviewer` may be NULL. */
conversion_t convert_upload(request_rec *r, mlr_document_t document, const mlr_format_t *format,
                            const mlr_visitor_t *reviewer);

#endif
