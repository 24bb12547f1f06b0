/* What the pages say, in each of their languages. messages.inc is the table. */
#ifndef MLR_SITE_WORDING_MESSAGES_H
#define MLR_SITE_WORDING_MESSAGES_H

#include <apr_pools.h>

#include "util/list.h"

typedef enum {
#define MESSAGE(name, ...) SAY_##name,
#define TERM(...)
#include "site/wording/messages.inc"

#undef MESSAGE
#undef TERM
    MESSAGES
} message_t;

#define COUNT_CELLS(...) COUNT_OF(((const char *[]){__VA_ARGS__}))

/* A column of the table, from 0. */
typedef unsigned site_language_t;
enum { SITE_LANGUAGES = COUNT_CELLS(LANGUAGE_TAGS) };

/* The first column for any other tag, and for NULL. */
site_language_t site_language_of(const char *tag);

/* The cell as it stands, for a message without arguments. */
const char *message(site_language_t language, message_t id);

/* With `first` for {1} and `second` for {2}. Either may be NULL. The result is text, not markup. */
const char *message_with(apr_pool_t *pool, site_language_t language, message_t id,
                         const char *first, const char *second);

/* The singular or the plural, with the count for {1}. */
const char *message_count(apr_pool_t *pool, site_language_t language, message_t id, size_t count);

/* A number with its thousands set apart. */
const char *message_number(apr_pool_t *pool, site_language_t language, size_t number);

/* A vocabulary's value, such as "narrative text", in any case. NULL if the table lacks it. */
const char *message_term(site_language_t language, const char *value);

#endif
