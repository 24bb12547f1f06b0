/* A list is in the order of change, and a page starts after an item, not at an offset. So the last
 * page costs no more than the first, and whatever a refresh changes meanwhile moves to the end,
 * where the harvester has yet to come. */
#include "index/provider/list.h"

#include <sys/param.h>
#include <xxhash.h>

#include "index/bookmark.h"
#include "index/provider/entry.h"
#include "index/provider/resumption.h"
#include "index/provider/sets.h"
#include "util/pool.h"
#include "util/text.h"

enum {
    BYTES_OF_A_PAGE = 3 * 1024 * 1024, /* read or written; the record that passes it is the last */
    LONGEST_NAME_IN_TOKEN = 300,       /* since a server refuses a long URL */
};

static int64_t digest_of_name(const char *name)
{
    return (int64_t)(XXH3_64bits(name, strlen(name)) >> 1 | 1);
}

/* No name ever leaves the history, so a long one is found again by its start and its digest. */
static const char *name_in(index_t *db, const oai_token_t *token)
{
    if (token->after_digest == 0) {
        return token->after;
    }
    sqlite3_stmt *rows = database_query(
        db, "SELECT name FROM history WHERE name >= ?1 AND name < ?1 || x'FF'", "t", token->after);
    while (database_next(db, rows)) {
        if (digest_of_name(column_text(rows, 0)) == token->after_digest) {
            return column_copy(db->pool, rows, 0);
        }
    }
    return token->after;
}

static void put_name(apr_pool_t *pool, oai_token_t *token, const char *name)
{
    const bool is_long = strlen(name) > LONGEST_NAME_IN_TOKEN;
    token->after = is_long ? pool_strmemdup(pool, name, LONGEST_NAME_IN_TOKEN) : name;
    token->after_digest = is_long ? digest_of_name(name) : 0;
}

static void go_to_start(index_t *db, oai_token_t *token)
{
    *token = (oai_token_t){
        .prefix = token->prefix,
        .set = token->set,
        .from = token->from,
        .until = token->until,
        .revision = database_number(db, "SELECT max(id) + 1 FROM generations WHERE time < ?", "i",
                                    token->from),
        .after = "",
    };
}

/* A copy of the index that lags would end the list without the changes that the harvester's first
 * responseDate covers. In another history the token's place means nothing, so all comes again. */
static void check_state(index_t *db, oai_token_t *token)
{
    const mlr_bookmark_t bookmark = {.time = INT64_MAX, .state = token->state};
    if (bookmark_generation(db, bookmark) == GENERATION_AHEAD) {
        database_fail(db, MLR_INDEX_INTERRUPTED, "it is older than the one that gave the token");
    } else if (db->status.code == MLR_INDEX_LOST_BOOKMARK) {
        database_begin_query(db, SECONDS_FOR_AN_ANSWER);
        go_to_start(db, token);
    }
}

static bool find_place(provider_t *provider, oai_token_t *token)
{
    const oai_request_t *request = &provider->request;
    if (request->token) {
        if (!resumption_read(provider, token)) {
            return false;
        }
        check_state(provider->db, token);
        provider->owed = token->owed;
        return true;
    }
    *token = (oai_token_t){
        .prefix = request->prefix,
        .set = request->set ? request->set : "",
        .from = MAX(oai_first_second(request), 0),
        .until = MAX(oai_last_second(request), 0),
    };
    go_to_start(provider->db, token);
    return true;
}

typedef struct {
    LIST_OF(entry_t) entries;
    bool has_more;
} batch_t;

/* The items of one name stay together, since a token cannot tell them apart. */
static bool continues(const item_range_t *range, const item_t *item)
{
    return text_equals(item->identifier.name, range->name);
}

static void go_past(item_range_t *range, const item_t *item)
{
    range->revision = item->revision;
    range->name = item->identifier.name;
}

/* As many as a page can hold. */
static batch_t find_batch(apr_pool_t *pool, index_t *db, item_range_t range,
                          const oai_format_t *format)
{
    batch_t batch = {0};
    sqlite3_stmt *rows = items_query(db, &range);
    while (!batch.has_more && database_next(db, rows)) {
        const item_t item = item_of_row(pool, rows, &range);
        batch.has_more = batch.entries.count >= ITEMS_ON_A_PAGE && !continues(&range, &item);
        if (!batch.has_more) {
            LIST_ADD(pool, &batch.entries, entry_find(pool, db, item, format));
            go_past(&range, &item);
        }
    }
    return batch;
}

