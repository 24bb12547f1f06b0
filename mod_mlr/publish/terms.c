/* Chooses the edition and the RDF format of the terms, and sends them. */
#include "publish/terms.h"

#include "access/request.h"
#include "reply/link_header.h"
#include "reply/reply.h"

/* The first wanted profile that is offered and has terms. Unless `_profile` insists on another,
 * the first such offered one will do. NULL if there is none. */
static const mlr_profile_t *choose_profile(request_rec *r, const preferences_t *preferences)
{
    mlr_profile_list_t offered = {0};
    for (const mlr_profile_t *const *at = mlr_offered_profiles(config_of(r)->options); *at; at++) {
        if (mlr_profile_has_terms(*at)) {
            LIST_ADD(r->pool, &offered, *at);
        }
    }
    const mlr_profile_list_t wanted = negotiate_profiles(r->pool, preferences);
    FOR_EACH (const mlr_profile_t, profile, &wanted) {
        if (LIST_HOLDS(&offered, profile)) {
            return profile;
        }
    }
    if (preferences->profile) {
        return NULL;
    }
    return LIST_FIRST(&offered);
}

int terms_serve(request_rec *r)
{
    const preferences_t preferences = request_preferences(r);
    const mlr_profile_t *profile = choose_profile(r, &preferences);
    if (!profile) {
        return reply_error_from_handler(
            r, HTTP_NOT_FOUND, "Only an edition of MLR that is among MLRProfiles has terms here.");
    }
    const mlr_format_t *format =
        request_choice(r, &preferences, HTML_BY_ARGUMENT_ONLY, NULL).format;
    if (preferences.mediatype && (!format || format->is_page)) {
        return reply_error_from_handler(r, HTTP_NOT_ACCEPTABLE,
                                        "The terms come only in the RDF formats of MLRFormats.");
    }
    if (!format) {
        format = negotiate_fallback(request_formats(r));
    }
    mlr_writer_t *writer = mlr_writer_new(r->pool, format);
    if (mlr_write_terms(writer, profile) != MLR_OK || mlr_writer_finish(writer) != MLR_OK) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    mlr_result_t result = {0};
    LIST_ADD(r->pool, &result.profiles, profile);
    link_header_add(r, &(links_t){.result = &result});
    return reply_from_handler(r, reply_with_output(r, writer, format, &result.profiles));
}
