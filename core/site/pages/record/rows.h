/* Sections of labelled rows, as a `dl` in which each value has its own `dd`. A heading and a label
 * are written with their first value, so what a record lacks leaves no trace. */
#ifndef MLR_SITE_PAGES_RECORD_ROWS_H
#define MLR_SITE_PAGES_RECORD_ROWS_H

#include <apr_hash.h>

#include "site/html.h"

/* A longer row ends with a count of the rest, which the record's statements still show. */
enum { ROWS_MOST_VALUES = 300 };

typedef struct {
    const page_t *page;
    const char *heading_element;
    size_t sections; /* how many have been written */

    /* The rest is private. */
    message_t heading;
    const char *class;
    bool is_in_section;
    const char *label;
    size_t values;
    size_t left_out;
    const char *first; /* the text of the row's first value */
    apr_hash_t *shown; /* those of the others */
} rows_t;

/* `class` is one of style.css. */
void rows_begin_section(rows_t *rows, message_t heading, const char *class);
void rows_end_section(rows_t *rows);

/* A row ends where the next begins, or with its section. */
void rows_begin_row(rows_t *rows, const char *label);

/* Opens a `dd`, which the caller fills and closes. False, with nothing written, if `text` is NULL,
 * if the row has shown it already, or if the row or the page is full. */
bool rows_begin_value(rows_t *rows, const char *text);

#endif
