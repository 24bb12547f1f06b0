/* Finds licences in a text, in one pass over its words. The words are in rights_words.inc. */
#include "value/rights.h"

#include "util/correspondence.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/iri.h"
#include "value/lexicon.h"

enum {
    BY = 1 << 0,
    NC = 1 << 1,
    ND = 1 << 2,
    SA = 1 << 3,
    ZERO = 1 << 4,
    MARK = 1 << 5,
    TERMS = BY | NC | ND | SA,
    CODE = 1 << 6,   /* a term in two letters */
    MAKER = 1 << 7,  /* Creative Commons itself */
    NUMBER = 1 << 8, /* of a version */
    FILLER = 1 << 9, /* may stand inside a licence's name */
    RESERVED = 1 << 10,
    NOT = 1 << 11,
    LINK = 1 << 12, /* may stand between a NOT and the licence that it denies */
    DOES_NOT_APPLY = 1 << 13,
};

#define PORT(a, b, c) ((a) | (b) << 8 | (c) << 16)

#include "value/tables/rights_words.inc"

DEFINE_LEXICON(rights_words, rights_rows, 1024)
DEFINE_LEXICON(ports, port_rows, 256)

typedef struct {
    unsigned terms;
    const char *path;
    const char *name;
    const char *title;
} family_t;

static const family_t families[] = {
    {BY, "licenses/by", "CC BY", "Creative Commons Attribution"},
    {BY | SA, "licenses/by-sa", "CC BY-SA", "Creative Commons Attribution-ShareAlike"},
    {BY | ND, "licenses/by-nd", "CC BY-ND", "Creative Commons Attribution-NoDerivatives"},
    {BY | NC, "licenses/by-nc", "CC BY-NC", "Creative Commons Attribution-NonCommercial"},
    {BY | NC | SA, "licenses/by-nc-sa", "CC BY-NC-SA",
     "Creative Commons Attribution-NonCommercial-ShareAlike"},
    {BY | NC | ND, "licenses/by-nc-nd", "CC BY-NC-ND",
     "Creative Commons Attribution-NonCommercial-NoDerivatives"},
    {BY | NC | ND, "licenses/by-nd-nc", "CC BY-NC-ND",
     "Creative Commons Attribution-NonCommercial-NoDerivatives"},
    {ZERO, "publicdomain/zero", "CC0", "Creative Commons Zero"},
    {MARK, "publicdomain/mark", "Public Domain Mark", "Public Domain Mark"},
};

/* One place where a text names a licence. */
typedef struct {
    unsigned terms;
    char version[sizeof "4.0"];
    char port[sizeof "scotland"];
    const char *other_path; /* of a URL of one of the retired licences, such as sampling+ */
    size_t other_length;
    const char *end;
} mention_t;

static const family_t *family_of(unsigned terms)
{
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        if (families[i].terms == terms) {
            return &families[i];
        }
    }
    return NULL;
}

/* The ports that Creative Commons has published of each version. */
static const correspondence_t published_ports[] = {
    {"1.0", "fi il nl"},
    {"2.0", "at au be br ca cl de es fr hr it jp kr nl pl tw uk za"},
    {"2.1", "au ca es jp"},
    {"2.5", "ar au bg br ca ch cn co dk es hr hu il in it mk mt mx my nl pe pl pt scotland se si "
            "tw za"},
    {"3.0", "am at au az br ca ch cl cn cr cz de ec ee eg es fr ge gr gt hk hr ie igo it lu nl no "
            "nz ph pl pr pt ro rs sg th tw ug us ve vn za"},
    {0},
};

static bool exists(const char *version, const char *port)
{
    if (!port) {
        return !text_equals(version, "2.1"); /* it has only ports */
    }
    const char *published = correspondence_find(published_ports, version);
    return published && text_is_one_of(port, published);
}

/* The paths are in lower case, but for the names of the licences of software. */
static const char *retired_path(apr_pool_t *pool, const mention_t *mention)
{
    char *path = text_make_lower(pool_strmemdup(pool, mention->other_path, mention->other_length));
    char *name = strchr(path, '/') + 1;
    if (bytes_are_one_of(name, strcspn(name, "/"), "gpl lgpl bsd mit")) {
        for (; is_letter(*name); name++) {
            *name = (char)(*name - 'a' + 'A');
        }
    }
    return path;
}

