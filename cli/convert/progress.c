/* Draws and erases the progress line on standard error. */
#include "progress.h"

#include <stdio.h>
#include <unistd.h>

/* Returns to the start of the line, and erases it (ECMA-48, 8.3.41). */
#define ERASE_LINE "\r\033[K"

enum { INTERVAL = APR_USEC_PER_SEC / 5 };

progress_t progress_make(void)
{
    return (progress_t){.is_wanted = isatty(STDERR_FILENO) && !isatty(STDOUT_FILENO)};
}

void progress_update(progress_t *progress, size_t files, size_t records)
{
    if (progress->is_wanted && apr_time_now() >= progress->next_update) {
        fprintf(stderr, ERASE_LINE "Files: %zu, records: %zu", files, records);
        progress->is_shown = true;
        progress->next_update = apr_time_now() + INTERVAL;
    }
}

void progress_erase(progress_t *progress)
{
    if (progress->is_shown) {
        fputs(ERASE_LINE, stderr);
        progress->is_shown = false;
    }
}

void progress_erase_any(void)
{
    if (progress_make().is_wanted) {
        fputs(ERASE_LINE, stderr);
    }
}
