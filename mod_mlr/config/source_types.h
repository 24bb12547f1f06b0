/* MLRSourceTypes: the set of media types that may hold records. Pure functions. */
#ifndef MOD_MLR_SOURCE_TYPES_H
#define MOD_MLR_SOURCE_TYPES_H

#include "util/list.h"

/* One word of MLRSourceTypes. */
typedef struct {
    const char *essence;
    bool is_included;
} source_type_rule_t;

/* MLRSourceTypes. All zeroes is the default: the XML types, and no type. */
typedef struct {
    LIST_OF(const source_type_rule_t) rules; /* the last that matches decides */
    bool replaces_default;
} source_types_t;

/* Returns NULL, or what is wrong with the words. */
const char *source_types_set(source_types_t *types, apr_pool_t *pool, int count,
                             char *const *words);
source_types_t source_types_merge(apr_pool_t *pool, const source_types_t *outer,
                                  const source_types_t *inner);
bool source_types_hold(const source_types_t *types, const char *essence);
/* The same for our own handlers, whose default also has the types of packages. */
bool source_types_hold_with_packages(const source_types_t *types, const char *essence);

#endif