static const license_t *make_license(apr_pool_t *pool, const mention_t *mention)
{
    static const char site[] = "https://creativecommons.org/";
    license_t *license = pool_calloc(pool, sizeof *license);
    if (mention->other_path) {
        license->iri = pool_strcat(pool, site, retired_path(pool, mention), "/", NULL);
        return license;
    }
    const family_t *family = family_of(mention->terms);
    license->name = family->name;
    license->title = family->title;
    if (mention->terms & (ZERO | MARK)) {
        license->version = "1.0"; /* there has been no other */
    } else if (*mention->version) {
        license->version = pool_strdup(pool, mention->version);
    } else {
        return license;
    }
    const char *path = family->path;
    if (mention->terms == (BY | NC | ND) && text_equals(license->version, "1.0")) {
        path = "licenses/by-nd-nc";
    }
    /* Version 4.0 has translations, but no ports. */
    if (*mention->port && (mention->terms & BY) && !text_equals(license->version, "4.0")) {
        license->port = pool_strdup(pool, mention->port);
    }
    if (exists(license->version, license->port)) {
        /* Without a port, the list of texts ends there. */
        license->iri =
            pool_strcat(pool, site, path, "/", license->version, "/", license->port, "/", NULL);
    }
    return license;
}

static void read_url_version_and_port(const char *at, mention_t *mention)
{
    if (!scan_one_of(&at, "/") || strnlen(at, 3) < 3 || is_digit(at[3]) ||
        !bytes_are_one_of(at, 3, "1.0 2.0 2.1 2.5 3.0 4.0")) {
        return;
    }
    memcpy(mention->version, at, 3);
    at += 3;
    if (!scan_one_of(&at, "/")) {
        return;
    }
    size_t length = 0;
    while (is_alphanumeric(at[length])) {
        length++;
    }
    if ((length == 2 && is_letter(at[0]) && is_letter(at[1])) ||
        bytes_are_one_of(at, length, "igo scotland")) {
        for (size_t i = 0; i < length; i++) {
            mention->port[i] = to_lower(at[i]);
        }
    }
}

/* A URL in a sentence or in HTML ends before the punctuation after it. */
static const char *url_end(const char *at)
{
    while (is_alphanumeric(*at) || (*at && strchr("/._-+", *at))) {
        at++;
    }
    while (at[-1] == '.') {
        at--;
    }
    return at;
}

/* The length of "licenses/sampling+/1.0" or "licenses/publicdomain" at the path's start, or 0. */
static size_t retired_path_length(const char *path, const char *end)
{
    static const char retired[] = "sa nc nd nc-sa nd-nc sampling sampling+ nc-sampling+ devnations "
                                  "publicdomain certification gpl lgpl bsd mit";
    const char *at = path + strcspn(path, "/") + 1;
    size_t length = 0;
    while (at + length < end && at[length] != '/') {
        length++;
    }
    if (!bytes_are_one_of(at, length, retired)) {
        return 0;
    }
    at += length;
    while (at < end && *at == '/' && !skip_prefix_nocase(at, "/deed")) {
        length = strspn(at + 1, "0123456789.abcdefghijklmnopqrstuvwxyz");
        if (length < 2 || length > 3 || at + 1 + length > end) {
            break;
        }
        at += 1 + length;
    }
    return (size_t)(at - path);
}

/* False, with `end` unset, unless the host and path of a Creative Commons licence start here. */
static bool read_url(const char *host, mention_t *mention)
{
    const char *path = skip_prefix_nocase(host, "creativecommons.org/");
    if (!path ||
        !(skip_prefix_nocase(path, "licenses/") || skip_prefix_nocase(path, "publicdomain/"))) {
        return false;
    }
    mention->end = url_end(path);
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        const char *rest = skip_prefix_nocase(path, families[i].path);
        if (rest && (*rest == '/' || rest == mention->end)) {
            mention->terms = families[i].terms;
            read_url_version_and_port(rest, mention);
            return true;
        }
    }
    mention->other_length = retired_path_length(path, mention->end);
    if (mention->other_length > 0) {
        mention->other_path = path;
    }
    return true;
}

/* A bare code is a port only in capitals or after a hyphen: "3.0 de" may go on in French. */
static void read_port(mention_t *mention)
{
    word_t word;
    if (!word_read(mention->end, &word) || word_gap_has(&word, ".,;:)")) {
        return;
    }
    /* A wrapped line may go on with a country's name, but two letters there begin a new text. */
    if (word.length <= 2 && word_gap_has(&word, "\n")) {
        return;
    }
    const char *end = NULL;
    const unsigned port = lexicon_match(&ports, &word, &end);
    const bool is_attached = word.start - word.gap == 1 && word_gap_has(&word, "-_/");
    if (port && (end - word.start > 2 || word.capitals == 2 || is_attached || !*end)) {
        for (size_t i = 0; i < 3; i++) {
            mention->port[i] = (char)(port >> (8 * i) & 0x7F);
        }
        if (text_equals(mention->port, "sco")) {
            memcpy(mention->port, "scotland", sizeof mention->port);
        }
        mention->end = end;
    }
}

