/* Defaults and inheritance. */
#include "pipeline/options.h"

#include "util/pool.h"
#include "xml/finder.h"

mlr_options_t *mlr_options_new(apr_pool_t *pool, const mlr_front_end_t *front_end)
{
    list_t formats = {0};
    list_t profiles = {0};
    for (const mlr_format_t *format = mlr_formats; format->token; format++) {
        list_add(pool, &formats, format->is_page ? NULL : format);
    }
    for (const mlr_profile_t *profile = mlr_profiles; profile->token; profile++) {
        list_add(pool, &profiles, profile);
    }
    mlr_options_t *options = pool_alloc(pool, sizeof *options);
    *options = (mlr_options_t){
        .settings.identity = IDENTITY_MAIL_NAME_UUID | IDENTITY_ORG_UUID,
        .formats = (const mlr_format_t *const *)formats.items,
        .profiles = (const mlr_profile_t *const *)profiles.items,
        .front_end = front_end,
        .max_size = front_end->default_max_size,
    };
    return options;
}

static const mlr_options_t *giver(const mlr_options_t *outer, const mlr_options_t *inner,
                                  mlr_option_t option)
{
    return inner->given & (1U << option) ? inner : outer;
}

mlr_options_t *mlr_options_merge(apr_pool_t *pool, const mlr_options_t *outer,
                                 const mlr_options_t *inner)
{
    mlr_options_t *merged = pool_alloc(pool, sizeof *merged);
    *merged = (mlr_options_t){
        .settings.identity = (outer->settings.identity & ~inner->identity_decided) |
                             (inner->settings.identity & inner->identity_decided),
        .settings.hides_contact_details =
            giver(outer, inner, MLR_CONTACT_DETAILS)->settings.hides_contact_details,
        .settings.synonyms = list_join(pool, &inner->settings.synonyms, &outer->settings.synonyms),
        .front_end = outer->front_end,
        .formats = giver(outer, inner, MLR_FORMATS)->formats,
        .profiles = giver(outer, inner, MLR_PROFILES)->profiles,
        .max_size = giver(outer, inner, MLR_MAX_DOCUMENT_SIZE)->max_size,
        .record_url = giver(outer, inner, MLR_RECORD_URL)->record_url,
        .given = outer->given | inner->given,
        .identity_decided = outer->identity_decided | inner->identity_decided,
    };
    for (int key = 0; key < DATASET_KEYS; key++) {
        const char *value = inner->settings.dataset[key];
        merged->settings.dataset[key] = value ? value : outer->settings.dataset[key];
    }
    return merged;
}

const mlr_format_t *const *mlr_offered_formats(const mlr_options_t *options)
{
    return options->formats;
}

const mlr_profile_t *const *mlr_offered_profiles(const mlr_options_t *options)
{
    return options->profiles;
}

size_t mlr_max_document_size(const mlr_options_t *options)
{
    return options->max_size;
}
