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

static bool is_full(const provider_t *provider, int64_t count)
{
    return count >= ITEMS_ON_A_PAGE ||
           (count > 0 && MAX(provider->xml_read, provider->response.out.length) >= BYTES_OF_A_PAGE);
}

/* Moves the range past the items of the page, and returns whether it has more. The items of one
 * name stay together, since a token cannot tell them apart. */
static bool add_page(provider_t *provider, item_range_t *range, const oai_format_t *format,
                     int64_t *count)
{
    index_t *db = provider->db;
    buffer_t last_name = buffer_make(db->pool);
    sqlite3_stmt *rows = items_query(db, range);
    while (database_next(db, rows)) {
        apr_pool_clear(provider->scratch);
        const item_t item = item_of_row(provider->scratch, rows, range);
        const char *name = item.identifier.name;
        if (is_full(provider, *count) && !text_equals(name, range->name)) {
            return true;
        }
        *count += entry_add(provider, &item, format);
        last_name.length = 0;
        buffer_add_text(&last_name, name);
        range->name = last_name.length > 0 ? buffer_text(&last_name) : "";
        range->revision = item.revision;
    }
    return false;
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
