/* Tells a job from the body at which somebody has it. */
#ifndef MLR_VALUE_JOB_TITLE_H
#define MLR_VALUE_JOB_TITLE_H

#include <apr_pools.h>

/* Either may be NULL. */
typedef struct {
    const char *job_title;
    const char *body;
} position_t;

/* Reads an affiliation such as "Senior Lecturer", "Professeure de chimie, Université de Wexmoor" or
 * "Librarian at Wexmoor College". "Office of the President" and "Student Union" are bodies. Without
 * a job title, `body` is the argument itself, which may be NULL. */
position_t position_read(apr_pool_t *pool, const char *text);

#endif
