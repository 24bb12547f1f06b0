/* Converts other encodings to UTF-8 by way of UTF-16, a block at a time. */
#include "util/charset.h"

#include <unicode/ucnv.h>

#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"

enum { BLOCK = 1024 };

/* Programs write these labels on files that use the larger encoding. To ICU, cp949 and chinese are
 * encodings of IBM's. */
static const struct {
    const char *labels;
    const char *superset;
} supersets[] = {
    {"iso-8859-1 us-ascii ansi x-cp1252", "windows-1252"},
    {"iso-8859-9", "windows-1254"},
    {"iso-8859-11", "windows-874"},
    {"gb2312 gb_2312-80 chinese x-gbk", "GBK"},
    {"big5", "Big5-HKSCS"},
    {"euc-kr cp949", "windows-949"},
};

struct charset {
    UConverter *from;
    UConverter *to_utf8;
};

bool charset_is_utf8(const char *label)
{
    return text_is_one_of(label, "utf-8 utf8");
}

/* NULL unless ICU's list of aliases has the label. ucnv_open() would take any other for the name of
 * a file. */
static const char *converter_name(const char *label)
{
    UErrorCode status = U_ZERO_ERROR;
    const char *mime_name = ucnv_getStandardName(label, "MIME", &status);
    for (size_t i = 0; i < COUNT_OF(supersets); i++) {
        if (text_is_one_of(label, supersets[i].labels) ||
            text_is_one_of(mime_name, supersets[i].labels)) {
            return supersets[i].superset;
        }
    }
    return ucnv_getAlias(label, 0, &status);
}

static apr_status_t close_charset(void *data)
{
    const charset_t *charset = data;
    ucnv_close(charset->from);
    ucnv_close(charset->to_utf8);
    return APR_SUCCESS;
}

charset_t *charset_open(apr_pool_t *pool, const char *label)
{
    const char *name = converter_name(label);
    if (!name) {
        return NULL;
    }
    /* An allocation may stop the work, so it comes before there is a converter to leak. */
    charset_t *charset = pool_calloc(pool, sizeof *charset);
    apr_pool_cleanup_register(pool, charset, close_charset, apr_pool_cleanup_null);
    UErrorCode status = U_ZERO_ERROR;
    charset->from = ucnv_open(name, &status);
    charset->to_utf8 = ucnv_open("UTF-8", &status);
    ucnv_setToUCallBack(charset->from, UCNV_TO_U_CALLBACK_STOP, NULL, NULL, NULL, &status);
    return U_SUCCESS(status) ? charset : NULL;
}

/* The converter holds back half a surrogate pair until the next block. */
static void add_as_utf8(charset_t *charset, const UChar *units, const UChar *end, buffer_t *out)
{
    char bytes[(BLOCK + 1) * UTF8_LONGEST];
    char *written = bytes;
    UErrorCode status = U_ZERO_ERROR;
    ucnv_fromUnicode(charset->to_utf8, &written, bytes + sizeof bytes, &units, end, NULL, false,
                     &status);
    buffer_add(out, bytes, (size_t)(written - bytes));
}

bool charset_decode(charset_t *charset, const char **at, const char *end, bool is_last,
                    buffer_t *out)
{
    UErrorCode status = U_BUFFER_OVERFLOW_ERROR;
    while (status == U_BUFFER_OVERFLOW_ERROR) {
        UChar units[BLOCK];
        UChar *written = units;
        status = U_ZERO_ERROR;
        ucnv_toUnicode(charset->from, &written, units + BLOCK, at, end, NULL, (UBool)is_last,
                       &status);
        add_as_utf8(charset, units, written, out);
    }
    return U_SUCCESS(status);
}

unsigned char charset_invalid_byte(const charset_t *charset)
{
    char bytes[INT8_MAX] = "";
    int8_t length = sizeof bytes;
    UErrorCode status = U_ZERO_ERROR;
    ucnv_getInvalidChars(charset->from, bytes, &length, &status);
    return (unsigned char)bytes[0];
}
