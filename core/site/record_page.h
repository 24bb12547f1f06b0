/* A record as a person would want it. The summary is drawn from the two profiles that every kind
 * of record has, so the view knows neither LOM nor MODS. */
#ifndef MLR_SITE_RECORD_PAGE_H
#define MLR_SITE_RECORD_PAGE_H

#include "site/html.h"

typedef struct {
    const rdf_graph_t *graph;  /* in the profile that was asked for */
    const char *profile_label; /* NULL for a deleted record */
    rdf_graph_t *schema;
    const rdf_graph_t *dublin_core;
    const char *url;
    const char *catalog; /* these two may be NULL */
    const char *site_title;
    bool is_alone;
} html_record_t;

void html_write_record(output_t *page, const html_record_t *record);

#endif
