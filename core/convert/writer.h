/* The writer, as the rest of the core uses it. */
#ifndef MLR_CONVERT_WRITER_H
#define MLR_CONVERT_WRITER_H

#include "site/output.h"

struct mlr_writer {
    const mlr_format_t *format;
    output_t output;
    page_state_t page; /* if the format is one */
    mlr_sink_t *sink;  /* NULL if the output is held */
    void *baton;
    size_t records;
    bool is_for_one;
    bool hands_on_each_record; /* and does not wait until it has a whole piece */
    bool is_random;
    bool has_failed;
    mlr_document_t source; /* of mlr_convert_whole(), for a page's links */

    /* For held output that is too large for the memory. */
    apr_file_t *file;
    size_t length_of_file;
    uint64_t hash_of_file;
};

/* The result of a conversion whose output cannot be written. */
extern const mlr_result_t writer_failure;

/* Writes a record's sealed graph, or in a page its view, of which only a page needs more than the
 * graph. `is_alone` says that its document has no other. */
void writer_add(mlr_writer_t *writer, const record_view_t *view, bool is_alone);

/* Writes a graph that is made of no record, such as a tombstone or a comment, and drains. A page
 * does not show it. `is_alone` says that nothing else will be written. */
mlr_status_t writer_write_graph(mlr_writer_t *writer, rdf_graph_t *graph, bool is_alone);

/* Undoes all that was written since `before` was copied. Nothing may have been drained since. */
void writer_take_back(mlr_writer_t *writer, const output_t *before);

/* Hands on the output so far, if there is enough of it. It fails once anything has been lost. */
mlr_status_t writer_drain(mlr_writer_t *writer);

#endif
