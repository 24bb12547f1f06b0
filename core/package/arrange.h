/* Gives the records that a survey has found their places in the package. */
#ifndef MLR_PACKAGE_ARRANGE_H
#define MLR_PACKAGE_ARRANGE_H

#include "package/package.h"

/* Puts the package's own record first, drops repeated ones, and sets ordinals, titles and parts. */
void package_arrange(package_t *package);

#endif
