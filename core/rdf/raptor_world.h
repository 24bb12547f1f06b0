/* raptor2's worlds. One cannot be shared between threads, and none may be freed, since that ends
 * libxml2 for the whole process. So they are lent out, and kept for the next borrower. */
#ifndef MLR_RDF_RAPTOR_WORLD_H
#define MLR_RDF_RAPTOR_WORLD_H

#include <apr_pools.h>
#include <raptor2.h>

/* A world that is the caller's alone until the pool is cleared, or NULL. It prints no errors. */
raptor_world *rdf_borrow_world(apr_pool_t *pool);

#endif
