/* A stem is stored with its language first, as `fr_mare`. It is empty where Snowball has no rules
 * for the language. */
#include "index/store/forms.h"

#include <libstemmer.h>

#include "util/pool.h"
#include "util/text.h"

typedef struct {
    const char *code;
    struct sb_stemmer *stemmer; /* or NULL */
} language_t;

static apr_status_t delete_stemmer(void *stemmer)
{
    sb_stemmer_delete(stemmer);
    return APR_SUCCESS;
}

/* A stemmer serves one thread, as an index does, so the index keeps it. */
static const language_t *language_of(index_t *db, const char *code, size_t length)
{
    language_t *language = apr_hash_get(db->stemmers, code, (apr_ssize_t)length);
    if (language) {
        return language;
    }
    language = pool_alloc(db->pool, sizeof *language);
    language->code = pool_strmemdup(db->pool, code, length);
    const bool is_norwegian = text_is_one_of(language->code, "nb nn");
    language->stemmer = sb_stemmer_new(is_norwegian ? "no" : language->code, "UTF_8");
    apr_pool_cleanup_register(db->pool, language->stemmer, delete_stemmer, apr_pool_cleanup_null);
    apr_hash_set(db->stemmers, language->code, (apr_ssize_t)length, language);
    return language;
}

static const char *stem_of(index_t *db, apr_pool_t *pool, const language_t *language,
                           const char *word)
{
    if (!language->stemmer) {
        return "";
    }
    const sb_symbol *stem =
        sb_stemmer_stem(language->stemmer, (const sb_symbol *)word, (int)strlen(word));
    if (!stem) {
        database_check(db, SQLITE_NOMEM);
        return "";
    }
    const size_t length = (size_t)sb_stemmer_length(language->stemmer);
    return pool_strcat(pool, language->code, "_", pool_strmemdup(pool, (const char *)stem, length),
                       NULL);
}

static void add_row(index_t *db, const char *word, const char *token, const char *stem,
                    int64_t records)
{
    database_run(db, "INSERT OR IGNORE INTO forms VALUES (?, ?, ?, ?)", "ttti", word, token, stem,
                 records);
}

/* "Aerzte" leads to "Ärzte" and to its stem, and so does any word with the stem of "Aerzte". */
static void add_token(index_t *db, apr_pool_t *pool, const char *token, int64_t records)
{
    const char *mark = token ? strchr(token, '_') : NULL;
    if (!mark) {
        return;
    }
    const char *word = pool_strmemdup(pool, token, (size_t)(mark - token));
    const language_t *language = language_of(db, mark + 1, strcspn(mark + 1, "_"));
    const char *stem = stem_of(db, pool, language, word);
    add_row(db, word, token, stem, records);
    mark = strchr(mark + 1, '_');
    if (mark) {
        add_row(db, mark + 1, token, stem, records);
        add_row(db, mark + 1, token, stem_of(db, pool, language, mark + 1), records);
    }
}

void forms_rebuild(index_t *db)
{
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, db->pool);
    database_script(db, "DELETE FROM forms;"
                        "CREATE VIRTUAL TABLE temp.tokens USING fts5vocab (main, words, row)");
    sqlite3_stmt *rows = database_query(db, "SELECT term, doc FROM temp.tokens", "");
    while (database_next(db, rows)) {
        add_token(db, scratch, column_text(rows, 0), sqlite3_column_int64(rows, 1));
        apr_pool_clear(scratch);
    }
    apr_pool_destroy(scratch);
}

static void add_tokens(index_t *db, sqlite3_stmt *rows, size_t most, text_list_t *tokens)
{
    while (tokens->count < most && database_next(db, rows)) {
        bool is_known = false;
        FOR_EACH (const char, known, tokens) {
            is_known = is_known || text_equals(known, column_text(rows, 0));
        }
        if (!is_known) {
            LIST_ADD(db->pool, tokens, column_copy(db->pool, rows, 0));
        }
    }
}

void forms_add_exact(index_t *db, const char *word, size_t most, text_list_t *tokens)
{
    sqlite3_stmt *rows = database_query(
        db, "SELECT token FROM forms WHERE word = ? ORDER BY records DESC", "t", word);
    add_tokens(db, rows, most, tokens);
}

/* The word's stem in each language that the index has, with spaces between. */
static const char *stems_of(index_t *db, const char *word)
{
    buffer_t stems = buffer_make(db->pool);
    for (const char *after = "";;) {
        const char *first =
            database_text(db, "SELECT min(stem) FROM forms WHERE stem > ?", "t", after);
        if (!first || !strchr(first, '_')) {
            return buffer_text(&stems);
        }
        const language_t *language = language_of(db, first, strcspn(first, "_"));
        buffer_add_part(&stems, " ", stem_of(db, db->pool, language, word));
        after = pool_strcat(db->pool, language->code, "`", NULL); /* ` follows _ */
    }
}

void forms_add_others(index_t *db, const char *word, size_t most, text_list_t *tokens)
{
    static const char sql[] =
        "WITH RECURSIVE fresh (stem, rest) AS (SELECT '', ?2 || ' ' UNION ALL"
        "  SELECT substr(rest, 1, instr(rest, ' ') - 1), substr(rest, instr(rest, ' ') + 1)"
        "  FROM fresh WHERE rest != '')"
        " SELECT token FROM forms WHERE stem IN (SELECT stem FROM fresh WHERE stem != ''"
        "  UNION SELECT stem FROM forms WHERE word = ?1 AND stem != '')"
        " ORDER BY records DESC, token";
    add_tokens(db, database_query(db, sql, "tt", word, stems_of(db, word)), most, tokens);
}
