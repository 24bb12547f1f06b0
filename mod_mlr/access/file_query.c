/* Finds the arguments of a query that choose a file.
 *
 * A rewrite from `/get?id=7` to `7.xml` makes the query part of a file's address: without it, all
 * the records would have one name. Only httpd knows which arguments its rules read, so it is asked
 * where the same path leads without them. */
#include "access/file_query.h"

#include "access/internals.h"
#include "access/subrequest.h"
#include "http/query.h"

/* Each costs a look-up. Further arguments stay, since two files must never share a name. */
enum { MAX_ARGUMENTS_TRIED = 16 };

static bool leads_to_same_file(request_rec *r, const char *path, const char *query)
{
    const char *target = text_join(r->pool, path, "?", query);
    request_rec *found = subrequest_through_rewrites(r, target);
    const bool is_same = text_equals(found->filename, internals_file_looked_up(r));
    ap_destroy_sub_req(found);
    return is_same;
}

/* Our own arguments stay in each look-up, since MultiViews finds the XML by them. */
const char *file_query(request_rec *r, const char *path, const char *query)
{
    if (!query_without_ours(r->pool, query) || !internals_is_rewritten(r) ||
        leads_to_same_file(r, path, query_only_ours(r->pool, query))) {
        return NULL;
    }
    /* Each argument is left out in turn, and is kept only if that changes the file. */
    size_t kept = 0;
    for (int tried = 0; tried < MAX_ARGUMENTS_TRIED; tried++) {
        const char *shorter = query_without_argument(r->pool, query, kept);
        if (shorter == query || !query_without_ours(r->pool, shorter)) {
            break;
        }
        if (leads_to_same_file(r, path, shorter)) {
            query = shorter;
        } else {
            kept++;
        }
    }
    return query_without_ours(r->pool, query);
}
