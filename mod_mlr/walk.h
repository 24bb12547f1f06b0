/* The entries of a published folder that httpd would serve to this client, in name order.
 * Dot files and symbolic links are never among them. */
#ifndef MOD_MLR_WALK_H
#define MOD_MLR_WALK_H

#include "module.h"

typedef struct {
    apr_pool_t *pool; /* destroyed after the visit */
    const char *name; /* the path from the folder that was asked for, with no final slash */
    const char *url;
    bool is_folder;
    const char *error;       /* why it cannot be read, or NULL */
    mlr_document_t document; /* of a file, with the file's own settings */
    apr_time_t modified;
} walk_entry_t;

typedef struct {
    request_rec *r;
    const char *after; /* a name to start after, or NULL */
    bool descends;
    bool watches_privacy;
    bool is_private; /* found: another client might be shown other entries */
    bool (*visit)(void *baton, walk_entry_t *entry); /* false stops the walk */
    void *baton;
} walk_t;

/* The URL of the folder that was asked for. */
const char *walk_url(request_rec *r);

/* Returns HTTP_OK, or a logged status if the folder itself cannot be read. */
int walk_folder(walk_t *walk);

/* Whether a file holds records, or began one and is broken. Fills in `listed`, if given. */
bool walk_holds_records(const walk_entry_t *entry, mlr_entry_t *listed);

#endif
