/* Media types and their parameters. Pure functions. */
#ifndef MLR_UTIL_MEDIA_TYPE_H
#define MLR_UTIL_MEDIA_TYPE_H

#include <apr_pools.h>
#include <stdbool.h>

/* `type/subtype` of a Content-Type, in lower case. NULL gives "". */
const char *media_type_essence(apr_pool_t *pool, const char *content_type);

/* Its charset parameter, or NULL. */
const char *media_type_charset(apr_pool_t *pool, const char *content_type);

/* Any parameter, without its quotes; or NULL. */
const char *media_type_parameter(apr_pool_t *pool, const char *content_type, const char *name);

bool media_type_is_xml(const char *essence);

/* ZIP and Common Cartridge. In MLRSourceTypes, application/zip stands for them all. */
#define ZIP_TYPE "application/zip"
bool media_type_is_package(const char *essence);

#endif
