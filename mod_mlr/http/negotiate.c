/* Chooses the format and the profiles. The arguments in the query overrule the headers.
 *
 * Only a format that the client names is chosen, never one that a wildcard matches. So a client
 * that knows nothing of RDF gets the XML that it has always got. */
#include "http/negotiate.h"

#include <apr_strings.h>

#include "http/accept.h"
#include "util/media_type.h"
#include "util/text.h"

/* The source quality of N-Quads, as `qs` is in mod_negotiation. Query engines such as Comunica ask
 * for it first, and then search only the default graph, where it has nothing. */
enum { NQUADS_SOURCE_QUALITY = 850 };

static const char names_no_format[] = "Accept names no type of MLRFormats";

static int quality_of_format(const accept_list_t *ranges, const mlr_format_t *format)
{
    const int quality = accept_quality_of_name(ranges, format->media_type);
    if (quality != QUALITY_UNNAMED) {
        return quality;
    }
    return accept_quality_of_name(ranges, format->alias);
}

static int quality_of_source(apr_pool_t *pool, const accept_list_t *ranges, const offer_t *offer)
{
    if (!offer->source_type) {
        return QUALITY_UNNAMED;
    }
    if (*offer->source_type == '\0') {
        return accept_quality_of_type(pool, ranges, "application/xml");
    }
    return accept_quality_of_type(pool, ranges, offer->source_type);
}

static bool accepts_source(apr_pool_t *pool, const accept_list_t *ranges, const offer_t *offer)
{
    if (offer->source_type) {
        return quality_of_source(pool, ranges, offer) > 0;
    }
    return accept_quality_of_type(pool, ranges, "application/xml") > 0 ||
           accept_quality_of_type(pool, ranges, "text/xml") > 0;
}

static bool prefers_page_to_rdf(const accept_list_t *ranges, const offer_t *offer,
                                const mlr_format_t *page)
{
    const int quality = quality_of_format(ranges, page);
    for (const mlr_format_t *const *format = offer->formats; *format; format++) {
        if (!(*format)->is_page && quality_of_format(ranges, *format) >= quality) {
            return false;
        }
    }
    return true;
}

static bool may_choose_page(apr_pool_t *pool, const accept_list_t *ranges, const offer_t *offer,
                            const mlr_format_t *page)
{
    if (offer->html_rule != HTML_FOR_BROWSERS) {
        return offer->html_rule == HTML_IF_NAMED;
    }
    if (accept_quality_of_name(ranges, "application/xhtml+xml") > 0) {
        return true;
    }
    return prefers_page_to_rdf(ranges, offer, page) && !accepts_source(pool, ranges, offer);
}

/* The RDF format that beats N-Quads at its source quality, or else N-Quads. A rival needs at least
 * the `least` quality. */
static const mlr_format_t *nquads_or_rival(const accept_list_t *ranges, const offer_t *offer,
                                           const mlr_format_t *nquads, int least)
{
    const mlr_format_t *best = nquads;
    int best_score = quality_of_format(ranges, nquads) * NQUADS_SOURCE_QUALITY;
    for (const mlr_format_t *const *format = offer->formats; *format; format++) {
        const int quality = quality_of_format(ranges, *format);
        if (*format != nquads && !(*format)->is_page && quality >= least &&
            quality * QUALITY_BEST > best_score) {
            best = *format;
            best_score = quality * QUALITY_BEST;
        }
    }
    return best;
}

static const mlr_format_t *first_format(const offer_t *offer)
{
    const mlr_format_t *first = offer->formats[0];
    if (first && first->is_page && offer->html_rule == HTML_BY_ARGUMENT_ONLY) {
        return offer->formats[1];
    }
    return first;
}

static choice_t choose_by_header(apr_pool_t *pool, const preferences_t *preferences,
                                 const offer_t *offer)
{
    const accept_list_t ranges = accept_parse(pool, preferences->accept);
    const mlr_format_t *best = NULL;
    int best_quality = 0;
    for (const mlr_format_t *const *format = offer->formats; *format; format++) {
        const int quality = quality_of_format(&ranges, *format);
        if (quality > best_quality &&
            (!(*format)->is_page || may_choose_page(pool, &ranges, offer, *format))) {
            best = *format;
            best_quality = quality;
        }
    }

    /* The source has no profiles, so _profile asks for RDF whatever Accept says. */
    int source_quality = QUALITY_UNNAMED;
    if (!preferences->profile) {
        source_quality = quality_of_source(pool, &ranges, offer);
    } else if (!best) {
        return (choice_t){.format = first_format(offer), .reason = "MLRFormats has no RDF format"};
    }
    if (best && best_quality < source_quality) {
        return (choice_t){.reason = "Accept prefers the response's own type"};
    }
    if (best && text_equals(best->token, "nquads")) {
        best = nquads_or_rival(&ranges, offer, best, source_quality);
    }
    return (choice_t){.format = best, .reason = names_no_format};
}

