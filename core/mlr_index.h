/* The index of a published folder: how it is refreshed, and what it answers. The contracts of
 * mlr.h on memory, threads and failure hold here too. docs/index-format.md describes the file.
 *
 * A path is relative to the indexed folder, and has no leading slash. A folder is such a path with
 * a last slash, or "" for the whole index. */
#ifndef MLR_INDEX_H
#define MLR_INDEX_H

#include "mlr_site.h"

typedef enum {
    MLR_INDEX_OK,
    MLR_INDEX_ABSENT,   /* no refresh of this release has finished yet */
    MLR_INDEX_UNUSABLE, /* it is damaged or of a later format, or the system failed */
    MLR_INDEX_BUSY,     /* another refresh is running */
    MLR_INDEX_OVER_TIME,
    MLR_INDEX_BAD_QUERY,      /* it is too long, or a filter has a bad value */
    MLR_INDEX_LOST_BOOKMARK,  /* the history does not lead back to it */
    MLR_INDEX_MANY_DELETIONS, /* more than a refresh may make unasked */
    MLR_INDEX_INTERRUPTED,    /* the client has left, or a file's settings changed meanwhile */
} mlr_index_code_t;

typedef struct {
    mlr_index_code_t code;
    const char *detail; /* the cause, without the file's name; NULL if all is well */
} mlr_index_status_t;

/* Stands for the base in the URLs that an index is given, so that it holds good under any. */
#define MLR_OWN_ORIGIN "http://own.invalid"

/* A file, as the server finds it now. */
typedef struct {
    const char *path;
    const char *base;        /* what the operator has put in the origin's place, or NULL */
    const apr_finfo_t *info; /* taken before it was opened */
    mlr_document_t document; /* its URL and its catalog start with MLR_OWN_ORIGIN */
} mlr_indexed_file_t;

/*
 * Refreshing. Nothing shows until mlr_refresh_finish(), and clearing the pool abandons the refresh.
 * The first failure sticks: later calls do nothing, and return it again.
 */

typedef struct mlr_refresh mlr_refresh_t;

/* `origin` is as for mlr_index_open(). It decides only whether a new base counts as a change. */
MLR_MUST_USE mlr_index_status_t mlr_refresh_begin(apr_pool_t *pool, const char *file_name,
                                                  const char *origin, mlr_refresh_t **refresh);

/* Reads the file, unless it and its settings are as they were. `*failure` becomes the cause if the
 * file fails, and else NULL. Its records then keep their last good state. */
MLR_MUST_USE mlr_index_status_t mlr_refresh_file(mlr_refresh_t *refresh,
                                                 const mlr_indexed_file_t *file,
                                                 const char **failure, apr_pool_t *pool);

/* Says that a file, or a folder with all that is in it, cannot be examined. Its records stay. */
MLR_MUST_USE mlr_index_status_t mlr_refresh_fault(mlr_refresh_t *refresh, const char *path,
                                                  const char *cause);

/* Deletes all files that were not given, so call it only after a whole walk. Deletions that look
 * like an accident are made only if there are at most `allowed_deletions`; otherwise the status is
 * MLR_INDEX_MANY_DELETIONS, and the counts are those that the refresh would have had. */
MLR_MUST_USE mlr_index_status_t mlr_refresh_finish(mlr_refresh_t *refresh, size_t allowed_deletions,
                                                   mlr_refresh_counts_t *counts);

/*
 * Reading
 */

/* One state of an index, for one thread, until its pool is cleared. Results live in that pool. */
typedef struct mlr_index mlr_index_t;

/* `origin`, such as "https://example.org", is the base of the files that have none of their own. */
MLR_MUST_USE mlr_index_status_t mlr_index_open(apr_pool_t *pool, const char *file_name,
                                               const char *origin, mlr_index_t **index);

typedef enum {
    MLR_SERVED,
    MLR_REFUSED,  /* to this client, though a stranger may fetch it */
    MLR_WITHHELD, /* from a stranger too: it has been removed or restricted since the refresh */
    MLR_CLIENT_GONE,
} mlr_access_t;

/* Tells whether the client may fetch a file now. If so, it fills in `file`, which is not opened,
 * and is valid until the next call. An index shows nothing of a file without asking this. */
