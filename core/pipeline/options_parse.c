/* The arguments of the options. */
#include <apr_strings.h>

#include "lom/read/vocabularies.h"
#include "pipeline/options.h"
#include "pipeline/url.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/iri.h"
#include "util/buffer.h"

typedef struct {
    mlr_options_t *options;
    apr_pool_t *pool;
    int count;
    char *const *words;
} setting_t;

/* In the order of the bits, and of the keys. */
static const char *const strategies[] = {"mail-name-uuid", "mail-uuid", "mail-iso-uuid", "mail-url",
                                         "org-uuid",       "name-uuid", "random-uuid",   NULL};
static const char *const dataset_keys[] = {"title",   "publisher", "license",       "publisher-url",
                                           "catalog", "version",   "access-rights", NULL};

static int position_in(const char *const *names, const char *word)
{
    for (int i = 0; names[i]; i++) {
        if (text_equals_nocase(names[i], word)) {
            return i;
        }
    }
    return -1;
}

static const char *unknown(apr_pool_t *pool, const char *what, const char *word,
                           const char *const *names)
{
    buffer_t known = buffer_make(pool);
    for (; *names; names++) {
        buffer_add_part(&known, ", ", *names);
    }
    return pool_printf(pool, "unknown %s '%s'; use one of: %s", what, word, buffer_text(&known));
}

/* Picks rows of a table by their tokens, which each row starts with. */
static const char *pick(const setting_t *setting, const char *what, const void *table,
                        size_t row_size, list_t *picked)
{
    list_t tokens = {0};
    for (const char *row = table; *(const char *const *)(const void *)row; row += row_size) {
        list_add(setting->pool, &tokens, *(const char *const *)(const void *)row);
    }
    const char *const *names = (const char *const *)list_items(&tokens);
    unsigned seen = 0;
    for (int i = 0; i < setting->count; i++) {
        const int position = position_in(names, setting->words[i]);
        if (position < 0) {
            return unknown(setting->pool, what, setting->words[i], names);
        }
        if (!(seen & (1U << position))) {
            list_add(setting->pool, picked, (const char *)table + (size_t)position * row_size);
        }
        seen |= 1U << position;
    }
    return NULL;
}

static const char *set_formats(const setting_t *setting)
{
    list_t picked = {0};
    const char *error = pick(setting, "format", mlr_formats, sizeof *mlr_formats, &picked);
    setting->options->formats = (const mlr_format_t *const *)list_items(&picked);
    return error;
}

static const char *set_profiles(const setting_t *setting)
{
    list_t picked = {0};
    const char *error = pick(setting, "profile", mlr_profiles, sizeof *mlr_profiles, &picked);
    setting->options->profiles = (const mlr_profile_t *const *)list_items(&picked);
    return error;
}

static const char *set_identity(const setting_t *setting)
{
    mlr_options_t *options = setting->options;
    const bool is_relative = strspn(setting->words[0], "+-") > 0;
    if (!is_relative) {
        options->settings.identity = 0;
        options->identity_decided = ~0U;
    }
    for (int i = 0; i < setting->count; i++) {
        const char *word = setting->words[i];
        const char sign = scan_one_of(&word, "+-");
        if (!sign && setting->count == 1 && text_equals_nocase(word, "None")) {
            break;
        }
        const int position = position_in(strategies, word);
        if (position < 0) {
            return text_join(setting->pool, unknown(setting->pool, "strategy", word, strategies),
                             "; ", "or None alone");
        }
        if ((sign != '\0') != is_relative) {
            return "either all strategies start with + or -, or none does";
        }
        const unsigned bit = 1U << position;
        options->identity_decided |= bit;
        options->settings.identity = (options->settings.identity & ~bit) | (sign == '-' ? 0 : bit);
    }
    return NULL;
}

static const char *set_contact_details(const setting_t *setting)
{
    setting->options->settings.hides_contact_details = text_equals_nocase(setting->words[0], "Off");
    return text_is_one_of(setting->words[0], "on off") ? NULL : "must be On or Off";
}

static const char *set_map_term(const setting_t *setting)
{
    return lom_add_synonym(setting->pool, &setting->options->settings.synonyms, setting->words[0],
                           setting->words[1], setting->words[2]);
}

static const char *set_max_size(const setting_t *setting)
{
    const char *at = setting->words[0];
    const size_t digits = count_digits(at);
    const size_t number = digits <= 12 ? (size_t)apr_atoi64(at) : 0;
    at += digits;
    const char unit = to_lower(scan_one_of(&at, "KkMm"));
    if (digits == 0 || number == 0 || *at) {
        return "must be a positive number of bytes, with K or M after it if you like: 500K, 32M";
    }
    setting->options->max_size = number << (unit == 'k' ? 10 : unit == 'm' ? 20 : 0);
    return NULL;
}

static const char *set_record_url(const setting_t *setting)
{
    const char *template = setting->words[0];
    const char *trial = record_url_fill(setting->pool, template, "x");
    setting->options->record_url = pool_strdup(setting->pool, template);
    return strstr(template, "{id}") && !strchr(template, '#') && iri_is_valid(setting->pool, trial)
               ? NULL
               : "must be an absolute URL with {id} and no fragment: https://example.org/lom/{id}";
}

static const char *set_dataset(const setting_t *setting)
{
    const int key = position_in(dataset_keys, setting->words[0]);
    if (key < 0) {
        return unknown(setting->pool, "key", setting->words[0], dataset_keys);
    }
    const char *value = pool_strdup(setting->pool, setting->words[1]);
    const bool is_iri = key >= DATASET_LICENSE;
    value = is_iri ? iri_repair(setting->pool, value) : text_clean(setting->pool, value);
    setting->options->settings.dataset[key] = value;
    return value ? NULL
                 : pool_printf(setting->pool, "%s must be %s", dataset_keys[key],
                               is_iri ? "an absolute IRI, such as https://example.org/" : "a text");
}

static const struct {
    const char *(*set)(const setting_t *setting);
    int count; /* 0 for one or more */
    const char *usage;
} parsers[] = {
    [MLR_FORMATS] = {set_formats, 0, "one or more formats"},
    [MLR_PROFILES] = {set_profiles, 0, "one or more profiles"},
    [MLR_IDENTITY] = {set_identity, 0, "one or more strategies, or None"},
    [MLR_CONTACT_DETAILS] = {set_contact_details, 1, "On or Off"},
    [MLR_MAP_TERM] = {set_map_term, 3, "an element, a value, and the LOMv1.0 value that it means"},
    [MLR_MAX_DOCUMENT_SIZE] = {set_max_size, 1, "a number of bytes"},
    [MLR_RECORD_URL] = {set_record_url, 1, "a URL with {id} in it"},
    [MLR_DATASET] = {set_dataset, 2, "a key and a value; quote a value that has spaces"},
};

const char *mlr_options_set(mlr_options_t *options, apr_pool_t *pool, mlr_option_t option,
                            int count, char *const *arguments)
{
    if (count == 0 || (parsers[option].count && count != parsers[option].count)) {
        return pool_strcat(pool, "takes ", parsers[option].usage, NULL);
    }
    options->given |= 1U << option;
    return parsers[option].set(&(setting_t){options, pool, count, arguments});
}
