/* The options, as the rest of the core reads them. */
#ifndef MLR_PIPELINE_OPTIONS_H
#define MLR_PIPELINE_OPTIONS_H

#include "mlr.h"
#include "record/settings.h"

struct mlr_options {
    const mlr_front_end_t *front_end;
    settings_t settings;
    const mlr_format_t *const *formats;
    const mlr_profile_t *const *profiles;
    size_t max_size;
    const char *record_url;
    unsigned given;            /* a bit for each mlr_option_t that was set */
    unsigned identity_decided; /* the strategies that were named, or all */
};

/* The kinds of record that a profile fits, as the finder's bits. */
unsigned profile_kinds(const mlr_profile_t *profile);

struct mapping;
struct lom;
struct mods;

typedef struct {
    void (*map_lom)(struct mapping *mapping, const struct lom *lom);
    void (*map_mods)(struct mapping *mapping, const struct mods *mods);
} mappers_t;

extern const mappers_t profile_mappers[];

#endif
