/* Parses the arguments of the options. Each function returns what is wrong with them, or NULL. */
#include <apr_strings.h>

#include "lom/read/vocabularies.h"
#include "options/options.h"
#include "options/url.h"
#include "util/buffer.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/iri.h"
#include "value/language.h"
#include "vocabulary/skos.h"

typedef struct {
    mlr_options_t *options;
    apr_pool_t *pool;
    int count;
    char *const *words;
} setting_t;

typedef LIST_OF(const void) row_list_t;

/* In the order of the IDENTITY_ bits, and of dataset_key_t with `contact` after it. */
static const char *const strategies[] = {"mail-name-uuid", "mail-uuid", "mail-iso-uuid", "mail-url",
                                         "org-uuid",       "name-uuid", "random-uuid",   NULL};
static const char *const dataset_keys[] = {
    "title",   "publisher", "description",   "language", "license", "publisher-url",
    "catalog", "version",   "access-rights", "contact",  NULL};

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

/* Finds the rows that the words name, each once. A row must start with its token. */
static const char *choose_rows(const setting_t *setting, const char *what, const void *table,
                               size_t row_size, row_list_t *chosen)
{
    text_list_t tokens = {0};
    for (const char *row = table; *(const char *const *)row; row += row_size) {
        LIST_ADD(setting->pool, &tokens, *(const char *const *)row);
    }
    for (int i = 0; i < setting->count; i++) {
        const int position = position_in(tokens.items, setting->words[i]);
        if (position < 0) {
            return unknown(setting->pool, what, setting->words[i], tokens.items);
        }
        const void *row = (const char *)table + (size_t)position * row_size;
        if (!LIST_HOLDS(chosen, row)) {
            LIST_ADD(setting->pool, chosen, row);
        }
    }
    return NULL;
}

static const char *set_formats(const setting_t *setting)
{
    row_list_t rows = {0};
    const char *error = choose_rows(setting, "format", mlr_formats, sizeof *mlr_formats, &rows);
    if (!error) {
        setting->options->formats =
            (mlr_format_list_t){(const mlr_format_t **)rows.items, rows.count};
    }
    return error;
}

static const char *set_profiles(const setting_t *setting)
{
    row_list_t rows = {0};
    const char *error = choose_rows(setting, "profile", mlr_profiles, sizeof *mlr_profiles, &rows);
    if (!error) {
        setting->options->profiles =
            (mlr_profile_list_t){(const mlr_profile_t **)rows.items, rows.count};
    }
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
        if (sign == '-') {
            options->settings.identity &= ~bit;
        } else {
            options->settings.identity |= bit;
        }
    }
    return NULL;
}

static const char *set_contact_details(const setting_t *setting)
{
    if (!text_is_one_of(setting->words[0], "on off")) {
        return "must be On or Off";
    }
    setting->options->settings.contact_details =
        text_equals_nocase(setting->words[0], "On") ? CONTACT_DETAILS_ON : CONTACT_DETAILS_OFF;
    return NULL;
}

static const char *set_map_term(const setting_t *setting)
{
    return lom_add_synonym(setting->pool, &setting->options->settings.synonyms, setting->words[0],
                           setting->words[1], setting->words[2]);
}

static const char *set_max_size(const setting_t *setting)
{
    enum { MOST_DIGITS = 12 };
    const char *text = setting->words[0];
    const size_t digits = count_digits(text);
    const char *unit = text + digits;
    if (digits > MOST_DIGITS || apr_atoi64(text) <= 0 || (*unit && !text_is_one_of(unit, "k m"))) {
        return "must be a positive number of bytes, with K or M after it if you like: 500K, 32M";
    }
    size_t size = (size_t)apr_atoi64(text);
    if (to_lower(*unit) == 'k') {
        size *= 1024;
    } else if (to_lower(*unit) == 'm') {
        size *= (size_t)1024 * 1024;
    }
    setting->options->max_size = size;
    return NULL;
}

static const char *set_record_url(const setting_t *setting)
{
    const char *template = setting->words[0];
    const char *trial = record_url_fill(setting->pool, template, "x");
    if (!strstr(template, "{id}") || strchr(template, '#') || !iri_is_valid(setting->pool, trial)) {
        return "must be an absolute URL with {id} and no fragment: https://example.org/lom/{id}";
    }
    setting->options->record_url = pool_strdup(setting->pool, template);
    return NULL;
}