typedef struct {
    mlr_access_t (*look_up)(void *baton, const char *path, mlr_indexed_file_t *file);
    void *baton;
} mlr_gate_t;

typedef struct {
    const char *folder;
    const char *after;  /* the path of the file to start after, or NULL */
    bool lists_records; /* those that have a page; otherwise the files that have any record */
    mlr_gate_t gate;
    mlr_location_sink_t *take;
    void *baton;
} mlr_listing_t;

/* Lists in the byte order of the paths. */
MLR_MUST_USE mlr_index_status_t mlr_index_list(mlr_index_t *index, const mlr_listing_t *listing);

typedef struct {
    const char *folder;
    const char *url;       /* of that folder */
    const char *whole_url; /* of the indexed folder, if that is another; else NULL */
    const mlr_query_t *query;
    bool is_for_page;                   /* the facets are counted, and the total up to a limit */
    bool omits_hits;                    /* only the total and the facets are wanted */
    mlr_profile_list_t wanted_profiles; /* for what the records say of the query's `about` */
    mlr_gate_t gate;

    /* Optional. The title of a subfolder of `folder`, or NULL if it has none of its own. */
    const char *(*title_of)(void *baton, const char *name);
    void *baton;
} mlr_search_t;

MLR_MUST_USE mlr_index_status_t mlr_index_search(mlr_index_t *index, const mlr_search_t *search,
                                                 mlr_results_t *results);

MLR_MUST_USE mlr_index_status_t mlr_index_report(mlr_index_t *index, const char *folder,
                                                 mlr_report_t *report);

/* Fills in only that part, without counts. A list of places has one more than a page holds, if
 * there is a next page. */
MLR_MUST_USE mlr_index_status_t mlr_index_report_part(mlr_index_t *index, const char *folder,
                                                      mlr_report_part_t part, mlr_report_t *report);

bool mlr_index_has_file(mlr_index_t *index, const char *path);

/*
 * Dumps: all the records of a folder, or those that changed after a bookmark.
 */

/* How far a harvester has got. */
typedef struct {
    int64_t time;  /* it has all changes up to this second since 1970 */
    int64_t state; /* names the state of the index that it last saw; 0 if that is not known */
} mlr_bookmark_t;

/* The address that gives the changes after the bookmark, in the folder at `url`. */
const char *mlr_bookmark_url(apr_pool_t *pool, const char *url, mlr_bookmark_t bookmark);

typedef struct {
    const char *folder;
    const mlr_bookmark_t *since; /* NULL for all */
    mlr_profile_list_t wanted_profiles;
    mlr_gate_t gate;
} mlr_dump_request_t;

typedef struct mlr_dump mlr_dump_t;

/* Asks the gate about each file that the dump would draw on, and gives the bookmark from which the
 * client is to go on once it has the whole dump. */
MLR_MUST_USE mlr_index_status_t mlr_dump_begin(mlr_index_t *index,
                                               const mlr_dump_request_t *request, mlr_dump_t **dump,
                                               mlr_bookmark_t *next);

/* After a failure the output lacks something, and the client must be able to tell. */
MLR_MUST_USE mlr_index_status_t mlr_dump_write(mlr_dump_t *dump, mlr_writer_t *writer);

/*
 * A folder as a repository of OAI-PMH 2.0
 */

typedef struct {
    const char *folder;
    const char *url;              /* of that folder */
    const mlr_options_t *options; /* of that folder; they must have a contact */
    const char *arguments;        /* as the client sent them, in a query or a form */
    apr_time_t time;              /* taken before the index was opened */
    mlr_gate_t gate;

    /* The title that a subfolder has and its parent has not, or NULL. It takes the gate's baton. */
    const char *(*own_title)(void *baton, const char *folder);
} mlr_oai_request_t;

typedef struct {
    const char *xml;
    size_t length;
    const char *withheld; /* the path of a file for want of which there is no answer, or NULL */
} mlr_oai_answer_t;

/* An error of the protocol is an answer like any other. A failure means that the client has to ask
 * again later. */
MLR_MUST_USE mlr_index_status_t mlr_oai_answer(mlr_index_t *index, const mlr_oai_request_t *request,
                                               mlr_oai_answer_t *answer);

#endif
