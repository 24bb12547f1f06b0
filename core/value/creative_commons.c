/* The tables agree with the list that Creative Commons keeps in its cc-legal-tools-data. */
#include "value/creative_commons.h"

#include "util/correspondence.h"
#include "util/list.h"
#include "util/pool.h"
#include "util/scan.h"

typedef struct {
    unsigned terms;
    const char *path;
    const char *name;
    const char *title;
} family_t;

static const family_t families[] = {
    {CC_BY, "licenses/by", "CC BY", "Creative Commons Attribution"},
    {CC_BY | CC_SA, "licenses/by-sa", "CC BY-SA", "Creative Commons Attribution-ShareAlike"},
    {CC_BY | CC_ND, "licenses/by-nd", "CC BY-ND", "Creative Commons Attribution-NoDerivatives"},
    {CC_BY | CC_NC, "licenses/by-nc", "CC BY-NC", "Creative Commons Attribution-NonCommercial"},
    {CC_BY | CC_NC | CC_SA, "licenses/by-nc-sa", "CC BY-NC-SA",
     "Creative Commons Attribution-NonCommercial-ShareAlike"},
    {CC_BY | CC_NC | CC_ND, "licenses/by-nc-nd", "CC BY-NC-ND",
     "Creative Commons Attribution-NonCommercial-NoDerivatives"},
    {CC_ZERO, "publicdomain/zero", "CC0", "Creative Commons Zero"},
    {CC_MARK, "publicdomain/mark", "Public Domain Mark", "Public Domain Mark"},
};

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

/* The licences that it no longer recommends, and its deeds for the licences of software. */
static const char *const retired_paths[] = {
    "licenses/sa/1.0",
    "licenses/sa/1.0/fi",
    "licenses/sa/1.0/nl",
    "licenses/sa/2.0/jp",
    "licenses/nc/1.0",
    "licenses/nc/1.0/fi",
    "licenses/nc/1.0/nl",
    "licenses/nc/2.0/jp",
    "licenses/nd/1.0",
    "licenses/nd/1.0/fi",
    "licenses/nd/1.0/nl",
    "licenses/nd/2.0/jp",
    "licenses/nc-sa/1.0",
    "licenses/nc-sa/1.0/fi",
    "licenses/nc-sa/1.0/nl",
    "licenses/nc-sa/2.0/jp",
    "licenses/nd-nc/1.0",
    "licenses/nd-nc/1.0/fi",
    "licenses/nd-nc/1.0/nl",
    "licenses/nd-nc/2.0/jp",
    "licenses/sampling/1.0",
    "licenses/sampling/1.0/br",
    "licenses/sampling/1.0/tw",
    "licenses/sampling+/1.0",
    "licenses/sampling+/1.0/br",
    "licenses/sampling+/1.0/de",
    "licenses/sampling+/1.0/tw",
    "licenses/nc-sampling+/1.0",
    "licenses/nc-sampling+/1.0/tw",
    "licenses/devnations/2.0",
    "licenses/publicdomain",
    "publicdomain/certification/1.0/us",
    "licenses/GPL/2.0",
    "licenses/LGPL/2.1",
    "licenses/BSD",
    "licenses/MIT",
};

static const family_t *family_of(unsigned terms)
{
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        if (families[i].terms == terms) {
            return &families[i];
        }
    }
    return NULL;
}

bool cc_is_license(const cc_mention_t *mention)
{
    return mention->retired_path || family_of(mention->terms);
}

const license_t *cc_license(apr_pool_t *pool, const cc_mention_t *mention)
{
    static const char site[] = "https://creativecommons.org/";
    license_t *license = pool_calloc(pool, sizeof *license);
    if (mention->retired_path) {
        license->iri = pool_strcat(pool, site, mention->retired_path, "/", NULL);
        return license;
    }
    const family_t *family = family_of(mention->terms);
    license->name = family->name;
    license->title = family->title;
    if (mention->terms & (CC_ZERO | CC_MARK)) {
        license->version = "1.0"; /* there has been no other */
    } else if (*mention->version) {
        license->version = pool_strdup(pool, mention->version);
    } else {
        return license;
    }
    const char *path = family->path;
    if (mention->terms == (CC_BY | CC_NC | CC_ND) && text_equals(license->version, "1.0")) {
        path = "licenses/by-nd-nc";
    }
    /* Version 4.0 has translations, but no ports. */
    if (*mention->port && (mention->terms & CC_BY) && !text_equals(license->version, "4.0")) {
        license->port = pool_strdup(pool, mention->port);
    }
    if (exists(license->version, license->port)) {
        /* A port that is NULL ends the arguments early. */
        license->iri =
            pool_strcat(pool, site, path, "/", license->version, "/", license->port, "/", NULL);
    }
    return license;
}

/* The length of the port that a segment of a path is, or 0. */
static size_t port_length(const char *segment)
{
    size_t length = 0;
    while (is_alphanumeric(segment[length])) {
        length++;
    }
    const bool is_country = length == 2 && is_letter(segment[0]) && is_letter(segment[1]);
    return is_country || bytes_are_one_of(segment, length, "igo scotland") ? length : 0;
}

static void read_version_and_port(const char *at, cc_mention_t *mention)
{
    if (!scan_one_of(&at, "/") || strnlen(at, 3) < 3 || is_digit(at[3]) ||
        !bytes_are_one_of(at, 3, "1.0 2.0 2.1 2.5 3.0 4.0")) {
        return;
    }
    memcpy(mention->version, at, 3);
    at += 3;
    const size_t length = scan_one_of(&at, "/") ? port_length(at) : 0;
    for (size_t i = 0; i < length; i++) {
        mention->port[i] = to_lower(at[i]);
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

static const char *find_retired(const char *path, const char *end)
{
    for (size_t i = 0; i < COUNT_OF(retired_paths); i++) {
        const char *rest = skip_prefix_nocase(path, retired_paths[i]);
        if (rest && (rest == end || (*rest == '/' && port_length(rest + 1) == 0))) {
            return retired_paths[i];
        }
    }
    return NULL;
}

/* Takes codes such as "by-nc-sa", which records write in any order. */
static unsigned scan_terms(const char **at)
{
    static const struct {
        const char *codes;
        unsigned term;
    } codes[] = {{"by", CC_BY}, {"nc", CC_NC},         {"nd", CC_ND},
                 {"sa", CC_SA}, {"zero cc0", CC_ZERO}, {"mark", CC_MARK}};
    unsigned terms = 0;
    do {
        const char *code = *at;
        while (is_alphanumeric(**at)) {
            ++*at;
        }
        size_t i = 0;
        while (!bytes_are_one_of(code, (size_t)(*at - code), codes[i].codes)) {
            if (++i == COUNT_OF(codes)) {
                return 0;
            }
        }
        terms |= codes[i].term;
    } while (scan_one_of(at, "-_"));
    return terms;
}

bool cc_read_url(const char *host, cc_mention_t *mention)
{
    const char *path = skip_prefix_nocase(host, "creativecommons.org/");
    if (!path) {
        return false;
    }

    /* The badges are under l/ and p/. */
    const char *at = path + strspn(path, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (!bytes_are_one_of(path, (size_t)(at - path),
                          "licenses licences license licence publicdomain l p") ||
        !scan_one_of(&at, "/")) {
        return false;
    }
    mention->end = url_end(path);
    mention->retired_path = find_retired(path, mention->end);
    if (!mention->retired_path) {
        mention->terms = scan_terms(&at);
        read_version_and_port(at, mention);
    }
    return true;
}
