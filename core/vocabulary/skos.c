/* Has a child process parse a SKOS file, and builds the thesaurus from its messages.
 *
 * raptor2 cannot be used inside httpd. Opening its "world" changes the globals of libxml2 and
 * libxslt, and freeing it cleans both libraries up under PHP and any other module that uses them.
 * A world that is never freed would leak at each restart. A child leaves nothing behind. */
#include "vocabulary/skos.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#include <xxhash.h>

#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/iri.h"
#include "value/language.h"
#include "vocabulary/skos_child.h"

enum { LONGEST_MESSAGE = 4096 };

enum { FIELD_IRI, FIELD_TEXT, FIELD_LANGUAGE, FIELDS };

typedef struct {
    thesaurus_t *thesaurus;
    const char *path;
    apr_pool_t *scratch; /* cleared after each message */
    char *fields[FIELDS];
    size_t capacities[FIELDS];
} reading_t;

/* The kind of the next message, or EOF. */
static int read_message(reading_t *reading, FILE *in)
{
    const int message = getc(in);
    uint64_t *digest = &reading->thesaurus->digest;
    for (int i = 0; i < FIELDS; i++) {
        const ssize_t length = getdelim(&reading->fields[i], &reading->capacities[i], '\0', in);
        if (length <= 0) {
            return EOF;
        }
        *digest =
            XXH3_64bits_withSeed(reading->fields[i], (size_t)length, *digest + (uint64_t)message);
    }
    return message;
}

static void take_message(const reading_t *reading, int message)
{
    thesaurus_t *thesaurus = reading->thesaurus;
    apr_pool_t *scratch = reading->scratch;
    const char *iri = iri_repair(scratch, reading->fields[FIELD_IRI]);
    if (!iri) {
        return;
    }
    thesaurus_entry_t *entry = thesaurus_entry(thesaurus, iri);
    const char *text = unicode_nfc(scratch, text_clean(scratch, reading->fields[FIELD_TEXT]));
    if (message == SKOS_NO_CONCEPT) {
        entry->is_excluded = true;
    } else if (message == SKOS_NOTATION) {
        thesaurus_add_key(thesaurus, entry, BY_NOTATION, text);
    } else if (message != SKOS_CONCEPT) {
        thesaurus_add_key(thesaurus, entry, BY_LABEL, thesaurus_label_key(scratch, text));
    }
    if (message == SKOS_PREFERRED_LABEL && text) {
        const char *language = language_shortest(scratch, reading->fields[FIELD_LANGUAGE]);
        thesaurus_add_preferred_label(thesaurus, entry, text, language);
    }
}

static bool has_concept(const reading_t *reading)
{
    apr_hash_t *entries = reading->thesaurus->entries[BY_IRI];
    thesaurus_match_t match = {0};
    apr_hash_index_t *at = apr_hash_first(reading->scratch, entries);
    for (; at && !match.iri; at = apr_hash_next(at)) {
        thesaurus_find(reading->thesaurus, BY_IRI, apr_hash_this_key(at), &match);
    }
    return match.iri != NULL;
}

static const char *read_messages(reading_t *reading, FILE *in)
{
    apr_pool_t *pool = reading->thesaurus->pool;
    int message = read_message(reading, in);
    while (message != EOF && message != SKOS_FAILURE && message != SKOS_END) {
        take_message(reading, message);
        apr_pool_clear(reading->scratch);
        message = read_message(reading, in);
    }
    if (message == EOF) {
        return pool_printf(pool, "%s: the parser crashed, or ran out of time or memory",
                           reading->path);
    }
    if (message == SKOS_FAILURE) {
        return text_excerpt(pool, pool_strdup(pool, reading->fields[FIELD_TEXT]), LONGEST_MESSAGE);
    }
    if (!has_concept(reading)) {
        return pool_printf(pool, "%s: it holds no SKOS concept with an IRI", reading->path);
    }
    return NULL;
}

/* Reads the child's messages from the descriptor, and closes it. */
static const char *read_pipe(thesaurus_t *thesaurus, const char *path, int descriptor)
{
    reading_t reading = {.thesaurus = thesaurus, .path = path};
    apr_pool_create(&reading.scratch, thesaurus->pool);
    FILE *in = fdopen(descriptor, "r");
    if (!in) {
        close(descriptor);
        return pool_printf(thesaurus->pool, "%s: there is no memory to read it", path);
    }
    const char *error = read_messages(&reading, in);
    fclose(in);
    for (int i = 0; i < FIELDS; i++) {
        free(reading.fields[i]);
    }
    apr_pool_destroy(reading.scratch);
    return error;
}

static const char *read_through_child(thesaurus_t *thesaurus, const char *path)
{
    apr_pool_t *pool = thesaurus->pool;
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return pool_printf(pool, "%s: cannot start the parser: %s", path, strerror(errno));
    }
    const pid_t child = fork();
    if (child < 0) {
        const char *cause = strerror(errno);
        close(ends[0]);
        close(ends[1]);
        return pool_printf(pool, "%s: cannot start the parser: %s", path, cause);
    }
    if (child == 0) {
        close(ends[0]);
        skos_child_run(pool, path, ends[1]);
    }
    close(ends[1]);
    const char *error = read_pipe(thesaurus, path, ends[0]);
    /* The messages have told how it went, so the status is of no interest. */
    TEMP_FAILURE_RETRY(waitpid(child, NULL, 0));
    return error;
}

const char *skos_read(apr_pool_t *pool, const char *path, const thesaurus_t **result)
{
    const char *key = pool_strcat(pool, "mlr-skos:", path, NULL);
    void *thesaurus = NULL;
    apr_pool_userdata_get(&thesaurus, key, pool);
    if (!thesaurus) {
        thesaurus = thesaurus_new(pool);
        const char *error = read_through_child(thesaurus, path);
        if (error) {
            return error;
        }
        apr_pool_userdata_setn(thesaurus, key, NULL, pool);
    }
    *result = thesaurus;
    return NULL;
}
