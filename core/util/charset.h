/* Other encodings to UTF-8, through iconv. */
#ifndef MLR_UTIL_CHARSET_H
#define MLR_UTIL_CHARSET_H

#include "util/buffer.h"

typedef struct charset charset_t;

/* NULL if the name is unknown. A label of the WHATWG Encoding Standard means what it does to
 * browsers, which is often a superset: ISO-8859-1 is Windows-1252, and gb2312 is GB 18030. Any
 * other name is iconv's. The converter is closed with the pool. */
charset_t *charset_open(apr_pool_t *pool, const char *name);

bool charset_is_utf8(const char *name);

/* Adds the text of `bytes` to `out`, and returns how many were taken. That is fewer than
 * `length` before a character that is cut off, or invalid, which sets `*is_invalid`. */
size_t charset_decode(charset_t *charset, const char *bytes, size_t length, buffer_t *out,
                      bool *is_invalid);

/* Adds the last character, which some converters hold back in case an accent follows. */
void charset_finish(charset_t *charset, buffer_t *out);

#endif
