/* Runs the core on an upload, and translates its result into a status of HTTP. */
#include "upload/convert.h"

#include "http/query.h"
#include "limits/memory.h"
#include "reply/reply.h"
#include "reply/visitor.h"
#include "util/temporary_file.h"

enum { LARGEST_PACKAGE = 200 * 1024 * 1024 };

/* Anybody may post, and a conversion may take a hundred times its document's size in memory. */
static const mlr_front_end_t front_end = {
    .size_setting = "MLRMaxDocumentSize",
    .default_max_size = USUAL_UPLOAD_SIZE,
    .caps_memory = true,
    .representation_url = query_representation_url,
};

static const int http_statuses[] = {
    [MLR_OK] = HTTP_OK,
    [MLR_NO_RECORD] = HTTP_BAD_REQUEST,
    [MLR_UNREADABLE] = HTTP_BAD_REQUEST,
    [MLR_MALFORMED] = HTTP_BAD_REQUEST,
    [MLR_TOO_LARGE] = HTTP_REQUEST_ENTITY_TOO_LARGE,
    [MLR_OVER_BUDGET] = HTTP_REQUEST_ENTITY_TOO_LARGE,
    [MLR_NOT_IN_PROFILE] = HTTP_UNPROCESSABLE_ENTITY,
    [MLR_UNWRITABLE] = HTTP_INTERNAL_SERVER_ERROR,
};

const mlr_options_t *convert_options(const request_rec *r)
{
    return mlr_options_merge(r->pool, mlr_options_new(r->pool, &front_end), config_of(r)->options);
}

size_t convert_largest_package(const request_rec *r)
{
    const size_t document = mlr_max_document_size(convert_options(r));
    return document > LARGEST_PACKAGE ? document : LARGEST_PACKAGE;
}

static bool is_package_in_file(apr_pool_t *pool, const mlr_document_t *document)
{
    char start[sizeof "PK34"];
    return document->file &&
           temporary_file_read(document->file, 0, start, sizeof start) == APR_SUCCESS &&
           mlr_sniff(pool, start, sizeof start) == MLR_PACKAGE;
}

static mlr_result_t convert(apr_pool_t *pool, mlr_writer_t *writer, mlr_document_t *document)
{
    if (document->length > mlr_max_document_size(document->options) &&
        !is_package_in_file(pool, document)) {
        return mlr_result_too_large(pool, document->options);
    }
    document->url = mlr_url_of_content(pool, document);
    return mlr_convert_whole(writer, document, pool);
}

conversion_t convert_upload(request_rec *r, mlr_document_t document, const mlr_format_t *format,
                            const mlr_visitor_t *reviewer)
{
    document.options = convert_options(r);
    conversion_t conversion = {.writer = mlr_writer_new(r->pool, format)};
    if (format->is_page) {
        mlr_visitor_t *visitor = visitor_of(r);
        visitor->url = NULL; /* No link can lead to this page in another language. */
        mlr_writer_set_visitor(conversion.writer, visitor);
    }
    /* The conversion's memory is freed before a slow client is served. */
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, r->pool);
    if (reviewer) {
        conversion.review = mlr_review_begin(r->pool, &document);
    }
    const mlr_result_t result = convert(pool, conversion.writer, &document);
    if (reviewer) {
        mlr_review_end(conversion.review, &document, &result, reviewer, pool);
    }
    conversion.status = http_statuses[result.status];
    if (result.status == MLR_OK) {
        LIST_ADD_ALL(r->pool, &conversion.profiles, &result.profiles);
    } else {
        conversion.error = reply_error_text(r->pool, &result);
    }
    apr_pool_destroy(pool);
    memory_give_back_if_large(r, result.size);
    return conversion;
}
