/* A file is replaced or deleted only if it has its record's name and the harvester's mark. */
#include "holdings.h"

#include <errno.h>

#include "terminal.h"
#include "util/pool.h"
#include "util/text.h"

enum {
    /* The guard against mass deletion, as in the refresh of an index. */
    FEWEST_GUARDED_IF_ALL = 5,
    FEWEST_GUARDED_IF_MOST = 100,
    MOST_WRITTEN_IN_GB = 50,
    MOST_HOLDINGS = 5000000,
};

static bool fail_on_file(const holdings_t *holdings, const char *action, const char *name)
{
    const char *cause = strerror(errno);
    endpoint_t *endpoint = holdings->endpoint;
    return endpoint_fail(endpoint, NULL,
                         pool_printf(endpoint->pool, "cannot %s %s: %s", action, name, cause));
}

static holding_t *holding_of(holdings_t *holdings, uint64_t key)
{
    holding_t *holding = apr_hash_get(holdings->by_key, &key, sizeof key);
    if (!holding) {
        holding = pool_calloc(holdings->endpoint->pool, sizeof *holding);
        holding->key = key;
        apr_hash_set(holdings->by_key, &holding->key, sizeof key, holding);
    }
    return holding;
}

holding_t *holdings_find(holdings_t *holdings, const char *identifier)
{
    return holding_of(holdings, harvested_key(identifier));
}

static void set_held(holdings_t *holdings, holding_t *holding, bool is_held)
{
    holdings->held += (size_t)is_held - (size_t)holding->is_held;
    holding->is_held = is_held;
}

static void note_name(void *holdings, const char *name, apr_pool_t *pool)
{
    (void)pool;
    uint64_t key = 0;
    if (harvested_key_of_name(name, &key)) {
        set_held(holdings, holding_of(holdings, key), true);
    }
}

bool holdings_open(holdings_t *holdings, size_t last_held)
{
    apr_pool_t *pool = holdings->endpoint->pool;
    holdings->by_key = apr_hash_make(pool);
    if (!store_each_name(holdings->store, note_name, holdings, pool)) {
        return fail_on_file(holdings, "list", "the folder");
    }
    /* What a refused run has added must not get the same deletions past the guard next time. */
    const bool has_grown = last_held > 0 && last_held < holdings->held;
    holdings->held_before = has_grown ? last_held : holdings->held;
    return true;
}

void holdings_fail(holdings_t *holdings, holding_t *holding, const char *identifier,
                   const char *cause, apr_pool_t *pool)
{
    if (holding->has_failed) {
        return;
    }
    holding->has_failed = holding->is_settled = true;
    if (++holdings->counts.failed > HARVEST_MOST_FAILURES) {
        return;
    }
    const char *url = holdings->endpoint->address.url;
    terminal_say(pool, text_join(pool, url, ": ", identifier), cause);
    if (identifier && strlen(identifier) <= HARVEST_LONGEST_IDENTIFIER) {
        apr_pool_t *lasting = holdings->endpoint->pool;
        cause = address_hide_in(pool, printable(pool, cause), url, holdings->origin.endpoint);
        const harvest_failure_t failure = {pool_strdup(lasting, identifier),
                                           pool_strdup(lasting, cause)};
        LIST_ADD(lasting, &holdings->failures, pool_memdup(lasting, &failure, sizeof failure));
    }
}

static void add_leaving(holdings_t *holdings, holding_t *holding, const char *name)
{
    apr_pool_t *pool = holdings->endpoint->pool;
    if (!holding->name) {
        holding->name = pool_strdup(pool, name);
        LIST_ADD(pool, &holdings->leaving, holding);
    }
}

static bool write_file(holdings_t *holdings, holding_t *holding, const char *name,
                       const harvested_file_t *file)
{
    holdings->bytes_written += file->length;
    if (holdings->bytes_written >> 30 >= MOST_WRITTEN_IN_GB) {
        endpoint_t *endpoint = holdings->endpoint;
        return endpoint_fail(endpoint, NULL,
                             pool_printf(endpoint->pool, "the run has written its limit of %d GB",
                                         MOST_WRITTEN_IN_GB));
    }
    if (!store_write(holdings->store, name, file->text)) {
        return fail_on_file(holdings, "write", name);
    }
    if (!holding->is_written) {
        ++*(holding->is_held ? &holdings->counts.changed : &holdings->counts.added);
    }
    holding->is_written = true;
    set_held(holdings, holding, true);
    return true;
}

