/* Spells out dates, durations, ages, licences and the values of vocabularies. */
#include "site/wording/codes.h"

#include "site/wording/names.h"
#include "util/buffer.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/age.h"
#include "value/date.h"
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
    if (ages.least == AGE_OPEN && ages.most == AGE_OPEN) {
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
    if (!iri_is_web(text) || !strchr(text, '#')) {
        return text;
    }
    const char *fragment = text_after_last(text, "#");
    if (!is_letter(*fragment) || strpbrk(fragment, "0123456789%")) {
        return text;
    }
    return fragment;
}