/* Whether a value of _mediatype asks for the document as it is. */
static bool names_source(apr_pool_t *pool, const char *name, const offer_t *offer)
{
    const char *type = media_type_essence(pool, name);
    if (strcmp(type, "xml") == 0 || text_equals(type, offer->source_type)) {
        return true;
    }
    /* RDF/XML and XHTML are XML too, but whoever names them does not mean the source. */
    return media_type_is_xml(type) && !mlr_format_named(type) &&
           strcmp(type, "application/xhtml+xml") != 0;
}

bool negotiate_is_among(const mlr_format_t *const *formats, const mlr_format_t *format)
{
    for (; *formats; formats++) {
        if (*formats == format) {
            return true;
        }
    }
    return false;
}

/* _mediatype may hold a list, of which the first that can be served wins. */
static choice_t choose_by_argument(apr_pool_t *pool, const char *mediatype, const offer_t *offer)
{
    const accept_list_t ranges = accept_parse(pool, mediatype);
    FOR_EACH (const accept_range_t, range, &ranges) {
        const mlr_format_t *named = mlr_format_named(range->name);
        if (negotiate_is_among(offer->formats, named)) {
            return (choice_t){.format = named};
        }
        if (names_source(pool, range->name, offer)) {
            return (choice_t){.reason = "_mediatype asks for the source"};
        }
    }
    return (choice_t){.is_refused = true, .reason = "_mediatype names no type of MLRFormats"};
}

choice_t negotiate_format(apr_pool_t *pool, const preferences_t *preferences, const offer_t *offer)
{
    if (preferences->mediatype) {
        return choose_by_argument(pool, preferences->mediatype, offer);
    }
    /* Most requests are like this, so they are spared the parser. */
    if (!preferences->profile &&
        (!preferences->accept || strcmp(preferences->accept, "*/*") == 0)) {
        return (choice_t){.reason = names_no_format};
    }
    return choose_by_header(pool, preferences, offer);
}

/* The known profile of the highest quality that is not taken yet, or NULL. */
static const mlr_profile_t *best_remaining(const accept_list_t *ranges,
                                           const mlr_profile_list_t *taken)
{
    const mlr_profile_t *best = NULL;
    int best_quality = 0;
    FOR_EACH (const accept_range_t, range, ranges) {
        if (range->quality <= best_quality) {
            continue;
        }
        const mlr_profile_t *profile = mlr_profile_named(range->name);
        if (profile && !LIST_HOLDS(taken, profile)) {
            best = profile;
            best_quality = range->quality;
        }
    }
    return best;
}

mlr_profile_list_t negotiate_profiles(apr_pool_t *pool, const preferences_t *preferences)
{
    const char *wanted = preferences->profile;
    if (!wanted) {
        wanted = preferences->accept_profile;
    }
    const accept_list_t ranges = accept_parse(pool, wanted);
    mlr_profile_list_t profiles = {0};
    const mlr_profile_t *best = best_remaining(&ranges, &profiles);
    while (best) {
        LIST_ADD(pool, &profiles, best);
        best = best_remaining(&ranges, &profiles);
    }
    return profiles;
}

/* What must be appended to Accept for a type to have at least this quality, which is below 1. */
static const char *range_to_append(apr_pool_t *pool, const accept_list_t *ranges, const char *type,
                                   int quality)
{
    if (accept_quality_of_type(pool, ranges, type) >= quality) {
        return "";
    }
    /* apr_psprintf() would be slow for something that each conversion does twice. */
    const char digits[] = {(char)('0' + quality / 100), (char)('0' + quality / 10 % 10),
                           (char)('0' + quality % 10), '\0'};
    return apr_pstrcat(pool, ", ", type, ";q=0.", digits, NULL);
}

const char *negotiate_accept_for_backend(apr_pool_t *pool, const preferences_t *preferences,
                                         const mlr_format_t *format)
{
    /* The query beats Accept, and for the HTML view XML must beat the backend's own pages. */
    if (format->is_page && preferences->mediatype) {
        return "application/xml, text/xml, */*;q=0.1";
    }
    if (preferences->mediatype || preferences->profile) {
        return apr_pstrcat(pool, format->media_type,
                           ", application/xml;q=0.9, text/xml;q=0.9, */*;q=0.1", NULL);
    }
    const accept_list_t ranges = accept_parse(pool, preferences->accept);
    int quality = quality_of_format(&ranges, format) - 1;
    /* A quality of 0 would mean "not acceptable". */
    if (quality < 1) {
        quality = 1;
    }
    return apr_pstrcat(pool, preferences->accept,
                       range_to_append(pool, &ranges, "application/xml", quality),
                       range_to_append(pool, &ranges, "text/xml", quality), NULL);
}

const mlr_format_t *negotiate_fallback(const mlr_format_t *const *formats)
{
    const mlr_format_t *turtle = mlr_format_named("turtle");
    if (negotiate_is_among(formats, turtle)) {
        return turtle;
    }
    for (; *formats; formats++) {
        if (!(*formats)->is_page) {
            return *formats;
        }
    }
    return turtle;
}
