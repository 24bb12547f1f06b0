/* Chooses among a record's texts by the visitor's language. */
#ifndef MLR_SITE_WORDING_LANGUAGES_H
#define MLR_SITE_WORDING_LANGUAGES_H

#include "record/value.h"
#include "site/html.h"

/* Whether two tags begin with the same language. An absent tag equals only another. */
bool languages_match(const char *a, const char *b);

/* The first in the visitor's language, or else the first. NULL for an empty list. */
const value_t *value_for_visitor(const page_t *page, const value_list_t *texts);

#endif
