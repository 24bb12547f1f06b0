/* The order of titles. */
#ifndef MLR_INDEX_STORE_COLLATION_H
#define MLR_INDEX_STORE_COLLATION_H

#include "index/store/database.h"

/* Bytes that sort as the title does in the language, whatever its case, its accents and the marks
 * before its first word, with numbers by their value. They are empty for NULL, and for a title
 * without a word. They hold for one version of ICU, which digest_of_settings() therefore has. */
buffer_t collation_key(index_t *db, apr_pool_t *pool, const char *title, const char *language);

#endif
