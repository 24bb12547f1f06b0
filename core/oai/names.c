/* The spellings can be read back, so no table of identifiers or of sets is needed. */
#include "oai/names.h"

#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"

/* What OAI's guidelines allow in an identifier, less ":", ";" and "%", and less "&" and "+", which
 * a client may forget to encode. "#" is kept only until ";" takes its place. */
#define KEPT_IN_PATH "-_.!~*'()/?@=$,#"

/* What the protocol allows in a part of a setSpec, less "~". "/" is kept likewise, for ":". */
#define KEPT_IN_SET "-_.!*'()/"

const char *oai_escape(apr_pool_t *pool, const char *text, const char *kept, char mark)
{
    static const char digits[] = "0123456789ABCDEF";
    buffer_t out = buffer_make(pool);
    for (; *text; text++) {
        const unsigned char byte = (unsigned char)*text;
        if (is_alphanumeric(*text) || strchr(kept, *text)) {
            buffer_add_char(&out, *text);
        } else {
            buffer_add(&out, (const char[]){mark, digits[byte >> 4], digits[byte & 0xF]}, 3);
        }
    }
    return out.length > 0 ? buffer_text(&out) : "";
}

static char *replaced(apr_pool_t *pool, const char *text, char old, char new)
{
    return text_replace(pool_strdup(pool, text), old, new);
}

const char *oai_host_of(apr_pool_t *pool, const char *url)
{
    const char *slashes = strstr(url, "//");
    const char *start = slashes ? slashes + 2 : url;
    const char *host = text_after_last(pool_strmemdup(pool, start, strcspn(start, "/?")), "@");
    char *bare = pool_strmemdup(pool, host, strcspn(host, *host == '[' ? "]" : ":"));
    return oai_escape(pool, text_make_lower(bare + (*bare == '[')), "-.", '%');
}

/* The schema lets a later label have one letter, but OAI's validator demands two. */
bool oai_host_is_domain(const char *host)
{
    for (const char *label = host; is_letter(*label);) {
        const size_t length = strcspn(label, ".%");
        if (label != host && length < 2) {
            return false;
        }
        if (label[length] != '.') {
            return label != host && label[length] == '\0';
        }
        label += length + 1;
    }
    return false;
}

/* A path loses its first slash. It is still told from a whole IRI, since only that has a colon. */
const char *oai_identifier_text(apr_pool_t *pool, oai_identifier_t identifier)
{
    const char *name = identifier.name;
    const char *local = *name == '/' ? oai_escape(pool, name + 1, KEPT_IN_PATH, '%')
                                     : oai_escape(pool, name, KEPT_IN_PATH ":", '%');
    return pool_strcat(pool, "oai:", identifier.host, ":", replaced(pool, local, '#', ';'), NULL);
}

oai_identifier_t oai_identifier_read(apr_pool_t *pool, const char *text)
{
    const char *host = skip_prefix_nocase(text, "oai:");
    const char *colon = host ? strchr(host, ':') : NULL;
    if (!colon) {
        return (oai_identifier_t){0};
    }
    const char *local = colon + 1;
    const char *name = text_unescape(replaced(pool, local, ';', '#'), '%');
    const oai_identifier_t identifier = {
        .host = pool_strmemdup(pool, host, (size_t)(colon - host)),
        .name = strchr(local, ':') ? name : pool_strcat(pool, "/", name, NULL),
    };
    if (!text_equals(oai_identifier_text(pool, identifier), text)) {
        return (oai_identifier_t){0};
    }
    return identifier;
}

const char *oai_set_of_folder(apr_pool_t *pool, const char *folder)
{
    char *set = replaced(pool, oai_escape(pool, folder, KEPT_IN_SET, '~'), '/', ':');
    set[strlen(set) - 1] = '\0';
    return set;
}

const char *oai_folder_of_set(apr_pool_t *pool, const char *set)
{
    const char *path = text_unescape(replaced(pool, set, ':', '/'), '~');
    const char *folder = pool_strcat(pool, path, "/", NULL);
    return text_equals(oai_set_of_folder(pool, folder), set) ? folder : NULL;
}
