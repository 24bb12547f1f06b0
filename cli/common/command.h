/* What the two commands share: how they start and end, and their line of progress. */
#ifndef MLR_CLI_COMMAND_H
#define MLR_CLI_COMMAND_H

#include <apr_pools.h>

/* Initialises APR and the core, and returns the pool that all others are to descend from. When
 * memory runs out, the command says so under this name and exits. */
apr_pool_t *command_begin(const char *name);

/* Each ends the command: the second with the status for wrong usage, after pointing to --help. */
_Noreturn void command_answer_version(void);
_Noreturn void command_refuse(void);

/* Replaces the line of progress, which shows only if standard error is a terminal. */
void progress_show(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Call before anything else is written to standard error. */
void progress_erase(void);

#endif
