/* The distance between two words is the number of letters to add, drop, change or swap. The table
 * of forms is read in order, and all words that begin hopelessly are passed over at once. */
#include "index/search/spelling.h"

#include "index/search/match.h"
#include "index/store/forms.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/words.h"

enum { MOST_MENDED = 4, MOST_CANDIDATES = 20, MOST_TOKENS = 20 };

/* A shorter word is near to too many others. */
enum { SHORTEST_FOR_ONE_ERROR = 3, SHORTEST_FOR_TWO_ERRORS = 6 };

typedef struct {
    uint32_t letters[LONGEST_WORD];
    size_t ends[LONGEST_WORD]; /* of each, in bytes */
    size_t count;
} letters_t;

typedef struct {
    const char *word;
    int64_t records;
} candidate_t;

typedef LIST_OF(candidate_t) candidate_list_t;

static void spell(const char *word, letters_t *letters)
{
    const char *end = word + strlen(word);
    letters->count = 0;
    for (const char *at = word; at < end && letters->count < LONGEST_WORD; letters->count++) {
        letters->letters[letters->count] = 0;
        const size_t size = utf8_decode(at, end, &letters->letters[letters->count]);
        at += size > 0 ? size : 1;
        letters->ends[letters->count] = (size_t)(at - word);
    }
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Whether the word is within the distance. If no word that begins with its first `*hopeless` bytes
 * can be, that is set. */
static bool is_near(const letters_t *typed, const char *text, size_t distance, size_t *hopeless)
{
    letters_t word;
    spell(text, &word);
    const uint32_t *a = word.letters;
    const uint32_t *b = typed->letters;
    unsigned char costs[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t j = 0; j <= typed->count; j++) {
        costs[0][j] = (unsigned char)j;
    }
    for (size_t i = 1; i <= word.count; i++) {
        size_t best = i;
        costs[i][0] = (unsigned char)i;
        for (size_t j = 1; j <= typed->count; j++) {
            size_t cost = least(least(costs[i - 1][j], costs[i][j - 1]) + 1,
                                costs[i - 1][j - 1] + (size_t)(a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost = least(cost, costs[i - 2][j - 2] + (size_t)1);
            }
            costs[i][j] = (unsigned char)cost;
            best = least(best, cost);
        }
        if (best > distance) {
            *hopeless = word.ends[i - 1];
            return false;
        }
    }
    return costs[word.count][typed->count] <= distance;
}

static candidate_list_t words_near(index_t *db, const letters_t *typed, size_t distance)
{
    static const char sql[] = "SELECT word, records FROM forms WHERE word > ? ORDER BY word";
    candidate_list_t found = {0};
    char after[2 * LONGEST_WORD + 2] = "";
    sqlite3_stmt *rows = database_query(db, sql, "t", after);
    while (database_next(db, rows) && column_text(rows, 0)) {
        const char *word = column_text(rows, 0);
        candidate_t *last = found.count > 0 ? found.items[found.count - 1] : NULL;
        size_t hopeless = 0;
        if (last && text_equals(last->word, word)) {
            last->records += sqlite3_column_int64(rows, 1);
        } else if (is_near(typed, word, distance, &hopeless)) {
            const candidate_t near = {pool_strdup(db->pool, word), sqlite3_column_int64(rows, 1)};
            LIST_ADD(db->pool, &found, pool_memdup(db->pool, &near, sizeof near));
        } else if (hopeless > 0 && hopeless < sizeof after - 1) {
            memcpy(after, word, hopeless);
            memcpy(after + hopeless, "\xFF", 2); /* No UTF-8 has this byte. */
            rows = database_query(db, sql, "t", after);
        }
    }
    return found;
}

static int commonest_first(const void *a, const void *b)
{
    const candidate_t *first = *(const candidate_t *const *)a;
    const candidate_t *second = *(const candidate_t *const *)b;
    if (first->records != second->records) {
        return first->records > second->records ? -1 : 1;
    }
    return strcmp(first->word, second->word);
}

static const mlr_hit_t *served_hit_with(hit_loader_t *loader, const char *expression)
{
    index_t *db = loader->db;
    const match_t match = match_of(db, loader->search->folder, &(mlr_query_t){0},
                                   (expressions_t){.finds = expression});
    const char *sql = pool_strcat(db->pool, "SELECT id ", match.from_where, NULL);
    return hits_first_served(loader, database_query(db, sql, "t", expression));
}

static const char *written_in(apr_pool_t *pool, const mlr_label_list_t *labels, const char *folded)
{
    FOR_EACH (const mlr_label_t, label, labels) {
        for (words_t word = words_in(label->text, strlen(label->text)); words_next(&word);) {
            if (text_equals(word.folded, folded)) {
                return pool_strmemdup(pool, word.start, (size_t)(word.stop - word.start));
            }
        }
    }
    return NULL;
}

/* The word as a record that the client may fetch writes it; NULL if none has it. */
static const char *as_written(hit_loader_t *loader, const char *word)
{
    apr_pool_t *pool = loader->db->pool;
    text_list_t tokens = {0};
    forms_add_exact(loader->db, word, MOST_TOKENS, &tokens);
    const char *alternatives = word;
    FOR_EACH (const char, token, &tokens) {
        alternatives = text_join(pool, alternatives, "|", token);
    }
    const mlr_hit_t *hit =
        served_hit_with(loader, pool_strcat(pool, "\"", alternatives, "\"", NULL));
    if (!hit) {
        return NULL;
    }
    const char *written = written_in(pool, &hit->descriptions, word);
    written = written ? written : written_in(pool, &hit->titles, word);
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        written = written ? written : written_in(pool, &value->labels, word);
    }
    return written ? written : word;
}

static const char *nearest_word(hit_loader_t *loader, const char *word)
{
    letters_t typed;
    spell(word, &typed);
    const size_t farthest = (size_t)(typed.count >= SHORTEST_FOR_ONE_ERROR) +
                            (size_t)(typed.count >= SHORTEST_FOR_TWO_ERRORS);
    for (size_t distance = 1; distance <= farthest; distance++) {
        candidate_list_t candidates = words_near(loader->db, &typed, distance);
        LIST_SORT(&candidates, commonest_first);
        for (size_t i = 0; i < candidates.count && i < MOST_CANDIDATES; i++) {
            const char *candidate = candidates.items[i]->word;
            const char *written =
                text_equals(candidate, word) ? NULL : as_written(loader, candidate);
            if (written) {
                return written;
            }
        }
    }
    return NULL;
}

const char *spelling_suggest(hit_loader_t *loader, const phrases_t *phrases)
{
    buffer_t mended = buffer_make(loader->db->pool);
    const char *rest = loader->search->query->words;
    size_t unknown = 0;
    FOR_EACH (const phrase_t, phrase, &phrases->needed) {
        if (!phrase->word || unknown == MOST_MENDED ||
            served_hit_with(loader, phrase->expression)) {
            continue;
        }
        unknown++;
        const char *nearest = nearest_word(loader, phrase->word);
        if (nearest) {
            buffer_add(&mended, rest, (size_t)(phrase->start - rest));
            buffer_add_text(&mended, nearest);
            rest = phrase->stop;
        }
    }
    if (mended.length > 0) {
        buffer_add_text(&mended, rest);
    }
    return buffer_text(&mended);
}
