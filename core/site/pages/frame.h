/* What surrounds the content of every page. A page has no script, and loads nothing but the
 * operator's stylesheet. */
#ifndef MLR_SITE_PAGES_FRAME_H
#define MLR_SITE_PAGES_FRAME_H

#include "site/html.h"

/* The `id` of the form that a page with `has_form` posts when its language is changed. */
#define FRAME_FORM "convert"

typedef struct {
    const char *title;
    const char *description; /* this and the rest may be NULL */
    const char *cite_as;     /* the lasting IRI of what the page describes */
    const char *layout;      /* a class of style.css for `main` */
} head_t;

/* Writes the head, the masthead with the search box, and the trail, and opens `main`. */
void frame_begin(const page_t *page, const head_t *head);
void frame_end(const page_t *page);

/* A paragraph of one link, or nothing if the URL is NULL. */
void frame_write_link(const page_t *page, const char *url, message_t label);

/* Any may be NULL. */
typedef struct {
    const char *first; /* these three are URLs */
    const char *previous;
    const char *next;
    const char *place; /* "Page 2 of 7" */
} paging_t;

/* Writes nothing if there is no other page. */
void frame_write_paging(const page_t *page, const paging_t *paging);

/* The links to the other formats of a catalog or a search, which come last. */
void frame_write_alternates(const page_t *page, const mlr_alternate_list_t *alternates,
                            const mlr_catalog_t *catalog);

/* Embeds a sealed graph for search engines. */
void frame_embed(const page_t *page, const rdf_graph_t *graph);

#endif
