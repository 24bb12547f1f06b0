/* Asks ICU for names. It is only given tags and codes of a bounded length. */
#include "site/wording/names.h"

#include <unicode/uchar.h>
#include <unicode/uloc.h>
#include <unicode/ustring.h>

#include "util/pool.h"
#include "util/text.h"
#include "value/language.h"

enum { LONGEST_NAME = 128 };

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
    const char *locale = message(language, SAY_LANGUAGE_TAG);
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
        uloc_getDisplayCountry(pool_strcat(pool, "und_", code, NULL),
                               message(language, SAY_LANGUAGE_TAG), name, LONGEST_NAME, &status);
    return to_utf8(pool, name, length, status, code);
}
