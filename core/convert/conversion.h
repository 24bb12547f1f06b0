/* The state of one document's conversion. */
#ifndef MLR_CONVERT_CONVERSION_H
#define MLR_CONVERT_CONVERSION_H

#include "convert/records.h"
#include "convert/writer.h"

typedef struct {
    mlr_writer_t *writer;
    record_loop_t loop;
    apr_pool_t *pool;
    size_t records;
    unsigned kinds;
    mlr_profile_list_t profiles;
    output_t before; /* the output as it was before the record at hand */
    size_t output_used;
    size_t records_left_out; /* since they have no form in their profile */
    mlr_result_t refusal;    /* of the first of those that is not deleted; else MLR_OK */
    const char *cite_as;
    const char *canonical;
} conversion_t;

#endif
