/* Spells out dates, durations, ages, licences and the values of vocabularies. */
#include "site/wording/codes.h"

#include "site/wording/names.h"
#include "util/buffer.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/age.h"
#include "value/date_span.h"
#include "value/duration.h"
#include "value/iri.h"
#include "value/rights.h"

/* Dates are worded from the table of messages, since ICU's formats would slow each page down. */
static const char *month_name(apr_pool_t *pool, site_language_t language, int month)
{
    const char *name = message(language, SAY_MONTHS);
    for (int i = 1; i < month; i++) {
        name += strcspn(name, " ") + 1;
    }
    return pool_strmemdup(pool, name, strcspn(name, " "));
}

const char *words_for_date(apr_pool_t *pool, site_language_t language, const char *text)
{
    const date_t date = date_parse(pool, text);
    const char *at = date.lexical;
    int year = 0;
    int month = 0;
    int day = 0;
    if (!at || date.precision < DATE_MONTH || !scan_number(&at, 4, 4, &year) ||
        !scan_one_of(&at, "-") || !scan_number(&at, 2, 2, &month)) {
        return text;
    }
    const char *words =
        message_with(pool, language, SAY_MONTH_OF_YEAR, month_name(pool, language, month),
                     pool_number(pool, (size_t)year));
    if (date.precision < DATE_DAY || !scan_one_of(&at, "-") || !scan_number(&at, 2, 2, &day)) {
        return words;
    }
    const char *number = pool_number(pool, (size_t)day);
    if (day == 1) {
        number = message(language, SAY_FIRST_DAY);
    }
    return message_with(pool, language, SAY_DAY_OF_MONTH, number, words);
}

/* MARC and EDTF fill what is unknown with `u` and `X`. */
static bool is_in_words(const char *text)
{
    for (const char *at = text; *at; at++) {
        if ((is_letter(*at) && !strchr("uxXTZ", *at) && is_letter(at[1])) || *at == ',' ||
            (unsigned char)*at >= 0x80) {
            return true;
        }
    }
    return false;
}

static const char *span_in_words(apr_pool_t *pool, site_language_t language,
                                 const date_span_t *span)
{
    const char *start =
        span->start.lexical ? words_for_date(pool, language, span->start.lexical) : NULL;
    const char *end = span->end.lexical ? words_for_date(pool, language, span->end.lexical) : NULL;
    if (!span->is_range) {
        return start;
    }
    if (start && end) {
        return message_with(pool, language, SAY_DATES_BETWEEN, start, end);
    }
    return message_with(pool, language, start ? SAY_DATES_FROM : SAY_DATES_UNTIL,
                        start ? start : end, NULL);
}

const char *words_for_period(apr_pool_t *pool, site_language_t language, const char *text,
                             bool is_doubtful)
{
    if (!is_doubtful && date_parse(pool, text).lexical) {
        return words_for_date(pool, language, text);
    }
    const date_span_t span = date_span_read(pool, text);
    const bool is_read = span.start.lexical || span.end.lexical;
    if (!is_read || is_in_words(text)) {
        /* The words may say the doubt themselves. */
        return is_read && is_doubtful && !span.is_doubtful
                   ? message_with(pool, language, SAY_ABOUT_DATE, text, NULL)
                   : text;
    }
    const char *words = span_in_words(pool, language, &span);
    return is_doubtful || span.is_doubtful
               ? message_with(pool, language, SAY_ABOUT_DATE, words, NULL)
               : words;
}

const char *words_for_size(apr_pool_t *pool, site_language_t language, uint64_t bytes)
{
    enum { KILO = 1000, MEGA = KILO * KILO };
    if (bytes < 2 * (uint64_t)MEGA) {
        return message_count(pool, language, SAY_N_KILOBYTES,
                             bytes < KILO ? 1 : (size_t)((bytes + KILO / 2) / KILO));
    }
    return message_count(pool, language, SAY_N_MEGABYTES, (size_t)((bytes + MEGA / 2) / MEGA));
}

static message_t unit_of(char designator, bool is_time)
{
    switch (designator) {
    case 'Y':
        return SAY_N_YEARS;
    case 'M':
        return is_time ? SAY_N_MINUTES : SAY_N_MONTHS;
    case 'D':
        return SAY_N_DAYS;
    case 'H':
        return SAY_N_HOURS;
    default:
        return SAY_N_SECONDS;
    }
}

const char *words_for_duration(apr_pool_t *pool, site_language_t language, const char *text)
{
    const char *at = duration_parse(pool, text);
    if (!at || !scan_one_of(&at, "P")) {
        return text;
    }
    buffer_t words = buffer_make(pool);
    for (bool is_time = false; *at; at++) {
        if (scan_one_of(&at, "T")) {
            is_time = true;
        }
        int amount = 0;
        if (!scan_number(&at, 1, 9, &amount)) {
            return text;
        }
        const char *fraction = scan_fraction(pool, &at);
        if (strspn(fraction, ".0") < strlen(fraction)) {
            /* A symbol has no plural, whose rules for fractions differ between languages. */
            buffer_add_part(&words, " ",
                            pool_printf(pool, "%d%s%s s", amount,
                                        message(language, SAY_DECIMAL_POINT), fraction + 1));
        } else if (amount > 0) {
            buffer_add_part(&words, " ",
                            message_count(pool, language, unit_of(*at, is_time), (size_t)amount));
        }
    }
    if (words.length == 0) {
        return message_count(pool, language, SAY_N_MINUTES, 0);
    }
    return buffer_text(&words);
}