/* OAI-PMH's schema demands a domain with a dot in it. */
static const char *set_contact(const setting_t *setting)
{
    const char *address = text_clean(setting->pool, setting->words[1]);
    const char *at = address ? strchr(address, '@') : NULL;
    const char *dot = at ? strrchr(at, '.') : NULL;
    if (!dot || at == address || dot == at + 1 || !dot[1] || strpbrk(address, " \t\r\n:<>")) {
        return "contact must be an email address, such as help@example.org";
    }
    setting->options->contact = pool_strdup(setting->pool, address);
    return NULL;
}

static const char *set_dataset(const setting_t *setting)
{
    const int key = position_in(dataset_keys, setting->words[0]);
    if (key < 0) {
        return unknown(setting->pool, "key", setting->words[0], dataset_keys);
    }
    if (key == DATASET_KEYS) {
        return set_contact(setting);
    }
    const char *value = pool_strdup(setting->pool, setting->words[1]);
    const char *expected = "a text";
    if (key >= DATASET_LICENSE) {
        expected = "an absolute IRI, such as https://example.org/";
        value = iri_repair(setting->pool, value);
    } else if (key == DATASET_LANGUAGE) {
        expected = "a language tag, such as de or pt-BR";
        value = language_shortest(setting->pool, value);
    } else {
        value = text_clean(setting->pool, value);
    }
    if (!value) {
        return pool_printf(setting->pool, "%s must be %s", dataset_keys[key], expected);
    }
    setting->options->settings.dataset[key] = value;
    return NULL;
}

static const char *set_vocabulary_target(apr_pool_t *pool, vocabulary_t *vocabulary,
                                         const char *target)
{
    if (strstr(target, "{id}")) {
        if (!iri_is_valid(pool, record_url_fill(pool, target, "x"))) {
            return "a template must be an absolute IRI with {id}: https://example.org/ddc/{id}";
        }
        vocabulary->template = pool_strdup(pool, target);
        return NULL;
    }
    if (iri_is_web(target)) {
        return "nothing is fetched: give a file on this machine, or a template with {id}";
    }
    return skos_read(pool, target, &vocabulary->thesaurus);
}

static const char *set_vocabulary(const setting_t *setting)
{
    apr_pool_t *pool = setting->pool;
    vocabulary_t *vocabulary = pool_calloc(pool, sizeof *vocabulary);
    vocabulary->source = thesaurus_label_key(pool, setting->words[0]);
    if (!vocabulary->source) {
        return "the source must not be empty";
    }
    const char *error = set_vocabulary_target(pool, vocabulary, setting->words[1]);
    if (error) {
        return error;
    }

    vocabulary_list_t *vocabularies = &setting->options->settings.vocabularies;
    const vocabulary_list_t earlier = *vocabularies;
    *vocabularies = (vocabulary_list_t){0};
    LIST_ADD(pool, vocabularies, vocabulary);
    LIST_ADD_ALL(pool, vocabularies, &earlier);
    return NULL;
}

static const char *set_resource_base(const setting_t *setting)
{
    apr_pool_t *pool = setting->pool;
    const char *base = mlr_url_check(pool, setting->words[0]);
    if (!base || !iri_is_web(base)) {
        return "must be an http or https URL with no fragment: https://example.org/courses/";
    }
    if (!iri_from_record(pool, base)) {
        return "must not be on localhost, which is another machine for each visitor";
    }
    const char *authority = strstr(base, "//") + 2;
    const char *path = authority + strcspn(authority, "/?");
    if (*path != '/') {
        base =
            pool_strcat(pool, pool_strmemdup(pool, base, (size_t)(path - base)), "/", path, NULL);
    }
    setting->options->settings.resource_base = base;
    return NULL;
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
    [MLR_VOCABULARY] = {set_vocabulary, 2, "a source, and a SKOS file or a template with {id}"},
    [MLR_RESOURCE_BASE] = {set_resource_base, 1, "a URL"},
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