/* Reads "4.0", or the "40" of `cc-by-40`. */
static bool read_version(const word_t *word, const char *end, mention_t *mention)
{
    if (*mention->version || (end == word->end && word_gap_has(word, " ") && *end)) {
        return false;
    }
    mention->version[0] = *word->start;
    mention->version[1] = '.';
    mention->version[2] = end[-1];
    mention->end = end;
    read_port(mention);
    return true;
}

/* Whether the word can go on a name that has been read so far. */
static bool continues_name(const mention_t *mention, const word_t *word, unsigned meaning,
                           bool has_code)
{
    const bool follows_v = word->is_number && word->gap[0] == '.' && to_lower(word->gap[-1]) == 'v';
    if (word_gap_has(word, ".;!?") && !follows_v) {
        return false;
    }
    if (!(meaning & TERMS)) {
        return (meaning & (NUMBER | FILLER)) != 0;
    }
    /* What comes after "CC BY 4.0" or "CC BY," explains the licence, and is not part of its name.
     */
    const bool is_complete =
        mention->terms && (*mention->version || (has_code && word_gap_has(word, ",")));
    return !is_complete || ((meaning & CODE) && word->capitals == 2 && !word_gap_has(word, ",("));
}

/* Reads terms, a version and a port from `at` on. Returns whether a term was a code. */
static bool read_terms(const char *at, mention_t *mention)
{
    bool has_code = false;
    int fillers = 0;
    word_t word;
    while (fillers <= 3 && word_read(at, &word)) {
        const unsigned meaning = lexicon_match(&rights_words, &word, &at);
        if ((meaning & MAKER) || !continues_name(mention, &word, meaning, has_code)) {
            break;
        }
        if (meaning & TERMS) {
            mention->terms |= meaning & TERMS;
            mention->end = at;
            has_code |= (meaning & CODE) != 0;
        } else if (!(meaning & NUMBER)) {
            fillers++;
        } else if (read_version(&word, at, mention)) {
            at = mention->end;
        } else {
            break;
        }
    }
    return has_code;
}

/* Without a version, what follows may show that the name was misread: an unknown term, as in
 * "Attribution-Foo", or an author, as in "Creative Commons by Nerea Olmos". */
static bool is_cut_short(const mention_t *mention, bool has_code)
{
    word_t next;
    if (*mention->version || !word_read(mention->end, &next) || next.is_number) {
        return false;
    }
    if (lexicon_match(&rights_words, &next, NULL) & (FILLER | MAKER | DOES_NOT_APPLY)) {
        return false;
    }
    if (!has_code) {
        return word_gap_has(&next, "-");
    }
    return mention->terms == BY && strncmp(mention->end - 3, " by ", 4) == 0;
}

/* Without "CC" before it, a name needs more to be believed: "by_nc_nd", "Attribution 4.0". */
static bool stands_alone(const word_t *first, const mention_t *mention, bool has_code,
                         bool is_at_start)
{
    if (mention->terms == BY && !*mention->version) {
        return false;
    }
    if (has_code && first->length == 2) {
        return first->capitals == 2 || *first->end == '-' || *first->end == '_';
    }
    word_t next;
    return *mention->version || (is_at_start && !word_read(mention->end, &next));
}

/* Reads a licence's name that starts with `word`. The mention comes with the end of that word's
 * phrase, and leaves with the end of all that was read. */
static bool read_name(const char *text, const word_t *word, unsigned meaning, mention_t *mention)
{
    if (word->gap == word->start && word->start != text) {
        return false; /* the middle of a hexadecimal number, perhaps */
    }
    if (meaning & (ZERO | MARK)) {
        mention->terms = meaning & (ZERO | MARK);
        return !is_letter(*mention->end);
    }
    if (meaning & MAKER) {
        mention->terms = meaning & TERMS;
        const bool has_code = read_terms(mention->end, mention);
        return mention->terms && !is_cut_short(mention, has_code);
    }
    if (meaning & BY) {
        const bool has_code = read_terms(word->start, mention);
        return mention->terms && stands_alone(word, mention, has_code, word->gap == text);
    }
    return false;
}

