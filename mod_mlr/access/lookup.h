/* What httpd serves at a path: a catalog, a published record, or something else. */
#ifndef MOD_MLR_LOOKUP_H
#define MOD_MLR_LOOKUP_H

#include "config/module.h"
#include "mlr_index.h"

/* Marks, and then tells, a request for a plain file of a source type under `SetHandler mlr`. */
void lookup_mark_published(request_rec *r);
bool lookup_is_published(const request_rec *r);

/* The URL of the catalog that lists such a file, or NULL. */
const char *lookup_catalog_of(request_rec *r);

bool lookup_is_catalog(const request_rec *subrequest);

/* The same, but where the client is refused, the configuration decides. */
bool lookup_is_catalog_for_anyone(const request_rec *subrequest);

/* Whether mod_ssl could refuse it to a client without a certificate. */
bool lookup_may_need_certificate(const request_rec *subrequest);

/* Whether it is a plain file that would be offered as RDF, and that no script or filter touches. */
bool lookup_is_record_file(request_rec *subrequest);

/* What an index is told of such a file. `url_path` is encoded, and `path` is the index's. It lives
 * as long as the subrequest. */
mlr_indexed_file_t lookup_indexed_file(const request_rec *subrequest, const char *url_path,
                                       const char *path);

typedef struct {
    const char *url; /* NULL if no catalog is there */
    bool is_indexed;
} catalog_place_t;

/* The catalog at a decoded path that ends with a slash. A client that is refused there gets the
 * same answer whether or not the folder exists. */
catalog_place_t lookup_catalog_at(request_rec *r, const char *folder);

/* The title of the catalog at such a path. NULL if it only inherits one, or the client is refused.
 */
const char *lookup_own_title(request_rec *r, const char *folder);

/* The same from the options of a folder and of its parent, for a caller that has both. */
const char *lookup_title_in(const mlr_options_t *folder, const mlr_options_t *parent);

#endif
