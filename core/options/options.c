/* The defaults of the options, and how inner ones inherit from outer ones. */
#include "options/options.h"

#include "util/pool.h"

mlr_options_t *mlr_options_new(apr_pool_t *pool, const mlr_front_end_t *front_end)
{
    mlr_options_t *options = pool_calloc(pool, sizeof *options);
    options->front_end = front_end;
    options->max_size = front_end->default_max_size;
    options->settings.identity = IDENTITY_MAIL_NAME_UUID | IDENTITY_ORG_UUID;
    for (const mlr_format_t *format = mlr_formats; format->token; format++) {
        if (!format->is_page) {
            LIST_ADD(pool, &options->formats, format);
        }
    }
    for (const mlr_profile_t *profile = mlr_profiles; profile->token; profile++) {
        LIST_ADD(pool, &options->profiles, profile);
    }
    return options;
}

static bool is_given(const mlr_options_t *options, mlr_option_t option)
{
    return options->given & (1U << option);
}

static void merge_settings(apr_pool_t *pool, settings_t *merged, const mlr_options_t *inner)
{
    merged->identity &= ~inner->identity_decided;
    merged->identity |= inner->settings.identity & inner->identity_decided;
    if (is_given(inner, MLR_CONTACT_DETAILS)) {
        merged->contact_details = inner->settings.contact_details;
    }
    if (is_given(inner, MLR_MAP_TERM)) {
        const synonym_list_t outer = merged->synonyms;
        merged->synonyms = (synonym_list_t){0};
        LIST_ADD_ALL(pool, &merged->synonyms, &inner->settings.synonyms);
        LIST_ADD_ALL(pool, &merged->synonyms, &outer);
    }
    if (is_given(inner, MLR_VOCABULARY)) {
        const vocabulary_list_t outer = merged->vocabularies;
        merged->vocabularies = (vocabulary_list_t){0};
        LIST_ADD_ALL(pool, &merged->vocabularies, &inner->settings.vocabularies);
        LIST_ADD_ALL(pool, &merged->vocabularies, &outer);
    }
    if (is_given(inner, MLR_RESOURCE_BASE)) {
        merged->resource_base = inner->settings.resource_base;
    }
    for (int key = 0; key < DATASET_KEYS; key++) {
        if (inner->settings.dataset[key]) {
            merged->dataset[key] = inner->settings.dataset[key];
        }
    }
}

mlr_options_t *mlr_options_merge(apr_pool_t *pool, const mlr_options_t *outer,
                                 const mlr_options_t *inner)
{
    mlr_options_t *merged = pool_memdup(pool, outer, sizeof *outer);
    merged->given |= inner->given;
    merged->identity_decided |= inner->identity_decided;
    merge_settings(pool, &merged->settings, inner);
    if (is_given(inner, MLR_FORMATS)) {
        merged->formats = inner->formats;
    }
    if (is_given(inner, MLR_PROFILES)) {
        merged->profiles = inner->profiles;
    }
    if (is_given(inner, MLR_MAX_DOCUMENT_SIZE)) {
        merged->max_size = inner->max_size;
    }
    if (is_given(inner, MLR_RECORD_URL)) {
        merged->record_url = inner->record_url;
    }
    if (inner->contact) {
        merged->contact = inner->contact;
    }
    return merged;
}

const mlr_format_t *const *mlr_offered_formats(const mlr_options_t *options)
{
    return options->formats.items;
}

const mlr_profile_t *const *mlr_offered_profiles(const mlr_options_t *options)
{
    return options->profiles.items;
}

const char *mlr_dataset_title(const mlr_options_t *options)
{
    return options->settings.dataset[DATASET_TITLE];
}

const char *mlr_dataset_contact(const mlr_options_t *options)
{
    return options->contact;
}

size_t mlr_max_document_size(const mlr_options_t *options)
{
    return options->max_size;
}
