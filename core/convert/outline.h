/* A package's table of contents. */
#ifndef MLR_CONVERT_OUTLINE_H
#define MLR_CONVERT_OUTLINE_H

#include "package/package.h"
#include "record/record.h"

/* The items of the manifest's default organization, and then the parts that no item leads to.
 * `titles` has that of each record by its position less one, or NULL; it may be NULL itself. The
 * package must have a manifest. */
outline_t outline_of_package(const package_t *package, const char *const *titles);

#endif
