/* The notes of a conversion, as the form shows them. */
#ifndef MLR_SITE_PAGES_FORM_NOTES_H
#define MLR_SITE_PAGES_FORM_NOTES_H

#include "site/html.h"

/* Losses come before repairs, and the notes of one kind are folded into one. */
void form_notes_write(const page_t *page, const mlr_form_t *form);

#endif
