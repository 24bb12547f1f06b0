/* The hooks around the filter. prepare_request() is the main one: just before the handler runs, it
 * adds the filter and edits the request. The others keep our arguments through rewrites, and
 * restore the request on each path that bypasses the filter. None of them ends its phase. */
#include "filter/engine.h"

#include "access/hook_order.h"
#include "access/internals.h"
#include "access/lookup.h"
#include "filter/backend_request.h"
#include "filter/filter.h"
#include "http/query.h"
#include "reply/headers.h"

/* What the client would take, if the response's own type did not count. */
static choice_t first_choice(const request_rec *r, const preferences_t *preferences)
{
    return request_choice(r, preferences, HTML_FOR_BROWSERS, NULL);
}

/* A front controller's rewrite drops the query, and mod_cache files the response under the
 * rewritten URL. Without our arguments there, RDF would be served to those who asked for none. */
static void carry_arguments(request_rec *r)
{
    const char *ours = query_only_ours(r->pool, request_query(r));
    if (ours && !query_only_ours(r->pool, r->args)) {
        r->args = apr_pstrdup(r->pool, text_join(r->pool, r->args, "&", ours));
        if (r->prev) {
            r->parsed_uri.query = r->args;
        }
    }
}

/* httpd runs post_read_request for an internal redirect too, with `r->prev` set. */
static int follow_redirect(request_rec *r)
{
    backend_request_restore_inherited(r);
    if (r->prev && r->status == HTTP_OK && r->method_number == M_GET && may_be_on(r->prev)) {
        carry_arguments(r);
    }
    return DECLINED;
}

/* A rewrite in the server's own context makes no internal redirect. */
static int follow_rewrite(request_rec *r)
{
    if (!r->main && r->status == HTTP_OK && r->method_number == M_GET && request_query(r) &&
        may_be_on(r)) {
        carry_arguments(r);
    }
    return DECLINED;
}

/* Under MultiViews, mod_negotiation would find no file for a client that accepts only RDF, and
 * answer 406 before any filter ran. The fixups undo this edit. */
static int let_multiviews_find_xml(request_rec *r)
{
    if (r->finfo.filetype != APR_NOFILE || r->method_number != M_GET || !may_be_on(r) ||
        !(ap_allow_options(r) & OPT_MULTI)) {
        return DECLINED;
    }
    const preferences_t preferences = request_preferences(r);
    const choice_t choice = first_choice(r, &preferences);
    if (choice.format) {
        backend_request_accept_xml(r, &preferences, choice.format);
    }
    return DECLINED;
}

static int restore_request(request_rec *r)
{
    backend_request_restore(r);
    return DECLINED;
}

/* NULL if the filter is to look at the response. */
static const char *why_not_examined(const request_rec *r)
{
    if (config_of(r)->engine != SWITCH_ON && !lookup_is_published(r)) {
        return "MLREngine is not On here";
    }
    if (r->method_number != M_GET) {
        return "the method is neither GET nor HEAD";
    }
    if (r->status != HTTP_OK) {
        return "it is an error document";
    }
    return NULL;
}

/* A handler that always declines, so that the real one runs next. */
static int prepare_request(request_rec *r)
{
    /* Our own handlers negotiate for themselves, and a redirected request comes here again. */
    if (r->main || has_handler(r, PUBLISH_HANDLER) || has_handler(r, CONVERT_HANDLER) ||
        internals_will_redirect(r)) {
        return DECLINED;
    }
    const char *reason = why_not_examined(r);
    if (reason) {
        filter_log_passing(r, reason);
        return DECLINED;
    }
    const preferences_t preferences = request_preferences(r);
    const choice_t choice = first_choice(r, &preferences);
    filter_add(r, &preferences, choice);
    if (request_query(r)) {
        backend_request_strip_query(r);
    }
    if (choice.format) {
        backend_request_make_plain_get(r, &preferences, choice.format);
    }
    return DECLINED;
}

/* httpd has dropped the content filters, to answer a status that a handler returned. */
static void prepare_for_error(request_rec *r)
{
    backend_request_restore(r);
    if (r->main || !may_be_on(r)) {
        return;
    }
    /* A 304 must have the Vary that a 200 would have (RFC 9110, 15.4.5). */
    if (r->status == HTTP_NOT_MODIFIED &&
        request_has_source_type(r, media_type_essence(r->pool, r->content_type))) {
        headers_add_vary(r);
    }
    filter_add_for_error(r);
}

/* The access log shows what the client sent, even if the handler never wrote anything. */
static int restore_requests_for_log(request_rec *r)
{
    for (; r; r = r->next) {
        backend_request_restore(r);
    }
    return DECLINED;
}

void engine_register(void)
{
    static const char *const mod_cache[] = {"mod_cache.c", NULL};

    filter_register();
    ap_hook_post_read_request(follow_redirect, NULL, NULL, HOOK_BEFORE_ALL);
    ap_hook_type_checker(let_multiviews_find_xml, NULL, NULL, HOOK_BEFORE_ALL);
    ap_hook_fixups(restore_request, NULL, NULL, HOOK_BEFORE_ALL);
    ap_hook_fixups(follow_rewrite, NULL, NULL, APR_HOOK_MIDDLE);
    /* mod_cache's handler must see the client's own request, and every backend's the edited one. */
    ap_hook_handler(prepare_request, mod_cache, NULL, APR_HOOK_REALLY_FIRST);
    ap_hook_insert_error_filter(prepare_for_error, NULL, NULL, HOOK_BEFORE_ALL);
    ap_hook_log_transaction(restore_requests_for_log, NULL, NULL, HOOK_BEFORE_ALL);
}
