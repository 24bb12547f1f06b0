/* Converts inputs on several threads, and delivers them in their order on the calling one. */
#ifndef MLR_CLI_JOBS_H
#define MLR_CLI_JOBS_H

#include "inputs.h"

typedef struct jobs jobs_t;

/* Is called when it is an input's turn. `ahead`, if any, stands for the input's document.
 * False stops the run. `pool` is cleared afterwards. */
typedef bool jobs_deliver_t(void *baton, const input_t *input, const mlr_ahead_t *ahead,
                            apr_pool_t *pool);

/* `count` includes the calling thread, and 0 means one for each core that the process may run on.
 * Fewer are used if the system has no more threads to give. */
jobs_t *jobs_new(apr_pool_t *pool, size_t count, const mlr_writer_t *writer,
                 jobs_deliver_t *deliver, void *baton);

/* Takes the next input, and may deliver some. False once a delivery has stopped the run. */
bool jobs_add(jobs_t *jobs, const input_t *input, apr_pool_t *pool);

/* Writes the output of the remaining jobs, and ends the threads. */
void jobs_finish(jobs_t *jobs);

#endif
