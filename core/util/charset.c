#include "util/charset.h"

#include <errno.h>
#include <iconv.h>

#include "util/pool.h"
#include "util/text.h"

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
    charset_t *charset = pool_alloc(pool, sizeof *charset);
    iconv_t converter = iconv_open("UTF-8", is_windows_1252 ? "WINDOWS-1252" : name);
    if ((intptr_t)converter == -1) {
        return NULL;
    }
    *charset = (charset_t){converter, is_windows_1252};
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
        size_t room = sizeof block - 4;
        const int error =
            iconv(charset->converter, &in, &left, &end, &room) == (size_t)-1 ? errno : 0;
        if (error == EILSEQ && charset->is_windows_1252) {
            /* Its five unassigned bytes stand for themselves. */
            end += utf8_encode((unsigned char)*in++, end);
            left--;
        }
        buffer_add(out, block, (size_t)(end - block));
        *is_invalid = error == EILSEQ && !charset->is_windows_1252;
        if (error == EINVAL) {
            break;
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
