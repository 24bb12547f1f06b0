/* Names a language tag, subtag by subtag. */
#include "site/wording/names.h"

#include <apr_strings.h>
#include <stdlib.h>

#include "util/buffer.h"
#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/language.h"

typedef struct {
    char subtag[sizeof "Latn"];
    const char *names[SITE_LANGUAGES];
} name_row_t;

static const name_row_t rows[] = {
#include "site/wording/names.inc"
};

static int compare_with_row(const void *subtag, const void *row)
{
    return strcmp(subtag, ((const name_row_t *)row)->subtag);
}

const char *name_of_subtag(site_language_t language, const char *subtag)
{
    const name_row_t *row = bsearch(subtag, rows, COUNT_OF(rows), sizeof *rows, compare_with_row);
    if (!row) {
        return NULL;
    }
    return row->names[language];
}

static void capitalize(char *letter)
{
    if (is_letter(*letter)) {
        *letter = (char)(*letter - 'a' + 'A');
    }
}

/* Names a region or a script that is given in lower case. Any other subtag stands for itself. */
static const char *name_of_detail(site_language_t language, char *subtag)
{
    const size_t length = strlen(subtag);
    if (length != 2 && length != 4) {
        return subtag;
    }
    capitalize(&subtag[0]);
    if (length == 2) {
        capitalize(&subtag[1]);
    }
    const char *name = name_of_subtag(language, subtag);
    return name ? name : subtag;
}

const char *name_of_language(apr_pool_t *pool, site_language_t language, const char *text)
{
    const char *tag = language_shortest(pool, text);
    if (!tag) {
        return text;
    }
    char *rest = NULL;
    const char *name = name_of_subtag(language, apr_strtok(text_lower(pool, tag), "-", &rest));
    if (!name) {
        return text;
    }
    buffer_t details = buffer_make(pool);
    /* A single letter begins an extension, whose subtags are no regions. */
    for (char *subtag; (subtag = apr_strtok(NULL, "-", &rest)) != NULL && subtag[1];) {
        buffer_add_part(&details, ", ", name_of_detail(language, subtag));
    }
    if (details.length == 0) {
        return name;
    }
    return pool_strcat(pool, name, " (", buffer_text(&details), ")", NULL);
}

const char *name_of_region(apr_pool_t *pool, site_language_t language, const char *code)
{
    if (strlen(code) != 2) {
        return code;
    }
    return name_of_detail(language, text_lower(pool, code));
}
