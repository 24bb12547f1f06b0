/* Takes a harvester's arguments from the query and the body, and has the index answer them. */
#include "publish/oai_pmh.h"

#include "access/gate.h"
#include "access/lookup.h"
#include "access/walk.h"
#include "http/query.h"
#include "oai/arguments.h"
#include "publish/indexed.h"
#include "reply/caching.h"
#include "reply/headers.h"
#include "reply/reply.h"
#include "reply/visitor.h"

enum { LONGEST_FORM = 64 * 1024 };

#define SECONDS_TO_WAIT "120"

bool oai_pmh_is_offered(const request_rec *r)
{
    return request_indexed_folder(r) && mlr_dataset_contact(config_of(r)->options);
}

static bool posts_form(const request_rec *r)
{
    return r->method_number == M_POST && text_equals(request_posted_type(r), FORM_TYPE);
}

bool oai_pmh_is_asked(const request_rec *r)
{
    return request_has_argument(r, "verb") || posts_form(r);
}

/* A folder ignores the arguments that it does not know, such as those that track a link. So beside
 * the protocol's own names only a bare word counts, as in the "?junk" of OAI's validator. */
bool oai_pmh_lacks_verb(const request_rec *r)
{
    const char *query = request_query(r);
    if (!query || !*query || !oai_pmh_is_offered(r) || visitor_wants_page(r)) {
        return false;
    }
    return oai_arguments_are_in(query) || !strpbrk(query, "=&");
}

/* Returns OK, or the status of HTTP for a body that cannot be read. A NUL is spelled as in a query,
 * and so gets the same error. */
static int read_form(request_rec *r, buffer_t *form)
{
    const int status = ap_setup_client_block(r, REQUEST_CHUNKED_DECHUNK);
    if (status != OK || !ap_should_client_block(r)) {
        return status;
    }
    char piece[HUGE_STRING_LEN];
    for (long length; (length = ap_get_client_block(r, piece, sizeof piece)) != 0;) {
        if (length < 0) {
            return HTTP_BAD_REQUEST;
        }
        for (long i = 0; i < length; i++) {
            buffer_add(form, piece[i] ? &piece[i] : "%00", piece[i] ? 1 : 3);
        }
        if (form->length > LONGEST_FORM) {
            return HTTP_REQUEST_ENTITY_TOO_LARGE;
        }
    }
    return OK;
}

static const char *title_of_set(void *baton, const char *folder)
{
    const gate_t *gate = baton;
    request_rec *r = gate->r;
    return lookup_own_title(r, apr_pstrcat(r->pool, r->uri, gate_name_of(r, folder), NULL));
}

static int refuse_as_not_offered(request_rec *r)
{
    const bool has_contact = mlr_dataset_contact(config_of(r)->options);
    const char *missing =
        text_join(r->pool, request_indexed_folder(r) ? NULL : "an index (MLRIndex)", " and ",
                  has_contact ? NULL : "an address to write to (MLRDataset contact)");
    return reply_error_from_handler(
        r, HTTP_NOT_FOUND,
        apr_pstrcat(r->pool, "For OAI-PMH this folder needs ", missing, ".", NULL));
}

static int send_answer(request_rec *r, const char *arguments)
{
    const config_t *config = config_of(r);
    gate_t gate = {.r = r};
    const mlr_oai_request_t request = {
        .folder = request_indexed_folder(r),
        .url = walk_url(r),
        .options = config->options,
        .arguments = arguments ? arguments : "",
        .time = r->request_time,
        .gate = gate_for_index(&gate),
        .own_title = title_of_set,
    };
    mlr_index_t *index = NULL;
    mlr_oai_answer_t answer = {0};
    mlr_index_status_t status = indexed_open(r, config->index, &index);
    if (status.code == MLR_INDEX_OK) {
        status = mlr_oai_answer(index, &request, &answer);
    }
    if (answer.withheld) {
        ap_log_rerror(APLOG_MARK, APLOG_WARNING, 0, r,
                      MLRLOGNO(0105) "a harvester of %s has to wait, since %s is in the index but "
                                     "is not served",
                      r->uri, gate_name_of(r, answer.withheld));
    }
    if (status.code != MLR_INDEX_OK) {
        apr_table_setn(r->err_headers_out, "Retry-After", SECONDS_TO_WAIT);
        return indexed_refuse(r, config->index, status);
    }
    headers_set_representation(r, "text/xml; charset=utf-8");

    /* Which records it has depends on who asks. */
    caching_restrict(r, "private");
    return reply_from_handler(
        r, (reply_t){.status = HTTP_OK, .body = answer.xml, .length = answer.length});
}

int oai_pmh_serve(request_rec *r)
{
    buffer_t form = buffer_make(r->pool);
    const int status = posts_form(r) ? read_form(r, &form) : OK;
    if (status != OK) {
        return status;
    }
    const char *arguments = text_join(r->pool, query_without_ours(r->pool, request_query(r)), "&",
                                      text_trim(r->pool, buffer_text(&form)));
    if (oai_pmh_is_offered(r)) {
        return send_answer(r, arguments);
    }
    if (!query_value(r->pool, arguments, "verb")) {
        return HTTP_METHOD_NOT_ALLOWED;
    }
    return refuse_as_not_offered(r);
}
