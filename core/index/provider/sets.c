/* Folders come in the order of their paths, so each follows its parent. A folder that holds only
 * other folders has no row, and is listed just before the first of those. */
#include "index/provider/sets.h"

#include "index/provider/entry.h"
#include "index/provider/resumption.h"
#include "util/pool.h"
#include "util/text.h"

/* A folder of which the client is refused so many files counts as closed to it. */
enum { FILES_TRIED = 100 };

static const char FOLDERS[] = "SELECT DISTINCT folder FROM files WHERE path >= max(?1, ?3)"
                              " AND path < ?2 AND folder > max(?1, ?3) ORDER BY folder";

static const char FILES[] =
    "SELECT id, path FROM files WHERE path >= ?1 AND path < ?2 AND folder = ?1 AND EXISTS ("
    "  SELECT 1 FROM records WHERE file = files.id AND is_shown AND is_live AND formats) LIMIT ?3";

static bool is_open(provider_t *provider, const char *folder)
{
    index_t *db = provider->db;
    sqlite3_stmt *rows = database_query(db, FILES, "fi", folder, (int64_t)FILES_TRIED);
    while (database_next(db, rows)) {
        if (entry_access(provider, sqlite3_column_int64(rows, 0), column_text(rows, 1)) ==
            MLR_SERVED) {
            return true;
        }
    }
    return false;
}

/* The next folder of the rows in which the client may fetch a record, or NULL. */
static const char *next_folder(provider_t *provider, sqlite3_stmt *rows)
{
    while (database_next(provider->db, rows)) {
        if (is_open(provider, column_text(rows, 0))) {
            return column_copy(provider->db->pool, rows, 0);
        }
    }
    return NULL;
}

static void add_set(provider_t *provider, const char *folder)
{
    apr_pool_t *pool = provider->scratch;
    const mlr_oai_request_t *asked = provider->asked;
    const char *name = asked->own_title(asked->gate.baton, folder);
    const char *set = oai_set_of_folder(pool, folder + strlen(asked->folder));
    if (!name) {
        name = text_clean(pool,
                          text_after_last(pool_strmemdup(pool, folder, strlen(folder) - 1), "/"));
    }
    oai_add_set(&provider->response.out, set, name ? name : set);
}

/* Adds the folder, after those above it that are not above the last too. Returns how many. */
static int64_t add_sets(provider_t *provider, const char *folder, const char *last)
{
    int64_t count = 0;
    for (const char *end = folder + strlen(provider->asked->folder); (end = strchr(end, '/'));) {
        const size_t length = (size_t)(++end - folder);
        if (strncmp(folder, last, length) != 0) {
            add_set(provider, pool_strmemdup(provider->scratch, folder, length));
            count++;
        }
    }
    apr_pool_clear(provider->scratch);
    return count;
}

void sets_answer(provider_t *provider)
{
    oai_token_t token = {.prefix = "", .set = "", .after = ""};
    if (provider->request.token && !resumption_read(provider, &token)) {
        return;
    }
    const int64_t cursor = token.cursor;
    sqlite3_stmt *rows =
        database_query(provider->db, FOLDERS, "ft", provider->asked->folder, token.after);
    const char *folder = next_folder(provider, rows);
    for (; folder && token.cursor < cursor + ITEMS_ON_A_PAGE;
         folder = next_folder(provider, rows)) {
        token.cursor += add_sets(provider, folder, token.after);
        token.after = folder;
    }
    if (folder) {
        oai_add_token(&provider->response.out, resumption_text(provider, &token), cursor, 0);
    } else if (token.cursor > cursor && provider->request.token) {
        oai_add_token(&provider->response.out, "", cursor, token.cursor);
    } else if (provider->request.token) {
        oai_response_refuse(&provider->response, OAI_BAD_RESUMPTION_TOKEN,
                            "The sets that were to follow are gone.");
    } else if (token.cursor == 0) {
        sets_refuse(provider);
    }
}

bool sets_exist(provider_t *provider)
{
    return next_folder(provider,
                       database_query(provider->db, FOLDERS, "ft", provider->asked->folder, ""));
}

void sets_refuse(provider_t *provider)
{
    oai_response_refuse(&provider->response, OAI_NO_SET_HIERARCHY,
                        "This folder has no subfolder with records.");
}
