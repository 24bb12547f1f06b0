/* Splits a vCard into its logical lines, however it was folded, indented or run together. */
#ifndef MLR_VCARD_LINES_H
#define MLR_VCARD_LINES_H

#include <stdbool.h>

#include "util/list.h"

/* The lines are copies, which their reader may cut up in place. */
typedef LIST_OF(char) vcard_line_list_t;

typedef struct {
    vcard_line_list_t lines; /* none if the text is no vCard */
    bool was_run_on;         /* its properties were not on lines of their own */
} vcard_lines_t;

vcard_lines_t vcard_split(apr_pool_t *pool, const char *text);

#endif
