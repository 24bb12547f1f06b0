/* HTML as a format. */
#ifndef MLR_SITE_RENDERER_H
#define MLR_SITE_RENDERER_H

#include "site/site.h"

extern const renderer_t site_html;

/* Gives a page that has not begun another context than site_of()'s. It must outlive the output. */
void site_use(output_t *output, const site_t *site);

#endif
