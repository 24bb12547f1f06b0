/* Writes the messages, and words the line of progress. */
#include "terminal.h"

#include <stdio.h>

#include "util/text.h"

enum { LONGEST_PRINTED = 1000 };

const char *printable(apr_pool_t *pool, const char *text)
{
    const char *line = text_excerpt(pool, text, LONGEST_PRINTED);
    return line ? line : "";
}

void terminal_say(apr_pool_t *pool, const char *subject, const char *message)
{
    progress_erase();
    fprintf(stderr, PROGRAM ": %s%s%s\n", printable(pool, subject), subject ? ": " : "",
            printable(pool, message));
}

void terminal_show_progress(const char *verb, size_t done, size_t total)
{
    if (total >= done) {
        progress_show("%s: %zu of %zu", verb, done, total);
    } else {
        progress_show("%s: %zu", verb, done);
    }
}