/* Moves the range past the items that it deals with, and returns whether there are more. All are
 * found, then all are checked, and then all are written: by turns, SQLite, httpd and the parser
 * would push each other out of the processor's cache. */
static bool add_batch(apr_pool_t *pool, provider_t *provider, item_range_t *range,
                      const oai_format_t *format, int64_t *count)
{
    const batch_t batch = find_batch(pool, provider->db, *range, format);
    FOR_EACH (entry_t, entry, &batch.entries) {
        entry_check(pool, provider, entry);
    }
    FOR_EACH (entry_t, entry, &batch.entries) {
        const size_t bytes = MAX(provider->xml_read, provider->response.out.length);
        if (!database_is_ok(provider->db) ||
            (bytes >= BYTES_OF_A_PAGE && !continues(range, &entry->item))) {
            return true;
        }
        *count += entry_add(provider, entry);
        go_past(range, &entry->item);
        apr_pool_clear(provider->scratch);
    }
    return batch.has_more;
}

/* A page must not be empty, so it goes on past a batch of which the client is refused all. */
static bool add_page(provider_t *provider, item_range_t *range, const oai_format_t *format,
                     int64_t *count)
{
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, provider->db->pool);
    bool has_more = true;
    while (has_more && *count == 0 && database_is_ok(provider->db)) {
        has_more = add_batch(pool, provider, range, format, count);
        range->name = pool_strdup(provider->db->pool, range->name);
        apr_pool_clear(pool);
    }
    return has_more;
}

/* The rest of the list is counted again only where a refresh may have changed it. */
static void add_token(provider_t *provider, oai_token_t token, const item_range_t *rest,
                      int64_t count)
{
    index_t *db = provider->db;
    const int64_t cursor = token.cursor;
    const int64_t state = bookmark_at(db, INT64_MAX).state;
    token.cursor += count;
    if (token.state != state || token.size <= token.cursor) {
        token.size = token.cursor + items_count(db, rest);
    }
    token.state = state;
    token.revision = rest->revision;
    token.owed = provider->owed;
    put_name(db->pool, &token, rest->name);
    oai_add_token(&provider->response.out, resumption_text(provider, &token), cursor, token.size);
}

static void refuse_empty_list(provider_t *provider)
{
    if (provider->request.set && !sets_exist(provider)) {
        sets_refuse(provider);
    } else {
        oai_response_refuse(&provider->response, OAI_NO_RECORDS_MATCH, "No record matches.");
    }
}

/* NULL for a set that no folder can have. */
static const char *scope_of(const provider_t *provider, const char *set)
{
    apr_pool_t *pool = provider->db->pool;
    const char *subfolder = *set ? oai_folder_of_set(pool, set) : "";
    return subfolder ? pool_strcat(pool, provider->asked->folder, subfolder, NULL) : NULL;
}

void list_answer(provider_t *provider)
{
    index_t *db = provider->db;
    oai_token_t token;
    if (!find_place(provider, &token)) {
        return;
    }
    const oai_format_t *format = oai_format_named(token.prefix);
    if (!format) {
        oai_response_refuse(&provider->response, OAI_CANNOT_DISSEMINATE_FORMAT,
                            "There is no such format. ListMetadataFormats lists them.");
        return;
    }
    item_range_t range = {
        .scope = scope_of(provider, token.set),
        .format = format->bit,
        .revision = token.revision,
        .name = name_in(db, &token),
        .last_revision = database_number(db, "SELECT max(id) FROM generations WHERE time <= ?", "i",
                                         token.until),
    };
    int64_t count = 0;
    if (range.scope && add_page(provider, &range, format, &count)) {
        add_token(provider, token, &range, count);
    } else if (count == 0) {
        refuse_empty_list(provider);
    } else if (provider->request.token) {
        oai_add_token(&provider->response.out, "", token.cursor, token.cursor + count);
    }
}
