/* Sums the options up in one number, by which stored results are known to be out of date. */
#include <xxhash.h>

#include "options/options.h"
#include "util/text.h"
#include "vocabulary/thesaurus.h"

static void add_number(uint64_t *sum, uint64_t number)
{
    XXH64_canonical_t bytes;
    XXH64_canonicalFromHash(&bytes, number);
    *sum = XXH3_64bits_withSeed(&bytes, sizeof bytes, *sum);
}

static void add_text(uint64_t *sum, const char *text)
{
    add_number(sum, text != NULL);
    if (text) {
        *sum = XXH3_64bits_withSeed(text, strlen(text), *sum);
    }
}

static void add_settings(uint64_t *sum, const settings_t *settings)
{
    add_number(sum, settings->identity);
    add_number(sum, settings->contact_details);
    add_text(sum, settings->resource_base);
    for (int key = 0; key < DATASET_KEYS; key++) {
        add_text(sum, settings->dataset[key]);
    }
    add_number(sum, settings->synonyms.count);
    FOR_EACH (const synonym_t, synonym, &settings->synonyms) {
        add_text(sum, synonym->element);
        add_text(sum, synonym->spelling);
        add_text(sum, synonym->standard);
    }
    add_number(sum, settings->vocabularies.count);
    FOR_EACH (const vocabulary_t, vocabulary, &settings->vocabularies) {
        add_text(sum, vocabulary->source);
        add_text(sum, vocabulary->template);
        if (vocabulary->thesaurus) {
            add_number(sum, vocabulary->thesaurus->digest);
        }
    }
}

uint64_t options_fingerprint(const mlr_options_t *options)
{
    uint64_t sum = 0;
    add_settings(&sum, &options->settings);
    add_text(&sum, options->record_url);
    add_number(&sum, options->max_size);
    FOR_EACH (const mlr_profile_t, profile, &options->profiles) {
        add_text(&sum, profile->token);
    }
    return sum;
}
