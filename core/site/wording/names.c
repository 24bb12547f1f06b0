/* Asks ICU for names. It is only given tags and codes of a bounded length. */
#include "site/wording/names.h"

#include <pthread.h>
#include <time.h>
#include <unicode/uchar.h>
#include <unicode/udat.h>
#include <unicode/udatpg.h>
#include <unicode/ustring.h>

#include "util/pool.h"
#include "util/text.h"
#include "value/language.h"

enum { LONGEST_NAME = 128 };

/* A format takes far longer to open than a page to write, so all threads share these. */
static UDateFormat *month_formats[SITE_LANGUAGES];
static UDateFormat *day_formats[SITE_LANGUAGES];

/* `fallback` if the call that gave the name failed, or knew no name and gave the code back. */
static const char *to_utf8(apr_pool_t *pool, const UChar *name, int32_t length, UErrorCode status,
                           const char *fallback)
{
    if (status == U_USING_DEFAULT_WARNING || length == 0) {
        return fallback;
    }
    char bytes[LONGEST_NAME * UTF8_LONGEST];
    u_strToUTF8(bytes, sizeof bytes, NULL, name, length, &status);
    return U_SUCCESS(status) ? pool_strdup(pool, bytes) : fallback;
}

const char *name_of_language(apr_pool_t *pool, site_language_t language, const char *text)
{
    const char *tag = language_shortest(pool, text);
    if (!tag) {
        return text;
    }
    const char *locale = message(language, SAY_LOCALE);
    UChar name[LONGEST_NAME] = u"";
    UErrorCode status = U_ZERO_ERROR;
    int32_t length = uloc_getDisplayLanguage(tag, locale, name, LONGEST_NAME, &status);
    if (status != U_USING_DEFAULT_WARNING && strchr(tag, '-')) {
        length = uloc_getDisplayName(tag, locale, name, LONGEST_NAME, &status);
        /* A region that has no name stands for itself, beside a language that has one. */
        status = U_SUCCESS(status) ? U_ZERO_ERROR : status;
    }
    name[0] = (UChar)u_totitle(name[0]);
    return to_utf8(pool, name, length, status, text);
}

const char *name_of_region(apr_pool_t *pool, site_language_t language, const char *code)
{
    if (strlen(code) != 2) {
        return code;
    }
    UChar name[LONGEST_NAME];
    UErrorCode status = U_ZERO_ERROR;
    const int32_t length =
        uloc_getDisplayCountry(pool_strcat(pool, "und_", code, NULL), message(language, SAY_LOCALE),
                               name, LONGEST_NAME, &status);
    return to_utf8(pool, name, length, status, code);
}

/* `skeleton` lists the fields, which the locale then orders. NULL on failure. */
static UDateFormat *open_format(const char *locale, const UChar *skeleton)
{
    UErrorCode status = U_ZERO_ERROR;
    UChar pattern[LONGEST_NAME];
    UDateTimePatternGenerator *patterns = udatpg_open(locale, &status);
    udatpg_getBestPattern(patterns, skeleton, -1, pattern, LONGEST_NAME, &status);
    udatpg_close(patterns);

    /* The dates of records are Gregorian before 1582 too. */
    UCalendar *calendar = ucal_open(u"UTC", -1, locale, UCAL_GREGORIAN, &status);
    ucal_setGregorianChange(calendar, (UDate)INT64_MIN, &status);
    UDateFormat *format =
        udat_open(UDAT_PATTERN, UDAT_PATTERN, locale, u"UTC", -1, pattern, -1, &status);
    if (format) {
        udat_setCalendar(format, calendar);
    }
    ucal_close(calendar);
    return format;
}

static void open_formats(void)
{
    for (site_language_t language = 0; language < SITE_LANGUAGES; language++) {
        month_formats[language] = open_format(message(language, SAY_LOCALE), u"yMMMM");
        day_formats[language] = open_format(message(language, SAY_LOCALE), u"yMMMMd");
    }
}

const char *name_of_date(apr_pool_t *pool, site_language_t language, int year, int month, int day)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, open_formats);
    const UDateFormat *format = day > 0 ? day_formats[language] : month_formats[language];
    if (!format) {
        return NULL;
    }
    struct tm date = {.tm_year = year - 1900, .tm_mon = month - 1, .tm_mday = day > 0 ? day : 1};
    UChar name[LONGEST_NAME];
    UErrorCode status = U_ZERO_ERROR;
    const int32_t length = udat_format(format, (UDate)timegm(&date) * U_MILLIS_PER_SECOND, name,
                                       LONGEST_NAME, NULL, &status);
    return to_utf8(pool, name, length, status, NULL);
}
