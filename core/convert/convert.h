/* Conversion, as the rest of the core uses it. mlr.h has mlr_convert(). */
#ifndef MLR_CONVERT_CONVERT_H
#define MLR_CONVERT_CONVERT_H

#include "convert/stored.h"

/* mlr_convert() for one record of the document, whose bytes are not read. */
mlr_result_t convert_stored(mlr_writer_t *writer, const mlr_document_t *document,
                            const stored_record_t *stored, apr_pool_t *pool);

#endif
