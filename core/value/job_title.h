/* Tells a job from the body at which somebody has it. */
#ifndef MLR_VALUE_JOB_TITLE_H
#define MLR_VALUE_JOB_TITLE_H

#include <apr_pools.h>

/* Each may be NULL. */
typedef struct {
    const char *job_title;
    const char *body;
    const char *remark; /* what is neither: a degree, "Independent", a web address or a number */
} employment_t;

/* Reads an affiliation such as "Senior Lecturer", "Professeure de chimie, Université de Wexmoor" or
 * "Librarian at Wexmoor College". "Office of the President" and "Student Union" are bodies. Without
 * a job title or a remark, `body` is the argument itself, which may be NULL. */
employment_t employment_read(apr_pool_t *pool, const char *text);

#endif
