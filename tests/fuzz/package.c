/* ZIP files. A changed member would only fail its checksum, so an input that is no ZIP file becomes
 * the manifest of a sound one. The length picks the profile and the settings. */
#include <apr_strings.h>
#include <zip.h>

#include "fuzz.h"

/* Parsing all the outputs again is too slow for larger documents. */
enum { LONGEST_VALIDATED = 8000 };

static const char record[] = "<lom><general><keyword>moss</keyword></general></lom>";

static void add_member(zip_t *zip, const char *name, const char *bytes, size_t length)
{
    const zip_int64_t index = zip_file_add(zip, name, zip_source_buffer(zip, bytes, length, 0), 0);
    zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
}

static const char *packed(apr_pool_t *pool, const char *manifest, size_t *length)
{
    zip_source_t *file = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(file);
    zip_t *zip = zip_open_from_source(file, ZIP_TRUNCATE, NULL);
    add_member(zip, "imsmanifest.xml", manifest, *length);
    add_member(zip, "meta/moss.xml", record, strlen(record));
    zip_close(zip);

    const size_t most = *length + 1000;
    char *bytes = apr_palloc(pool, most);
    zip_source_open(file);
    *length = (size_t)zip_source_read(file, bytes, most);
    zip_source_close(file);
    zip_source_free(file);
    return bytes;
}

const char *check(apr_pool_t *pool, const char *text, size_t length)
{
    if (mlr_sniff(pool, text, length) != MLR_PACKAGE) {
        text = packed(pool, text, &length);
    }
    const char *fault = property_of_cost(pool, text, length, (unsigned)length, checked_pool_growth);
    if (fault || length > LONGEST_VALIDATED) {
        return fault;
    }
    return property_of_document(pool, text, length, (unsigned)length);
}
