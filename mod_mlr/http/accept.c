/* A lenient parser for weighted lists. Parameters other than `q` are skipped. */
#include "http/accept.h"

#include <apr_strings.h>

#include "util/text.h"

/* What follows the quoted string that starts at `at`; the end of the text if it is not closed. */
static const char *skip_quoted_string(const char *at)
{
    for (at++; *at; at++) {
        if (*at == '"') {
            return at + 1;
        }
        if (*at == '\\' && at[1]) {
            at++;
        }
    }
    return at;
}

/* The same for an IRI in angle brackets. */
static const char *skip_iri(const char *at)
{
    at += strcspn(at, ">");
    if (*at == '>') {
        at++;
    }
    return at;
}

/* The next delimiter that stands outside quotes and angle brackets, or the end of the text. */
static const char *find_delimiter(const char *at, const char *delimiters)
{
    while (*at && !strchr(delimiters, *at)) {
        if (*at == '"') {
            at = skip_quoted_string(at);
        } else if (*at == '<') {
            at = skip_iri(at);
        } else {
            at++;
        }
    }
    return at;
}

/* Older Java writes `.2` for `0.2`. A weight that is no number is ignored. */
static int read_quality(const char *at)
{
    at += strspn(at, " \t\"");
    if (*at != '0' && *at != '.') {
        return QUALITY_BEST;
    }
    at += strspn(at, "0");
    if (*at != '.') {
        return 0;
    }
    at++;
    int quality = 0;
    for (int place = QUALITY_BEST / 10; place > 0 && is_digit(*at); place /= 10) {
        quality += place * (*at - '0');
        at++;
    }
    return quality;
}

/* Reads a name and its parameters. Returns the comma after them, or the end of the text. */
static const char *read_range(apr_pool_t *pool, const char *start, accept_range_t *range)
{
    const char *at = find_delimiter(start, ",; \t");
    range->name = apr_pstrmemdup(pool, start, (size_t)(at - start));
    range->quality = QUALITY_BEST;

    at = find_delimiter(at, ",;");
    while (*at == ';') {
        at += strspn(at, "; \t");
        if (to_lower(*at) == 'q') {
            const char *equals = at + 1 + strspn(at + 1, " \t");
            if (*equals == '=') {
                range->quality = read_quality(equals + 1);
            }
        }
        at = find_delimiter(at, ",;");
    }
    return at;
}

accept_list_t accept_parse(apr_pool_t *pool, const char *header)
{
    accept_list_t ranges = {0};
    if (!header) {
        return ranges;
    }
    const char *at = header + strspn(header, ", \t");
    while (*at) {
        accept_range_t *range = apr_palloc(pool, sizeof *range);
        at = read_range(pool, at, range);
        LIST_ADD(pool, &ranges, range);
        at += strspn(at, ", \t");
    }
    return ranges;
}

int accept_quality_of_name(const accept_list_t *ranges, const char *name)
{
    int quality = QUALITY_UNNAMED;
    FOR_EACH (const accept_range_t, range, ranges) {
        if (name && range->quality > quality && text_equals_nocase(range->name, name)) {
            quality = range->quality;
        }
    }
    return quality;
}

int accept_quality_of_type(apr_pool_t *pool, const accept_list_t *ranges, const char *type)
{
    const char *top_level = apr_pstrmemdup(pool, type, strcspn(type, "/"));
    /* The lone asterisk is older Java's. */
    const char *const names[] = {type, apr_pstrcat(pool, top_level, "/*", NULL), "*/*", "*"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const int quality = accept_quality_of_name(ranges, names[i]);
        if (quality != QUALITY_UNNAMED) {
            return quality;
        }
    }
    return QUALITY_UNNAMED;
}
