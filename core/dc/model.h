/* A Dublin Core record as the profiles see it. Most of it has a place in LOM's model, and so in
 * LOM's profiles and summary. The rest are extras, each of which knows its own terms. */
#ifndef MLR_DC_MODEL_H
#define MLR_DC_MODEL_H

#include "lom/model.h"
#include "record/concepts/genre.h"

/* The list of the summary that shows an extra. */
typedef enum {
    DC_NOT_SHOWN,
    DC_AS_OTHER_TITLE,
    DC_AS_COVERAGE,
    DC_AS_CREATION_DATE,
    DC_AS_PUBLICATION_DATE,
    DC_AS_FORMAT,
    DC_AS_LANGUAGE,
    DC_AS_AUDIENCE,
    DC_AS_RIGHTS,
    DC_AS_SOURCE,
    DC_AS_RELATED,
    DC_SHOWINGS,
} dc_showing_t;

/* Either term may be NO_TERM. */
typedef struct {
    term_id_t in_mlr;
    term_id_t in_schema;
    dc_showing_t showing;
} dc_place_t;

typedef struct {
    dc_place_t place;
    const value_t *value;
} dc_extra_t;

/* A value as it was written, under the one of the fifteen elements that its own refines. */
typedef struct {
    term_id_t element;
    const value_t *value;
} dc_statement_t;

typedef LIST_OF(const lom_location_t) dc_location_list_t;

typedef struct {
    lom_t lom; /* without the types and the locations, on which the profiles differ */
    lom_term_list_t types;
    dc_location_list_t pages; /* the landing page first */
    dc_location_list_t files;
    const genre_t *genre;
    LIST_OF(const dc_extra_t) extras;
    LIST_OF(const dc_statement_t) statements;
} dc_t;

enum { DC_TYPES = 1 << 0, DC_PAGES = 1 << 1, DC_FILES = 1 << 2 };

/* The record as LOM, with those of its parts. */
const lom_t *dc_as_lom(apr_pool_t *pool, const dc_t *dc, unsigned parts);

#endif