const char *words_for_ages(apr_pool_t *pool, site_language_t language, const char *text)
{
    const age_range_t ages = age_range_parse(pool, text);
    if (!age_range_names_ages(ages)) {
        return text;
    }
    if (ages.least == 0 && ages.most == AGE_OPEN) {
        return message(language, SAY_ALL_AGES);
    }
    if (ages.most == AGE_OPEN) {
        return message_count(pool, language, SAY_AGES_FROM, (size_t)ages.least);
    }
    if (ages.least == AGE_OPEN) {
        return message_count(pool, language, SAY_AGES_UP_TO, (size_t)ages.most);
    }
    if (ages.least == ages.most) {
        return message_count(pool, language, SAY_N_YEARS, (size_t)ages.most);
    }
    return message_with(pool, language, SAY_AGES_BETWEEN, pool_number(pool, (size_t)ages.least),
                        pool_number(pool, (size_t)ages.most));
}

static const char *license_title(apr_pool_t *pool, site_language_t language,
                                 const license_t *license)
{
    static const struct {
        const char *code;
        message_t words;
    } conditions[] = {{"-NC", SAY_CC_NC}, {"-ND", SAY_CC_ND}, {"-SA", SAY_CC_SA}};
    if (!skip_prefix_nocase(license->name, "CC BY")) {
        return license->title;
    }
    const char *title = text_join(pool, "Creative Commons", " ", message(language, SAY_CC_BY));
    for (size_t i = 0; i < COUNT_OF(conditions); i++) {
        if (strstr(license->name, conditions[i].code)) {
            title = text_join(pool, title, "", message(language, conditions[i].words));
        }
    }
    return title;
}

/* The name of a statement of RightsStatements.org, or else the text. */
static const char *rights_statement(apr_pool_t *pool, const char *text)
{
    static const struct {
        const char *code;
        const char *name;
    } statements[] = {
        {"InC", "In Copyright"},
        {"InC-EDU", "In Copyright - Educational Use Permitted"},
        {"InC-NC", "In Copyright - Non-Commercial Use Permitted"},
        {"InC-OW-EU", "In Copyright - EU Orphan Work"},
        {"InC-RUU", "In Copyright - Rights-holder(s) Unlocatable or Unidentifiable"},
        {"NoC-CR", "No Copyright - Contractual Restrictions"},
        {"NoC-NC", "No Copyright - Non-Commercial Use Only"},
        {"NoC-OKLR", "No Copyright - Other Known Legal Restrictions"},
        {"NoC-US", "No Copyright - United States"},
        {"CNE", "Copyright Not Evaluated"},
        {"UND", "Copyright Undetermined"},
        {"NKC", "No Known Copyright"},
    };
    const char *path = skip_prefix_nocase(iri_without_scheme(text), "rightsstatements.org/");
    const char *slash = path ? strchr(path, '/') : NULL;
    if (!slash) {
        return text;
    }
    const char *code = pool_strmemdup(pool, slash + 1, strcspn(slash + 1, "/"));
    for (size_t i = 0; i < COUNT_OF(statements); i++) {
        if (text_equals_nocase(code, statements[i].code)) {
            return statements[i].name;
        }
    }
    return text;
}

const char *words_for_license(apr_pool_t *pool, site_language_t language, const char *text)
{
    const license_list_t licenses = rights_licenses(pool, text);
    if (licenses.count != 1 || !licenses.items[0]->title) {
        return rights_statement(pool, text);
    }
    const license_t *license = licenses.items[0];
    const char *title =
        text_join(pool, license_title(pool, language, license), " ", license->version);
    if (!license->port) {
        return title;
    }
    return pool_strcat(pool, title, " (", name_of_region(pool, language, license->port), ")", NULL);
}

const char *words_for_term(apr_pool_t *pool, site_language_t language, const char *text)
{
    (void)pool;
    const char *words = message_term(language, text);
    return words ? words : text;
}

const char *words_for_iri(const char *text)
{
    if (!iri_is_web(text) && !skip_prefix_nocase(text, "info:")) {
        return text;
    }
    /* The last segment of a path is a name only in vocabularies that are known to be made so. */
    const bool is_named = strchr(text, '#') || strstr(text, "/dcmitype/") ||
                          strstr(text, "schema.org/") || strstr(text, "eu-repo/semantics/");
    const char *name = text_after_last(text, strchr(text, '#') ? "#" : "/");
    if (!is_named || !is_letter(*name) || strpbrk(name, "0123456789%")) {
        return text;
    }
    return name;
}
