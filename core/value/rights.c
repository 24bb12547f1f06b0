/* Finds licences in a text, in one pass over its words. The words are in rights_words.inc. */
#include "value/rights.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/creative_commons.h"
#include "value/iri.h"
#include "value/lexicon.h"

/* What a word means. */
enum {
    BY = CC_BY,
    NC = CC_NC,
    ND = CC_ND,
    SA = CC_SA,
    ZERO = CC_ZERO,
    MARK = CC_MARK,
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

/* The meaning of a country's name is the first letters of its port's code. */
#define PORT(a, b, c) ((a) | (b) << 8 | (c) << 16)

#include "value/tables/rights_words.inc"

DEFINE_LEXICON(rights_words, rights_rows, 2048)
DEFINE_LEXICON(ports, port_rows, 512)

/* A bare code is a port only in capitals or after a hyphen: "3.0 de" may go on in French. */
static void read_port(cc_mention_t *mention)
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
static bool read_version(const word_t *word, const char *end, cc_mention_t *mention)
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
static bool continues_name(const cc_mention_t *mention, const word_t *word, unsigned meaning,
                           bool has_code)
{
    const bool follows_v = word->is_number && word->gap[0] == '.' && to_lower(word->gap[-1]) == 'v';
    if (word_gap_has(word, ".;!?") && !follows_v) {
        return false;
    }
    if (!(meaning & TERMS)) {
        return (meaning & (NUMBER | FILLER)) != 0;
    }
    /* What comes after "CC BY 4.0" or "CC BY," only explains the licence. */
    const bool is_complete =
        mention->terms && (*mention->version || (has_code && word_gap_has(word, ",")));
    return !is_complete || ((meaning & CODE) && word->capitals == 2 && !word_gap_has(word, ",("));
}

/* Reads terms, a version and a port from `at` on. Returns whether a term was a code. */
static bool read_terms(const char *at, cc_mention_t *mention)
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

static bool follows_dash(const word_t *word)
{
    const char *mark = text_skip_spaces(word->gap);
    return word_gap_has(word, "-") || skip_prefix_nocase(mark, "–") ||
           skip_prefix_nocase(mark, "—");
}

/* Without a version, what follows may show that the name was misread: an unknown term, as in
 * "Attribution-Foo" and "Attribution, no changes", or an author, as in "Creative Commons by Nerea
 * Olmos". */
static bool is_cut_short(const cc_mention_t *mention, bool has_code)
{
    word_t next;
    if (*mention->version || !word_read(mention->end, &next) || next.is_number) {
        return false;
    }
    const unsigned meaning = lexicon_match(&rights_words, &next, NULL);
    if (meaning & (FILLER | MAKER | DOES_NOT_APPLY)) {
        return false;
    }
    if (!has_code) {
        return follows_dash(&next) || ((meaning & NOT) && !word_gap_has(&next, ".;"));
    }
    return mention->terms == BY && strncmp(mention->end - 3, " by ", 4) == 0;
}

/* Without "CC" before it, a name needs more to be believed: "by_nc_nd", "Attribution 4.0". */
static bool stands_alone(const word_t *first, const cc_mention_t *mention, bool has_code,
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
static bool read_name(const char *text, const word_t *word, unsigned meaning, cc_mention_t *mention)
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
static bool covers(const cc_mention_t *exact, const cc_mention_t *vague)
{
    if (exact->retired_path || vague->retired_path) {
        return exact->retired_path == vague->retired_path;
    }
    if (exact->terms != vague->terms) {
        return false;
    }
    return !(exact->terms & BY) || !*vague->version ||
           (text_equals(exact->version, vague->version) &&
            (!*vague->port || text_equals(exact->port, vague->port)));
}

typedef struct {
    cc_mention_t items[RIGHTS_MOST_LICENSES];
    size_t count;
    bool has_refusal; /* rights were reserved, or a licence was denied */
} mentions_t;

static void add_mention(mentions_t *mentions, const cc_mention_t *mention)
{
    if (!cc_is_license(mention)) {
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
        cc_mention_t mention = {0};
        const unsigned meaning = lexicon_match(&rights_words, &word, &mention.end);
        if (meaning & RESERVED) {
            *mentions = (mentions_t){.has_refusal = true};
            return;
        }
        if (cc_read_url(word.start, &mention) || read_name(text, &word, meaning, &mention)) {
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
        LIST_ADD(pool, &licenses, cc_license(pool, &mentions.items[i]));
    }
    if (mentions.count == 0 && !mentions.has_refusal) {
        const license_t other = {.iri = whole_iri(pool, text)};

        /* Any other address of Creative Commons is a page, or a licence that does not exist. */
        if (other.iri &&
            !skip_prefix_nocase(iri_without_scheme(other.iri), "creativecommons.org")) {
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
    cc_mention_t mention = {0};
    if (!host || !cc_read_url(host, &mention) || !mention.terms || !cc_is_license(&mention)) {
        return NULL;
    }
    return cc_license(pool, &mention);
}