static bool is_denied_after(const char *at)
{
    word_t word;
    for (int i = 0; i < 4 && word_read(at, &word) && !word_gap_has(&word, ".;,"); i++) {
        const unsigned meaning = lexicon_match(&rights_words, &word, &at);
        if (!(meaning & (FILLER | NUMBER))) {
            return (meaning & DOES_NOT_APPLY) != 0;
        }
    }
    return false;
}

/* Whether `exact` says all that `vague` says. */
static bool covers(const mention_t *exact, const mention_t *vague)
{
    if (exact->other_path || vague->other_path) {
        return exact->other_path && vague->other_path &&
               exact->other_length == vague->other_length &&
               memcmp(exact->other_path, vague->other_path, exact->other_length) == 0;
    }
    if (exact->terms != vague->terms) {
        return false;
    }
    return !(exact->terms & BY) || !*vague->version ||
           (text_equals(exact->version, vague->version) &&
            (!*vague->port || text_equals(exact->port, vague->port)));
}

typedef struct {
    mention_t items[RIGHTS_MOST_LICENSES];
    size_t count;
    bool has_refusal; /* rights were reserved, or a licence was denied */
} mentions_t;

static void add_mention(mentions_t *mentions, const mention_t *mention)
{
    if (!mention->other_path && !family_of(mention->terms)) {
        return;
    }
    for (size_t i = 0; i < mentions->count; i++) {
        if (covers(&mentions->items[i], mention)) {
            return;
        }
        if (covers(mention, &mentions->items[i])) {
            mentions->items[i] = *mention;
            return;
        }
    }
    if (mentions->count < RIGHTS_MOST_LICENSES) {
        mentions->items[mentions->count++] = *mention;
    }
}

static void find_mentions(const char *text, mentions_t *mentions)
{
    bool is_negated = false;
    word_t word;
    for (const char *at = text; word_read(at, &word);) {
        /* The full stop in "www." does not end a sentence. */
        if (word_gap_has(&word, ",;!?") || (word_gap_has(&word, ".") && word.start[-1] != '.')) {
            is_negated = false;
        }
        mention_t mention = {0};
        const unsigned meaning = lexicon_match(&rights_words, &word, &mention.end);
        if (meaning & RESERVED) {
            *mentions = (mentions_t){.has_refusal = true};
            return;
        }
        if (read_url(word.start, &mention) || read_name(text, &word, meaning, &mention)) {
            /* A denial also covers the URL or code that follows the licence's name. */
            is_negated = is_negated || is_denied_after(mention.end);
            if (is_negated) {
                mentions->has_refusal = true;
            } else {
                add_mention(mentions, &mention);
            }
        } else if (meaning & NOT) {
            is_negated = true;
        } else if (!(meaning & (LINK | FILLER | MAKER | CODE))) {
            is_negated = false;
        }
        at = mention.end;
    }
}

/* "Copyright:Pine" has the shape of an IRI too. */
static const char *whole_iri(apr_pool_t *pool, const char *text)
{
    if (!text || strpbrk(text, " \t\r\n")) {
        return NULL;
    }
    const char *iri = iri_from_record(pool, text);
    if (iri && (strchr(iri, '/') || skip_prefix_nocase(iri, "urn:"))) {
        return iri;
    }
    return NULL;
}

license_list_t rights_licenses(apr_pool_t *pool, const char *text)
{
    license_list_t licenses = {0};
    if (!text) {
        return licenses;
    }
    mentions_t mentions = {0};
    find_mentions(text, &mentions);
    for (size_t i = 0; i < mentions.count; i++) {
        LIST_ADD(pool, &licenses, make_license(pool, &mentions.items[i]));
    }
    if (mentions.count == 0 && !mentions.has_refusal) {
        const license_t other = {.iri = whole_iri(pool, text)};
        if (other.iri) {
            LIST_ADD(pool, &licenses, pool_memdup(pool, &other, sizeof other));
        }
    }
    return licenses;
}

bool rights_is_only_url(apr_pool_t *pool, const char *text, const license_list_t *licenses)
{
    return licenses->count == 1 && licenses->items[0]->iri && whole_iri(pool, text);
}

const license_t *rights_license_of_iri(apr_pool_t *pool, const char *iri)
{
    const char *host = skip_prefix_nocase(iri, "https://");
    if (!host) {
        host = skip_prefix_nocase(iri, "http://");
    }
    mention_t mention = {0};
    if (!host || !read_url(host, &mention) || !mention.terms) {
        return NULL;
    }
    return make_license(pool, &mention);
}
