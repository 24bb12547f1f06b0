/* Only a tokenizer can give FTS5 synonyms. This one takes the place of `ascii` in a connection that
 * searches, so the file itself needs none of ours, and any SQLite can read and check it. */
#include "index/search/synonyms.h"

typedef int token_sink_t(void *baton, int flags, const char *token, int length, int start, int end);

static int create(void *baton, const char **arguments, int count, Fts5Tokenizer **tokenizer)
{
    (void)arguments;
    (void)count;
    *tokenizer = baton; /* It has no state, but may not be NULL. */
    return SQLITE_OK;
}

static void destroy(Fts5Tokenizer *tokenizer)
{
    (void)tokenizer;
}

static int tokenize(Fts5Tokenizer *tokenizer, void *baton, int purpose, const char *text,
                    int length, token_sink_t *take)
{
    (void)tokenizer;
    (void)purpose;
    int result = SQLITE_OK;
    for (int start = 0, end = 0; start < length && result == SQLITE_OK; start = ++end) {
        while (end < length && text[end] != ' ' && text[end] != '|') {
            end++;
        }
        const int flags = start > 0 && text[start - 1] == '|' ? FTS5_TOKEN_COLOCATED : 0;
        if (end > start) {
            result = take(baton, flags, text + start, end - start, start, end);
        }
    }
    return result;
}

void synonyms_allow(index_t *db)
{
    fts5_api *api = NULL;
    sqlite3_stmt *statement = database_query(db, "SELECT fts5(?)", "");
    if (database_is_ok(db)) {
        sqlite3_bind_pointer(statement, 1, (void *)&api, "fts5_api_ptr", NULL);
        database_next(db, statement);
        sqlite3_reset(statement);
    }
    fts5_tokenizer tokenizer = {create, destroy, tokenize};
    database_check(db,
                   api ? api->xCreateTokenizer(api, "ascii", db, &tokenizer, NULL) : SQLITE_MISUSE);
}
