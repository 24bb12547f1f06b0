/* Writes a repository's answer. All texts must be fit for XML, and are escaped here. */
#ifndef MLR_OAI_RESPONSE_H
#define MLR_OAI_RESPONSE_H

#include "oai/arguments.h"
#include "oai/formats.h"
#include "util/buffer.h"
#include "util/list.h"

typedef struct {
    buffer_t out;
    const char *verb; /* NULL once the answer is an error */
    size_t date_start;
    size_t body_start;
} oai_response_t;

/* `request` is NULL for one that is refused with badVerb or badArgument. */
oai_response_t oai_response_begin(apr_pool_t *pool, const char *url, const oai_request_t *request);

/* Puts an error in the place of all that has been added. Nothing may be added after it. */
void oai_response_refuse(oai_response_t *response, oai_error_t error, const char *message);

/* `time` becomes the responseDate. NULL if the memory ran out. */
const char *oai_response_end(oai_response_t *response, int64_t time);

typedef struct {
    const char *name;
    const char *url;
    const char *contact;
    int64_t earliest_time;
    const char *sample_name; /* such as a record might have */
} oai_identity_t;

void oai_add_identity(buffer_t *out, const oai_identity_t *identity);
void oai_add_format(buffer_t *out, const oai_format_t *format);
void oai_add_set(buffer_t *out, const char *set, const char *name);

/* `set` may be NULL. The header lists the sets above it too. */
void oai_add_header(buffer_t *out, const char *identifier, const char *datestamp, const char *set,
                    bool is_deleted);

/* `provenance` is an element as xml/copy.h writes it. */
void oai_add_provenance(buffer_t *out, const char *provenance, bool is_altered);

/* `token` is "" on a list's last page. A `size` of 0 is unknown. */
void oai_add_token(buffer_t *out, const char *token, int64_t cursor, int64_t size);

/* An element with only this text, on a line of its own. NULL is no text. */
void oai_add_element(buffer_t *out, const char *name, const char *text);

/* The attributes of a root in this namespace, for the start tag that is being written. */
void oai_add_schema(buffer_t *out, const char *namespace, const char *schema);

#endif
