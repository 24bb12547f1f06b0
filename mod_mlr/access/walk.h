/* The entries of a published folder that httpd would serve to this client, in name order.
 * Dot files and symbolic links are never among them. */
#ifndef MOD_MLR_WALK_H
#define MOD_MLR_WALK_H

#include "config/module.h"
#include "mlr_index.h"

typedef struct {
    apr_pool_t *pool; /* destroyed after the visit */
    const char *name; /* the path from the folder that was asked for, with no final slash */
    const char *url;
    bool is_folder;
    const char *error;       /* why it cannot be read, or NULL */
    mlr_document_t document; /* of a file, with its own settings; of a folder, only those */
    apr_time_t modified;
    mlr_indexed_file_t indexed; /* the same file, in a walk for an index */
} walk_entry_t;

typedef enum { WALK_LOOK_UP, WALK_PASS_OVER, WALK_STOP } walk_step_t;

typedef enum { WALK_ALL, WALK_FILES, WALK_FOLDERS } walk_kinds_t;

/* One walk. The caller sets what it wants, and leaves the rest as zeros. */
typedef struct {
    request_rec *r;
    /* A look-up of the folder to walk, whose client then judges the entries. NULL for `r`. */
    request_rec *folder;
    bool is_for_index; /* what cannot be examined is visited too, with its error */
    const char *after; /* a name to start after, or NULL */
    bool is_backwards; /* from the name before `after` to the first, without descending */
    bool descends;     /* into subfolders */
    walk_kinds_t kinds;
    bool checks_privacy; /* sets `is_private`, at the cost of a second subrequest for each entry */
    walk_step_t (*choose_step)(void *baton, const char *name); /* optional; before each look-up */
    bool (*visit)(void *baton, walk_entry_t *entry);           /* false stops the walk */
    void *baton;

    /* The walk sets these. */
    bool is_private;      /* another client might be shown other entries */
    bool has_folders;     /* there are subfolders, whoever may see them */
    bool starts_at_entry; /* `after` is NULL, or the name of an entry */
} walk_t;

/* The URL of the folder that was asked for. It is NULL if it is too long for an IRI, and such a
 * request is refused before any listing begins. */
const char *walk_url(request_rec *r);

/* Returns HTTP_OK, or a logged status if the folder itself cannot be read. The walk also ends when
 * the client has left, which the caller sees in `connection->aborted`. */
int walk_run(walk_t *walk);

/* Whether another client might be refused the folder itself, for a listing that is not walked. */
bool walk_folder_is_private(request_rec *r);

/* Whether a file holds records, or began one and is broken. Fills in `listed`, if given. */
bool walk_holds_records(const walk_entry_t *entry, mlr_entry_t *listed);

#endif
