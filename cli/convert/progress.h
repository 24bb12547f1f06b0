/* A line on a terminal that counts the files and records so far. */
#ifndef MLR_CLI_PROGRESS_H
#define MLR_CLI_PROGRESS_H

#include <apr_time.h>
#include <stdbool.h>

typedef struct {
    bool is_wanted;
    bool is_shown;
    apr_time_t next_update;
} progress_t;

/* It shows only if standard error is a terminal, and the RDF goes elsewhere. */
progress_t progress_make(void);
void progress_update(progress_t *progress, size_t files, size_t records);

/* Call before anything else is written to standard error. */
void progress_erase(progress_t *progress);

/* The same where the state is out of reach, so that it is unknown whether the line is shown. */
void progress_erase_any(void);

#endif