static bool keep(holdings_t *holdings, holding_t *holding, const oai_item_t *record,
                 const char *namespace, apr_pool_t *pool)
{
    const char *name = harvested_name(pool, record->identifier);
    size_t length = 0;
    errno = ENOENT;
    const char *old = holding->is_held ? store_read(holdings->store, name, &length, pool) : NULL;
    if (!old && errno != ENOENT && errno != EINVAL) {
        return fail_on_file(holdings, "read", name);
    }
    if (old ? !harvested_file_has_mark(old) : errno == EINVAL) {
        if (!record->is_deleted) {
            holdings_fail(holdings, holding, record->identifier,
                          pool_printf(pool, "%s is in the way, and is no harvested file", name),
                          pool);
        }
        return true;
    }
    holding->is_doomed = record->is_deleted && old;
    if (holding->is_doomed) {
        add_leaving(holdings, holding, name);
    }
    if (record->is_deleted) {
        return true;
    }
    harvested_origin_t origin = holdings->origin;
    origin.namespace = namespace;
    const harvested_file_t file = harvested_file_make(pool, record, &origin);
    if (!file.text) {
        return fail_on_file(holdings, "make", name);
    }
    return (old && harvested_file_equals(&file, old, length)) ||
           write_file(holdings, holding, name, &file);
}

bool holdings_take(holdings_t *holdings, holding_t *holding, const oai_item_t *record,
                   const char *namespace, apr_pool_t *pool)
{
    if (apr_hash_count(holdings->by_key) > MOST_HOLDINGS) {
        return endpoint_fail(
            holdings->endpoint, NULL,
            pool_printf(pool, "there are more records than the limit of %d", MOST_HOLDINGS));
    }
    holding->is_settled = true;
    if (!record->is_deleted && record->metadata.count == 0) {
        holdings_fail(holdings, holding, record->identifier, "the record has no metadata", pool);
        return true;
    }
    return keep(holdings, holding, record, namespace, pool);
}

const char *holdings_identifier_in(const holdings_t *holdings, const char *name, apr_pool_t *pool)
{
    size_t length = 0;
    const char *text = store_read(holdings->store, name, &length, pool);
    if (!text) {
        if (errno != ENOENT && errno != EINVAL) {
            fail_on_file(holdings, "read", name);
        }
        return NULL;
    }
    const char *identifier = harvested_file_identifier(pool, text, holdings->origin.endpoint);
    return identifier && text_equals(harvested_name(pool, identifier), name) ? identifier : NULL;
}

static void note_if_unlisted(void *baton, const char *name, apr_pool_t *pool)
{
    holdings_t *holdings = baton;
    uint64_t key = 0;
    if (!harvested_key_of_name(name, &key)) {
        return;
    }
    holding_t *holding = holding_of(holdings, key);
    if (holding->is_listed || holding->is_settled) {
        return;
    }
    if (holdings_identifier_in(holdings, name, pool)) {
        add_leaving(holdings, holding, name);
    } else if (holdings->held_before > 0) {
        holdings->held_before--; /* it only looks like one of ours */
    }
}

bool holdings_find_unlisted(holdings_t *holdings)
{
    if (!store_each_name(holdings->store, note_if_unlisted, holdings, holdings->endpoint->pool)) {
        return fail_on_file(holdings, "list", "the folder");
    }
    return !holdings->endpoint->failure;
}

bool holdings_guard(holdings_t *holdings, size_t allowed)
{
    size_t count = 0;
    FOR_EACH (holding_t, holding, &holdings->leaving) {
        count += !holding->is_written && (holding->is_doomed || !holding->is_settled);
    }
    const size_t held = holdings->held_before;
    const bool is_mass = (count >= FEWEST_GUARDED_IF_ALL && count >= held) ||
                         (count >= FEWEST_GUARDED_IF_MOST && count > held / 2);
    if (!is_mass || count <= allowed) {
        return true;
    }
    apr_pool_t *pool = holdings->endpoint->pool;
    const char *number = pool_number(pool, count);
    return endpoint_fail(holdings->endpoint, NULL,
                         pool_printf(pool,
                                     "%s of the folder's %s records would be deleted, so none is; "
                                     "if they are really gone, run again with --deletions %s",
                                     number, pool_number(pool, held), number));
}

bool holdings_delete_doomed(holdings_t *holdings)
{
    FOR_EACH (holding_t, holding, &holdings->leaving) {
        if (holding->is_doomed) {
            if (!store_remove(holdings->store, holding->name)) {
                return fail_on_file(holdings, "delete", holding->name);
            }
            holdings->counts.deleted++;
            set_held(holdings, holding, false);
        }
    }
    return true;
}
