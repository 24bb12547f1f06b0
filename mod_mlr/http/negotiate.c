#include "http/negotiate.h"

#include <apr_strings.h>

#include "http/media_type.h"

/* Qualities are in thousandths. */
enum { UNNAMED = -1, BEST = 1000 };

typedef struct {
    const char *name;
    int quality;
} range_t;

/* The next of `stops` that stands outside quotes and angle brackets. */
static const char *find_stop(const char *at, const char *stops)
{
    for (char closer = '\0'; *at && (closer || !strchr(stops, *at)); at++) {
        if (closer == '"' && *at == '\\' && at[1]) {
            at++;
        } else if (closer) {
            closer = (char)(*at == closer ? '\0' : closer);
        } else if (*at == '"' || *at == '<') {
            closer = *at == '"' ? '"' : '>';
        }
    }
    return at;
}

/* Older Java writes `.2`. What is no number counts as no weight at all. */
static int read_quality(const char *at)
{
    at += strspn(at, " \t\"");
    if (*at != '0' && *at != '.') {
        return BEST;
    }
    at += strspn(at, "0");
    int quality = 0;
    if (*at++ == '.') {
        for (int place = BEST / 10; place > 0 && is_digit(*at); place /= 10) {
            quality += place * (*at++ - '0');
        }
    }
    return quality;
}

static range_t *read_range(apr_pool_t *pool, const char **at)
{
    const char *name = *at;
    *at = find_stop(name, ",; \t");
    range_t *range = apr_palloc(pool, sizeof *range);
    *range = (range_t){apr_pstrmemdup(pool, name, (size_t)(*at - name)), BEST};
    for (*at = find_stop(*at, ",;"); **at == ';'; *at = find_stop(*at, ",;")) {
        *at += strspn(*at, "; \t");
        if (to_lower(**at) == 'q') {
            const char *sign = *at + 1 + strspn(*at + 1, " \t");
            range->quality = *sign == '=' ? read_quality(sign + 1) : range->quality;
        }
    }
    return range;
}

static list_t read_ranges(apr_pool_t *pool, const char *at)
{
    list_t ranges = {0};
    while (at && *(at += strspn(at, ", \t"))) {
        list_add(pool, &ranges, read_range(pool, &at));
    }
    return ranges;
}

static int quality_named(const list_t *ranges, const char *name)
{
    int quality = UNNAMED;
    FOR_EACH (const range_t, range, ranges) {
        if (name && range->quality > quality && text_equals_nocase(range->name, name)) {
            quality = range->quality;
        }
    }
    return quality;
}

/* The most specific range that matches decides. */
static int quality_of_source(apr_pool_t *pool, const list_t *ranges, const char *type)
{
    type = *type ? type : "application/xml";
    const char *group =
        apr_pstrcat(pool, apr_pstrmemdup(pool, type, strcspn(type, "/")), "/*", NULL);
    const char *const names[] = {type, group, "*/*", "*"};
    int quality = UNNAMED;
    for (size_t i = 0; i < COUNT_OF(names) && quality == UNNAMED; i++) {
        quality = quality_named(ranges, names[i]);
    }
    return quality;
}

static int quality_of_format(const list_t *ranges, const mlr_format_t *format, html_rule_t rule)
{
    if (format->is_page && rule != HTML_IF_NAMED &&
        (rule == HTML_BY_ARGUMENT_ONLY || quality_named(ranges, "application/xhtml+xml") <= 0)) {
        return UNNAMED;
    }
    const int quality = quality_named(ranges, format->media_type);
    return quality == UNNAMED ? quality_named(ranges, format->alias) : quality;
}

static const mlr_format_t *first_format(const offer_t *offer)
{
    const bool skips_html = offer->html_rule == HTML_BY_ARGUMENT_ONLY && offer->formats[0]->is_page;
    return offer->formats[skips_html ? 1 : 0];
}

static choice_t choose_by_header(apr_pool_t *pool, const preferences_t *preferences,
                                 const offer_t *offer)
{
    const list_t ranges = read_ranges(pool, preferences->accept);
    const mlr_format_t *best = NULL;
    int best_quality = 0;
    for (const mlr_format_t *const *format = offer->formats; *format; format++) {
        const int quality = quality_of_format(&ranges, *format, offer->html_rule);
        if (quality > best_quality) {
            best = *format;
            best_quality = quality;
        }
    }
    if (preferences->profile && !best) {
        best = first_format(offer);
    } else if (!preferences->profile && best && offer->source_type &&
               best_quality < quality_of_source(pool, &ranges, offer->source_type)) {
        return (choice_t){.reason = "Accept prefers the response's own type"};
    }
    return (choice_t){.format = best, .reason = "Accept names no type of MLRFormats"};
}

static bool names_source(apr_pool_t *pool, const char *name, const offer_t *offer)
{
    const char *type = media_type_essence(pool, name);
    return strcmp(type, "xml") == 0 ||
           (media_type_is_xml(type) && !mlr_format_named(type) &&
            strcmp(type, "application/xhtml+xml") != 0) ||
           (offer->source_type && strcmp(type, offer->source_type) == 0);
}

bool negotiate_is_among(const mlr_format_t *const *formats, const mlr_format_t *format)
{
    while (*formats && *formats != format) {
        formats++;
    }
    return *formats;
}

static choice_t choose_by_argument(apr_pool_t *pool, const preferences_t *preferences,
                                   const offer_t *offer)
{
    const list_t ranges = read_ranges(pool, preferences->mediatype);
    FOR_EACH (const range_t, range, &ranges) {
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
    return (preferences->mediatype ? choose_by_argument : choose_by_header)(pool, preferences,
                                                                            offer);
}

static const range_t *best_remaining(const list_t *ranges, const mlr_profile_list_t *taken)
{
    const range_t *best = NULL;
    FOR_EACH (const range_t, range, ranges) {
        const mlr_profile_t *profile =
            range->quality > (best ? best->quality : 0) ? mlr_profile_named(range->name) : NULL;
        best = profile && !LIST_HOLDS(taken, profile) ? range : best;
    }
    return best;
}

mlr_profile_list_t negotiate_profiles(apr_pool_t *pool, const preferences_t *preferences)
{
    const list_t ranges = read_ranges(pool, preferences->profile ? preferences->profile
                                                                 : preferences->accept_profile);
    mlr_profile_list_t profiles = {0};
    for (const range_t *best; (best = best_remaining(&ranges, &profiles)) != NULL;) {
        LIST_ADD(pool, &profiles, mlr_profile_named(best->name));
    }
    return profiles;
}

/* Nothing, where the client ranks the type high enough already. */
static const char *raised(apr_pool_t *pool, const list_t *ranges, const char *type, int quality)
{
    return quality_of_source(pool, ranges, type) >= quality
               ? ""
               : apr_psprintf(pool, ", %s;q=0.%03d", type, quality);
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
    const list_t ranges = read_ranges(pool, preferences->accept);
    const int own = quality_of_format(&ranges, format, HTML_IF_NAMED);
    const int quality = own > 1 ? own - 1 : 1;
    return apr_pstrcat(pool, preferences->accept, raised(pool, &ranges, "application/xml", quality),
                       raised(pool, &ranges, "text/xml", quality), NULL);
}

const mlr_format_t *negotiate_fallback(const mlr_format_t *const *formats)
{
    const mlr_format_t *turtle = mlr_format_named("turtle");
    if (negotiate_is_among(formats, turtle)) {
        return turtle;
    }
    while (*formats && (*formats)->is_page) {
        formats++;
    }
    return *formats ? *formats : turtle;
}
