/* Converts other encodings to UTF-8 with iconv, a block at a time. */
#include "util/charset.h"

#include <errno.h>
#include <iconv.h>

#include "util/pool.h"
#include "util/text.h"
#include "util/utf8.h"

struct charset {
    iconv_t converter;
    bool is_windows_1252;
};

bool charset_is_utf8(const char *name)
{
    return text_is_one_of(name, "utf-8 utf8");
}

bool charset_is_latin1(const char *name)
{
    return text_is_one_of(name, "iso-8859-1 iso8859-1 iso_8859-1 iso88591 latin1 latin-1 l1");
}

static apr_status_t close_charset(void *charset)
{
    iconv_close(((charset_t *)charset)->converter);
    return APR_SUCCESS;
}

charset_t *charset_open(apr_pool_t *pool, const char *name)
{
    /* To iconv, an empty name is the locale's, and what follows a slash is an option. */
    if (!name || !is_alphanumeric(*name) || strchr(name, '/')) {
        return NULL;
    }
    const bool is_windows_1252 =
        charset_is_latin1(name) || text_is_one_of(name, "windows-1252 cp1252 ansi");
    if (is_windows_1252) {
        name = "WINDOWS-1252";
    }
    /* An allocation may stop the work, so it comes before there is a converter to leak. */
    charset_t *charset = pool_alloc(pool, sizeof *charset);
    iconv_t converter = iconv_open("UTF-8", name);
    if ((intptr_t)converter == -1) {
        return NULL;
    }
    *charset = (charset_t){.converter = converter, .is_windows_1252 = is_windows_1252};
    apr_pool_cleanup_register(pool, charset, close_charset, apr_pool_cleanup_null);
    return charset;
}

size_t charset_decode(charset_t *charset, const char *bytes, size_t length, buffer_t *out,
                      bool *is_invalid)
{
    char *in = NULL; /* iconv() does not write through it, but lacks the const */
    memcpy(&in, &bytes, sizeof in);
    size_t left = length;
    *is_invalid = false;
    while (left > 0 && !*is_invalid) {
        char block[4096];
        char *end = block;
        size_t room = sizeof block - UTF8_LONGEST; /* for the character that may be added below */
        int error = 0;
        if (iconv(charset->converter, &in, &left, &end, &room) == (size_t)-1) {
            error = errno;
        }
        if (error == EILSEQ && charset->is_windows_1252) {
            /* iconv refuses the five unassigned bytes, which browsers read as in Latin-1. */
            end += utf8_encode((unsigned char)*in, end);
            in++;
            left--;
        }
        buffer_add(out, block, (size_t)(end - block));
        *is_invalid = error == EILSEQ && !charset->is_windows_1252;
        if (error == EINVAL) {
            break; /* The last character is cut off. */
        }
    }
    return length - left;
}

void charset_finish(charset_t *charset, buffer_t *out)
{
    char block[16];
    char *end = block;
    size_t room = sizeof block;
    iconv(charset->converter, NULL, NULL, &end, &room);
    buffer_add(out, block, (size_t)(end - block));
}
