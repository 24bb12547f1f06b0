/* Asks ICU, for the start of a title only. */
#include "index/store/collation.h"

#include <unicode/ucol.h>
#include <unicode/ustring.h>

#include "util/pool.h"
#include "util/text.h"
#include "util/words.h"

enum { LONGEST_TITLE = 256, LONGEST_KEY = 256 };

static apr_status_t close_collator(void *collator)
{
    ucol_close(collator);
    return APR_SUCCESS;
}

/* No language may put its own script first, or its keys could not be compared with another's. */
static const UCollator *collator_of(index_t *db, const char *language, UErrorCode *status)
{
    static const int32_t no_reordering = UCOL_REORDER_CODE_NONE;
    const size_t length = strcspn(language, "-");
    UCollator *collator = apr_hash_get(db->collators, language, (apr_ssize_t)length);
    if (collator) {
        return collator;
    }
    const char *code = pool_strmemdup(db->pool, language, length);
    collator = ucol_open(code, status);
    apr_pool_cleanup_register(db->pool, collator, close_collator, apr_pool_cleanup_null);
    ucol_setAttribute(collator, UCOL_STRENGTH, UCOL_PRIMARY, status);
    ucol_setAttribute(collator, UCOL_NUMERIC_COLLATION, UCOL_ON, status);
    ucol_setReorderCodes(collator, &no_reordering, 1, status);
    apr_hash_set(db->collators, code, (apr_ssize_t)length, collator);
    return collator;
}

buffer_t collation_key(index_t *db, apr_pool_t *pool, const char *title, const char *language)
{
    buffer_t key = buffer_make(pool);
    words_t word = words_in(title ? title : "", title ? strlen(title) : 0);
    if (!words_next(&word)) {
        return key;
    }
    UErrorCode status = U_ZERO_ERROR;
    UChar units[LONGEST_TITLE + 1];
    int32_t count = 0;
    u_strFromUTF8WithSub(units, COUNT_OF(units), &count, word.start,
                         (int32_t)strnlen(word.start, LONGEST_TITLE), 0xFFFD, NULL, &status);
    UCharIterator iterator;
    uiter_setString(&iterator, units, count);
    uint32_t state[2] = {0};
    uint8_t bytes[LONGEST_KEY];
    const UCollator *collator = collator_of(db, language, &status);
    count = ucol_nextSortKeyPart(collator, &iterator, state, bytes, LONGEST_KEY, &status);
    if (U_FAILURE(status)) {
        database_fail(db, MLR_INDEX_UNUSABLE, u_errorName(status));
    } else {
        buffer_add(&key, (const char *)bytes, (size_t)count);
    }
    return key;
}
