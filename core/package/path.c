/* Resolves references as text. Nothing here looks at a disk. */
#include "package/path.h"

#include "util/pool.h"
#include "util/text.h"

const char *path_resolve(apr_pool_t *pool, const char *from, const char *href)
{
    if (href[strcspn(href, ":/\\")] == ':' || *href == '/' || *href == '\\') {
        return NULL;
    }
    size_t length = (size_t)(text_after_last(from, "/") - from);
    char *path = pool_alloc(pool, length + strlen(href) + 2);
    memcpy(path, from, length);
    /* So far the path is empty, or ends with a slash. */
    while (*href) {
        const size_t size = strcspn(href, "/\\");
        if (bytes_are_one_of(href, size, "..")) {
            if (length == 0) {
                return NULL;
            }
            do {
                length--;
            } while (length > 0 && path[length - 1] != '/');
        } else if (size > 0 && !bytes_are_one_of(href, size, ".")) {
            memcpy(path + length, href, size);
            length += size;
            path[length++] = '/';
        }
        href += size + strspn(href + size, "/\\");
    }
    if (length > 0) {
        length--;
    }
    path[length] = '\0';
    return path;
}

const char *path_of_url(apr_pool_t *pool, const char *href)
{
    return text_unescape(pool_strmemdup(pool, href, strcspn(href, "?#")), '%');
}

bool path_is_xml(const char *path)
{
    return text_equals_nocase(strrchr(path, '.'), ".xml");
}
