/* Tables that give one text for another. */
#ifndef MLR_UTIL_CORRESPONDENCE_H
#define MLR_UTIL_CORRESPONDENCE_H

#include "util/text.h"

/* A table ends with a row of NULLs. */
typedef struct {
    const char *from;
    const char *to;
} correspondence_t;

/* NULL for what the table does not hold, and for NULL. */
static inline const char *correspondence_find(const correspondence_t *table, const char *from)
{
    while (table->from && !text_equals(table->from, from)) {
        table++;
    }
    return table->to;
}

#endif
