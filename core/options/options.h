/* The options, as the rest of the core reads them. */
#ifndef MLR_OPTIONS_OPTIONS_H
#define MLR_OPTIONS_OPTIONS_H

#include <stdint.h>

#include "mlr.h"
#include "record/settings.h"

struct mlr_options {
    const mlr_front_end_t *front_end;
    settings_t settings;
    mlr_format_list_t formats; /* neither is empty */
    mlr_profile_list_t profiles;
    size_t max_size;
    const char *record_url;
    const char *contact; /* no graph has it, so it is not among the settings */

    /* For merging. */
    unsigned given;            /* a bit for each mlr_option_t that was set */
    unsigned identity_decided; /* the strategies that were named, or all */
};

/* A number that changes with whatever in the options can change a graph, the content of vocabulary
 * files included. It is the same in every process, and cheap enough to ask for each file. */
uint64_t options_fingerprint(const mlr_options_t *options);

#endif
