/* Parses the lists of Accept and Accept-Profile (RFC 9110, 12.4.2 and 12.5.1). Pure functions. */
#ifndef MOD_MLR_ACCEPT_H
#define MOD_MLR_ACCEPT_H

#include "util/list.h"

/* Qualities are in thousandths, the precision of `q`. */
enum { QUALITY_UNNAMED = -1, QUALITY_BEST = 1000 };

typedef struct {
    const char *name; /* a media range, or a profile's IRI in angle brackets */
    int quality;
} accept_range_t;

typedef LIST_OF(const accept_range_t) accept_list_t;

/* NULL gives the empty list. Nothing is an error, since real clients send malformed lists. */
accept_list_t accept_parse(apr_pool_t *pool, const char *header);

/* The quality of exactly this name, which may be NULL. Wildcards do not match it. */
int accept_quality_of_name(const accept_list_t *ranges, const char *name);

/* The quality of the most specific range that matches a media type, wildcards included. */
int accept_quality_of_type(apr_pool_t *pool, const accept_list_t *ranges, const char *type);

#endif
