/* Reads the spellings of ORCID, GND and ROR identifiers. */
#include "value/authority.h"

#include "util/list.h"
#include "util/pool.h"
#include "util/scan.h"

enum { ORCID_LENGTH = 16, ROR_LENGTH = 9 };

/* Whether only what may follow an identifier is left: a slash, a query, a fragment or spaces. */
static bool is_at_end(const char *at)
{
    scan_one_of(&at, "/");
    return *at == '?' || *at == '#' || !*text_skip_spaces(at);
}

static bool read_orcid(const char *at, char digits[ORCID_LENGTH])
{
    for (size_t i = 0; i < ORCID_LENGTH; i++) {
        /* Word processors turn hyphens into the dashes from U+2010 to U+2015. */
        if (at[0] == '\xE2' && at[1] == '\x80' && at[2] &&
            strchr("\x90\x91\x92\x93\x94\x95", at[2])) {
            at += 3;
        }
        at += strspn(at, "- ");
        if (i == ORCID_LENGTH - 1 && scan_one_of(&at, "xX")) {
            digits[i] = 'X';
        } else if (is_digit(*at)) {
            digits[i] = *at++;
        } else {
            return false;
        }
    }
    return is_at_end(at);
}

/* The check is ISO 7064's MOD 11-2. */
static const char *orcid_iri(apr_pool_t *pool, const char *text)
{
    char digits[ORCID_LENGTH + 1] = "";
    if (!read_orcid(text, digits) || strspn(digits, "0") >= ORCID_LENGTH - 1) {
        return NULL;
    }
    int sum = 0;
    for (size_t i = 0; i < ORCID_LENGTH - 1; i++) {
        sum = (sum + digits[i] - '0') * 2 % 11;
    }
    if (digits[ORCID_LENGTH - 1] != "0123456789X"[(12 - sum) % 11]) {
        return NULL;
    }
    return pool_printf(pool, "https://orcid.org/%.4s-%.4s-%.4s-%.4s", digits, digits + 4,
                       digits + 8, digits + 12);
}

/* Nine or ten characters, or up to eight digits, a hyphen and one more. The last may be X. */
static const char *gnd_iri(apr_pool_t *pool, const char *text)
{
    const size_t digits = count_digits(text);
    const char *at = text + digits;
    const bool has_hyphen = scan_one_of(&at, "-");
    const bool has_x = scan_one_of(&at, "xX");
    if (has_hyphen && !has_x && !scan_one_of(&at, "0123456789")) {
        return NULL;
    }
    const size_t length = (size_t)(at - text);
    if (digits == 0 || *text == '0' || length > 10 || (!has_hyphen && length < 9)) {
        return NULL;
    }
    if (!is_at_end(at) && !skip_prefix_nocase(at, "/about")) {
        return NULL;
    }
    char *number = pool_strmemdup(pool, text, length);
    if (has_x) {
        number[length - 1] = 'X';
    }
    return pool_strcat(pool, "https://d-nb.info/gnd/", number, NULL);
}

/* A zero, six characters of Crockford's base 32, and two digits. */
static const char *ror_iri(apr_pool_t *pool, const char *text)
{
    char id[ROR_LENGTH + 1] = "";
    for (size_t i = 0; i < ROR_LENGTH && text[i]; i++) {
        id[i] = to_lower(text[i]);
    }
    if (*id != '0' || strspn(id, "0123456789abcdefghjkmnpqrstvwxyz") != ROR_LENGTH ||
        count_digits(id + 7) != 2 || strspn(id, "0") == ROR_LENGTH ||
        !is_at_end(text + ROR_LENGTH)) {
        return NULL;
    }
    return pool_strcat(pool, "https://ror.org/", id, NULL);
}

typedef struct {
    const char *name;
    const char *address;
    const char *prefixes[2];
    const char *(*iri)(apr_pool_t *pool, const char *bare);
} authority_t;

static const authority_t authorities[] = {
    {"orcid", "orcid.org/", {"orcid:", "(orcid)"}, orcid_iri},
    {"gnd", "d-nb.info/gnd/", {"gnd:", "(DE-588)"}, gnd_iri},
    {"ror", "ror.org/", {"ror:", "(ror)"}, ror_iri},
};

static const char *skip_optional(const char *text, const char *prefix)
{
    const char *rest = skip_prefix_nocase(text, prefix);
    if (rest) {
        return text_skip_spaces(rest);
    }
    return text;
}

/* What follows the authority's prefix or address; the text itself if it has neither. A vCard may
 * escape the colon, and forms put their address before one that was pasted. */
static const char *skip_authority(const authority_t *authority, const char *text)
{
    static const char *const starts[] = {"https://", "http://", "https\\://", "http\\://", "www."};
    for (size_t i = 0; i < COUNT_OF(authority->prefixes); i++) {
        text = skip_optional(text, authority->prefixes[i]);
    }
    for (;;) {
        const char *host = text;
        for (size_t i = 0; i < COUNT_OF(starts); i++) {
            host = skip_optional(host, starts[i]);
        }
        const char *rest = skip_prefix_nocase(host, authority->address);
        if (!rest) {
            return text;
        }
        text = text_skip_spaces(rest);
    }
}

/* The authority whose prefix or address the text starts with, which `text` is then moved past; or
 * NULL. */
static const authority_t *scan_authority(const char **text)
{
    /* Every prefix and address has one of these, and hardly any name does. */
    if (!strpbrk(*text, ":(/")) {
        return NULL;
    }
    for (size_t i = 0; i < COUNT_OF(authorities); i++) {
        const char *bare = skip_authority(&authorities[i], *text);
        if (bare != *text) {
            *text = bare;
            return &authorities[i];
        }
    }
    return NULL;
}

const char *authority_iri_of(apr_pool_t *pool, const char *authority, const char *text)
{
    if (!text) {
        return NULL;
    }
    text = text_skip_spaces(text);
    const authority_t *named = scan_authority(&text);
    if (named) {
        return named->iri(pool, text);
    }
    for (size_t i = 0; authority && i < COUNT_OF(authorities); i++) {
        if (text_equals_nocase(authority, authorities[i].name)) {
            return authorities[i].iri(pool, text);
        }
    }
    return NULL;
}

bool authority_is_orcid(const char *iri)
{
    return skip_prefix_nocase(iri, "https://orcid.org/") != NULL;
}

bool authority_is_ror(const char *iri)
{
    return skip_prefix_nocase(iri, "https://ror.org/") != NULL;
}

bool authority_is_identifier(const char *text)
{
    if (!text) {
        return false;
    }
    text = text_skip_spaces(text);
    if (scan_authority(&text)) {
        return !*text || is_digit(*text);
    }
    char digits[ORCID_LENGTH];
    return !is_letter(*text) && read_orcid(text, digits);
}
