/* The floor for mlr-convert: libxml2's SAX2 parser with no callbacks, over a folder's files. */
#include <apr_general.h>
#include <apr_strings.h>
#include <libxml/parser.h>

#include "mlr.h"
#include "util/folder.h"

int main(int count, char **words)
{
    apr_pool_t *pool = NULL;
    folder_t folder;
    if (count != 2 || apr_initialize() != APR_SUCCESS ||
        apr_pool_create(&pool, NULL) != APR_SUCCESS ||
        folder_read(pool, words[1], NULL, &folder) != APR_SUCCESS) {
        fputs("Usage: bare-parse FOLDER\n", stderr);
        return 2;
    }
    xmlSAXHandler handler = {.initialized = XML_SAX2_MAGIC};
    FOR_EACH (const folder_entry_t, entry, &folder.entries) {
        if (xmlSAXUserParseFile(&handler, NULL,
                                apr_pstrcat(pool, words[1], "/", entry->name, NULL))) {
            return 1;
        }
    }
    return 0;
}
