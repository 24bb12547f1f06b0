/* Writes the messages, and draws and erases the line of progress. */
#include "terminal.h"

#include <stdio.h>
#include <unistd.h>

#include "util/text.h"

/* Returns to the start of the line, and erases it (ECMA-48, 8.3.41). */
#define ERASE_LINE "\r\033[K"

enum { LONGEST_PRINTED = 1000 };

const char *printable(apr_pool_t *pool, const char *text)
{
    const char *line = text_excerpt(pool, text, LONGEST_PRINTED);
    return line ? line : "";
}

void terminal_say(apr_pool_t *pool, const char *subject, const char *message)
{
    terminal_erase_progress();
    fprintf(stderr, PROGRAM ": %s%s%s\n", printable(pool, subject), subject ? ": " : "",
            printable(pool, message));
}

void terminal_show_progress(const char *verb, size_t done, size_t total)
{
    if (!isatty(STDERR_FILENO)) {
        return;
    }
    if (total >= done) {
        fprintf(stderr, ERASE_LINE "%s: %zu of %zu", verb, done, total);
    } else {
        fprintf(stderr, ERASE_LINE "%s: %zu", verb, done);
    }
}

void terminal_erase_progress(void)
{
    if (isatty(STDERR_FILENO)) {
        fputs(ERASE_LINE, stderr);
    }
}
