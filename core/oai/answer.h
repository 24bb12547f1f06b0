/* Reads one answer of an OAI-PMH endpoint, which is a stranger. What it lists is handed over item
 * by item, so a long page takes no more memory than a short one. */
#ifndef MLR_OAI_ANSWER_H
#define MLR_OAI_ANSWER_H

#include "oai/protocol.h"
#include "util/list.h"
#include "xml/source.h"

/* A record, a header, a format or a set. Its texts are trimmed, and NULL where they are absent. */
typedef struct {
    const char *identifier; /* or a format's prefix, or a set's setSpec */
    const char *name;       /* a format's namespace, or a set's name */
    const char *datestamp;
    text_list_t sets;
    bool is_deleted;

    /* These are XML, in which each element declares its own namespaces. */
    text_list_t metadata; /* the children of `metadata` */
    text_list_t origins;  /* the originDescription of each provenance */
    text_list_t abouts;   /* the other children of each `about` */
} oai_item_t;

/* `take` is given each whole item, which lives in `pool` until it returns. False ends the reading.
 * It may read another answer meanwhile. */
typedef struct {
    bool (*take)(void *baton, const oai_item_t *item, apr_pool_t *pool);
    void *baton;
} oai_sink_t;

typedef enum {
    OAI_WHOLE,     /* it answers the verb, or states an error */
    OAI_FOREIGN,   /* it is no answer of OAI-PMH, or none to this verb */
    OAI_CUT_OFF,   /* it ends too early */
    OAI_MALFORMED, /* it came whole, but cannot be read to its end */
    OAI_STOPPED,   /* by the sink */
} oai_shape_t;

typedef struct {
    oai_shape_t shape;
    oai_error_t error;
    const char *fault; /* one printable line about the shape or the error; NULL if all is well */
    const char *response_date;
    const char *token; /* even that of a malformed page, if it can be found */
    size_t list_size;  /* the completeListSize, or 0 */

    /* From Identify. */
    const char *repository_name;
    const char *base_url;
    const char *deleted_record;
    const char *granularity;
} oai_answer_t;

/* The sink's `take` may be NULL. A lone `record`, such as a harvested file, is read as an answer
 * to GetRecord. */
oai_answer_t oai_answer_read(apr_pool_t *pool, const xml_source_t *source, oai_verb_t verb,
                             oai_sink_t sink);

#endif
