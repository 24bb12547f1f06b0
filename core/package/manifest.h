/* An IMS Content Packaging manifest: what its records describe, and which files it names.
 *
 * A record's *holder* is the element that it describes: a manifest, an organization, an item, a
 * resource or a file. */
#ifndef MLR_PACKAGE_MANIFEST_H
#define MLR_PACKAGE_MANIFEST_H

#include <apr_hash.h>

#include "xml/tree.h"

/* A place where a record may be. */
typedef struct {
    const char *href; /* as written */
    const xml_element_t *element;
    const xml_element_t *holder;
} reference_t;

typedef LIST_OF(const reference_t) reference_list_t;

typedef struct {
    apr_pool_t *pool;
    const xml_element_t *root;
    const xml_element_t *organization; /* the default one, or NULL */
    reference_list_t locations;        /* adlcp:location */
    reference_list_t files;            /* the resources' files */

    xml_element_list_t elements; /* in document order */
    apr_hash_t *resources;       /* these three go by a resource's identifier */
    apr_hash_t *items;           /* the first with a title that refers to it */
    apr_hash_t *dependents;      /* the first resource that depends on it */
} manifest_t;

typedef struct {
    const char *text;     /* NULL if there is none */
    const char *language; /* as written, or NULL */
} manifest_title_t;

/* NULL if the document is no manifest, is malformed, or passes the budget. */
manifest_t *manifest_read(apr_pool_t *pool, const xml_source_t *source);

/* The holder of the record that begins after `position` other elements. */
const xml_element_t *manifest_holder_at(const manifest_t *manifest, size_t position);

/* What the manifest calls a holder. */
manifest_title_t manifest_title(const manifest_t *manifest, const xml_element_t *holder);

/* NULL if the item has none, or is not to be shown. */
const char *manifest_item_title(const manifest_t *manifest, const xml_element_t *item);

/* The resource that an item refers to, or NULL. */
const xml_element_t *manifest_resource_of(const manifest_t *manifest, const xml_element_t *item);

/* The specification that the package follows, such as "SCORM 1.2". */
const char *manifest_kind(const manifest_t *manifest);

/* The reference with the xml:base of each element around it. */
const char *manifest_based(const manifest_t *manifest, const reference_t *reference);

#endif
