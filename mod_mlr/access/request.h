/* What the client asked for, and what is being served, as every part of the module reads it. */
#ifndef MOD_MLR_REQUEST_H
#define MOD_MLR_REQUEST_H

#include "config/module.h"
#include "http/negotiate.h"

#define FORM_TYPE "application/x-www-form-urlencoded"

/* The request as the client sent it, before any internal redirect. */
const request_rec *request_first(const request_rec *r);

/* The client's own query, which a rewrite may have dropped from `args`; or NULL. */
const char *request_query(const request_rec *r);

/* The value of an argument of that query; NULL if it is absent or empty. */
const char *request_argument(const request_rec *r, const char *name);

/* The same for a field of a form, in which `+` is a space. */
const char *request_form_argument(const request_rec *r, const char *name);

/* Whether the query has the argument, even without a value. */
bool request_has_argument(const request_rec *r, const char *name);

/* False if the argument is there and is no whole number. If it is absent, `*count` stays. */
bool request_read_count(const request_rec *r, const char *name, size_t *count);

/* The type of the request's body, without parameters; "" if it states none. */
const char *request_posted_type(const request_rec *r);

preferences_t request_preferences(const request_rec *r);

/* MLRFormats, as it applies to the request, and negotiate_format() among those. */
const mlr_format_t *const *request_formats(const request_rec *r);
choice_t request_choice(const request_rec *r, const preferences_t *preferences,
                        html_rule_t html_rule, const char *source_type);

/* Whether a response of this type is examined, by MLRSourceTypes or as a published package. */
bool request_has_source_type(const request_rec *r, const char *essence);

/* Whether httpd would send a file of one of MLRSourceTypes as it is on the disk. */
bool request_is_for_plain_source(const request_rec *r);

/* Whether the request leads to a directory, and to nothing below it. */
bool request_is_for_folder(const request_rec *r);

/* The path from the indexed folder to a request's: "" or "2024/". NULL if it has no index. */
const char *request_indexed_folder(const request_rec *r);

/* Whether the client's Host is longer than any name in the DNS. It would go into every IRI. */
bool request_has_long_host(const request_rec *r);

/* The public URL of an encoded path on this server. An absolute URL stays, and so does NULL. */
const char *request_resolve(request_rec *r, const char *target);

/* The client's path in its normal spelling, percent-encoded. */
const char *request_path(const request_rec *r);

/* Whether the client's query, ours aside, is still part of the request's after any rewrite. */
bool request_keeps_query(const request_rec *r);

/* The address that the document's records are named under. NULL if it is too long for an IRI. */
const char *request_document_url(request_rec *r, bool is_file);

#endif
