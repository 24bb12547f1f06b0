/* Tells a relative reference from the other things that people write as a location, and resolves
 * it. By RFC 3986's grammar alone, nearly any word would be one. */
#include "record/location.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/placeholder.h"

enum { LONGEST_EXTENSION = 5 };

/* Whether the path ends as a file's name does: "moss.pdf" and "a.7z", but not "room 2.14". */
static bool has_extension(const char *path)
{
    const char *extension = text_after_last(path, ".");
    if (extension == path || strlen(extension) > LONGEST_EXTENSION) {
        return false;
    }
    bool has_letter = false;
    for (const char *at = extension; *at; at++) {
        if (!is_alphanumeric(*at)) {
            return false;
        }
        has_letter = has_letter || is_letter(*at);
    }
    return has_letter;
}

/* Whether the text is an address that has lost its scheme, as "example.org/moss" has. */
static bool starts_with_host(apr_pool_t *pool, const char *text)
{
    const size_t length = strcspn(text, "/?#");
    const char *segment = pool_strmemdup(pool, text, length);
    if (skip_prefix_nocase(segment, "www.")) {
        return true;
    }
    if (!has_extension(segment) || strchr(segment, ' ')) {
        return false;
    }
    const char *ending = text_after_last(segment, ".");
    const bool is_country = strlen(ending) == 2 && text[length] == '/';
    return is_country || text_is_one_of(ending, "com edu gov info int net org");
}

static bool is_relative_reference(apr_pool_t *pool, const char *text)
{
    /* A colon in the first segment ends a scheme or a drive, and an at sign makes an email. */
    const bool starts_as_path = strcspn(text, ":@") >= strcspn(text, "/?#");
    if (!starts_as_path || strpbrk(text, "\\\t\r\n") || starts_with_host(pool, text)) {
        return false;
    }
    const char *path = pool_strmemdup(pool, text, strcspn(text, "?#"));
    if (*path == '/' && is_letter(path[1]) && path[2] == ':') {
        return false;
    }
    if (*path == '/' || skip_prefix_nocase(path, "./") || skip_prefix_nocase(path, "../")) {
        return true;
    }
    if (strchr(text, ' ')) {
        return has_extension(path) && !strstr(path, ", ") && !strstr(path, ". ");
    }
    if (is_placeholder_for_name(text)) {
        return false;
    }
    /* A plain word, such as "online" or "CD-ROM", is prose too. */
    return has_extension(path) || strpbrk(text, "/?#0123456789");
}

/* How much of the base stays in front of the reference: RFC 3986, section 5.2.2. */
static size_t kept_length(const char *base, const char *reference)
{
    const char *authority = strstr(base, "//") + 2;
    const char *path = authority + strcspn(authority, "/");
    const char *query = strchrnul(path, '?');
    if (reference[0] == '/' && reference[1] == '/') {
        return (size_t)(authority - 2 - base);
    }
    if (*reference == '/') {
        return (size_t)(path - base);
    }
    if (*reference == '#') {
        return strlen(base);
    }
    if (*reference == '?') {
        return (size_t)(query - base);
    }
    const char *last_slash = memrchr(path, '/', (size_t)(query - path));
    return (size_t)(last_slash + 1 - base);
}

const char *location_resolve(const record_t *record, const char *text)
{
    apr_pool_t *pool = record->pool;
    const char *base = record->settings->resource_base;
    if (!base) {
        return NULL;
    }
    const char *reference = text_trim(pool, text);
    if (!reference || !is_relative_reference(pool, reference)) {
        return NULL;
    }
    const char *kept = pool_strmemdup(pool, base, kept_length(base, reference));
    return iri_from_record(pool, pool_strcat(pool, kept, reference, NULL));
}
