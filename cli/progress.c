#include "progress.h"

#include <stdio.h>
#include <unistd.h>

enum { INTERVAL = APR_USEC_PER_SEC / 5 };

progress_t progress_make(void)
{
    return (progress_t){.is_wanted = isatty(STDERR_FILENO) && !isatty(STDOUT_FILENO)};
}

void progress_update(progress_t *progress, size_t files, size_t records)
{
    if (progress->is_wanted && apr_time_now() >= progress->next_update) {
        fprintf(stderr, "\r\033[KFiles: %zu, records: %zu", files, records);
        progress->is_shown = true;
        progress->next_update = apr_time_now() + INTERVAL;
    }
}

void progress_erase(progress_t *progress)
{
    if (progress->is_shown) {
        fputs("\r\033[K", stderr);
        progress->is_shown = false;
    }
}
