/* Endpoints name their formats as they like, so a format is known by its namespace. */
#include "offer.h"

#include <stdio.h>

#include "listing.h"
#include "terminal.h"
#include "util/pool.h"
#include "util/text.h"

enum { MOST_FORMATS = 200 };

/* How the namespaces of the formats that we read begin after their scheme, the richest first. */
static const char *const known[] = {
    /* LOM */
    "ltsc.ieee.org/xsd/LOM",
    "ltsc.ieee.org/xsd/imscc",
    "www.imsglobal.org/xsd/imsmd",
    "www.imsproject.org/xsd/imsmd",
    "www.lom-fr.fr/xsd/",
    "www.oerbw.de/hsoerlom",
    /* MODS */
    "www.loc.gov/mods",
    /* Qualified Dublin Core has no container of its own, so each product made one. */
    "purl.org/dc/terms",
    "dspace.org/qualifieddc",
    "worldcat.org/xmlschemas/qdc",
    "epubs.cclrc.ac.uk/xmlns/qdc",
    "www.bepress.com/OAI/2.0/qualified-dublin-core",
    /* Simple Dublin Core */
    "www.openarchives.org/OAI/2.0/oai_dc",
    "purl.org/dc/elements/1.1",
};

/* The protocol reserves the prefix oai_dc, whatever namespace is stated for it. */
enum { RANK_OF_OAI_DC = COUNT_OF(known), RANK_OF_UNKNOWN };

typedef struct {
    apr_pool_t *pool;
    LIST_OF(const oai_format_t) formats;
} offer_t;

static size_t rank_of(const oai_format_t *format)
{
    const char *slashes = format->namespace ? strstr(format->namespace, "//") : NULL;
    for (size_t rank = 0; slashes && rank < COUNT_OF(known); rank++) {
        if (skip_prefix_nocase(slashes + 2, known[rank])) {
            return rank;
        }
    }
    return text_equals(format->prefix, oai_dc_format->prefix) ? RANK_OF_OAI_DC : RANK_OF_UNKNOWN;
}

static const oai_format_t *richest(const offer_t *offer)
{
    const oai_format_t *best = NULL;
    FOR_EACH (const oai_format_t, format, &offer->formats) {
        if (rank_of(format) < (best ? rank_of(best) : RANK_OF_UNKNOWN)) {
            best = format;
        }
    }
    return best;
}

static const oai_format_t *named(const offer_t *offer, const char *prefix)
{
    FOR_EACH (const oai_format_t, format, &offer->formats) {
        if (text_equals(format->prefix, prefix)) {
            return format;
        }
    }
    return NULL;
}

static bool take_format(void *baton, const oai_item_t *item, apr_pool_t *item_pool)
{
    (void)item_pool;
    offer_t *offer = baton;
    apr_pool_t *pool = offer->pool;
    if (item->identifier && offer->formats.count < MOST_FORMATS &&
        !named(offer, item->identifier)) {
        const oai_format_t format = {.prefix = pool_strdup(pool, item->identifier),
                                     .namespace = pool_strdup(pool, item->name)};
        LIST_ADD(pool, &offer->formats, pool_memdup(pool, &format, sizeof format));
    }
    return true;
}

static bool read_formats(endpoint_t *endpoint, offer_t *offer)
{
    const oai_request_t request = {.verb = OAI_LIST_METADATA_FORMATS};
    *offer = (offer_t){.pool = endpoint->pool};
    return listing_follow(endpoint, request, (oai_sink_t){take_format, offer}) != LISTING_FAILED;
}

const oai_format_t *offer_choose_format(endpoint_t *endpoint, const char *prefix,
                                        bool *has_fallback)
{
    offer_t offer;
    if (!read_formats(endpoint, &offer)) {
        return NULL;
    }
    const oai_format_t *chosen = prefix ? named(&offer, prefix) : richest(&offer);
    if (!chosen) {
        apr_pool_t *pool = endpoint->pool;
        buffer_t prefixes = buffer_make(pool);
        FOR_EACH (const oai_format_t, format, &offer.formats) {
            buffer_add_part(&prefixes, ", ", format->prefix);
        }
        const char *fault = prefix ? pool_printf(pool, "no format has the prefix \"%s\"", prefix)
                                   : "no format is known as LOM, MODS or Dublin Core, so name one "
                                     "with --prefix";
        endpoint_fail(endpoint, NULL,
                      text_join(pool, fault, "; the endpoint offers ", buffer_text(&prefixes)));
    }
    const oai_format_t *simple = named(&offer, oai_dc_format->prefix);
    *has_fallback = !prefix && simple && simple != chosen;
    return chosen;
}

static bool count_item(void *count, const oai_item_t *item, apr_pool_t *pool)
{
    (void)item;
    (void)pool;
    ++*(size_t *)count;
    return true;
}

const char *offer_count_records(endpoint_t *endpoint, const char *set, size_t *count)
{
    const oai_request_t request = {
        .verb = OAI_LIST_IDENTIFIERS, .prefix = oai_dc_format->prefix, .set = set};
    *count = 0;
    const oai_answer_t answer =
        endpoint_ask(endpoint, &request, (oai_sink_t){count_item, count}, endpoint->pool);
    const char *fault = answer.error == OAI_NO_RECORDS_MATCH ? NULL : answer.fault;
    if (answer.token || fault) {
        *count = answer.list_size > *count ? answer.list_size : SIZE_MAX;
    }
    return fault;
}

static bool print_set(void *count, const oai_item_t *set, apr_pool_t *pool)
{
    ++*(size_t *)count;
    printf("  %-20s %s\n", printable(pool, set->identifier), printable(pool, set->name));
    return true;
}

bool offer_print(endpoint_t *endpoint)
{
    offer_t offer;
    if (!read_formats(endpoint, &offer)) {
        return false;
    }
    const oai_format_t *chosen = richest(&offer);
    puts("Formats:");
    FOR_EACH (const oai_format_t, format, &offer.formats) {
        printf("  %-20s %s%s\n", printable(offer.pool, format->prefix),
               printable(offer.pool, format->namespace), format == chosen ? " (default)" : "");
    }
    puts("Sets:");
    size_t count = 0;
    const oai_request_t request = {.verb = OAI_LIST_SETS};
    if (listing_follow(endpoint, request, (oai_sink_t){print_set, &count}) == LISTING_FAILED) {
        return false;
    }
    if (count == 0) {
        puts("  (none)");
    }
    return true;
}
