/* Finds and measures a ZIP file's central directory, before libzip allocates anything for it. */
#ifndef MLR_PACKAGE_DIRECTORY_H
#define MLR_PACKAGE_DIRECTORY_H

#include "mlr.h"
#include "xml/source.h"

#define END_SIGNATURE "PK\5\6"

enum { SIGNATURE_SIZE = 4, LARGEST_DIRECTORY = 25 * 1000 * 1000 };

typedef struct {
    uint64_t offset;
    uint64_t size;
    uint64_t count;      /* of members, as the end record states it */
    uint64_t end_offset; /* of the end record */
} directory_t;

/* Whether a document starts as a ZIP file does. */
bool starts_as_zip(const char *bytes, size_t length);
bool source_is_zip(const xml_source_t *source);

/* Fails if there is no directory, or if it would cost too much. */
mlr_result_t directory_find(apr_pool_t *pool, const xml_source_t *source, directory_t *directory);

#endif
