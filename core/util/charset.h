/* Other encodings to UTF-8, through ICU. */
#ifndef MLR_UTIL_CHARSET_H
#define MLR_UTIL_CHARSET_H

#include "util/buffer.h"

typedef struct charset charset_t;

/* NULL if ICU does not know the label. A few labels that files habitually understate open their
 * supersets: ISO-8859-1 is read as Windows-1252. The converter is closed with the pool. */
charset_t *charset_open(apr_pool_t *pool, const char *label);

bool charset_is_utf8(const char *label);

/* Adds the text from `*at` to `end` to `out`, and moves `*at`. A character may go on in the next
 * call, unless this is the last. False after an invalid character, behind which `*at` then is. */
bool charset_decode(charset_t *charset, const char **at, const char *end, bool is_last,
                    buffer_t *out);

/* The first byte of the character at which charset_decode() has just failed. */
unsigned char charset_invalid_byte(const charset_t *charset);

#endif
