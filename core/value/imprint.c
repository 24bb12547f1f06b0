/* Looks for the colon after a place, and for the mark before a year. */
#include "value/imprint.h"

#include "util/scan.h"
#include "value/name.h"
#include "value/role.h"

/* NULL if there is none. A colon without a space before it also joins a firm to one of its brands,
 * so then a body must follow, or a bracket close the place. */
static const char *colon_after_place(const char *imprint)
{
    const char *colon = strstr(imprint, ": ");
    if (!colon || colon == imprint) {
        return NULL;
    }
    const name_shape_t before = name_shape_between(imprint, colon);
    if (before == NAME_OF_ORGANIZATION) {
        return NULL;
    }
    const bool is_plain = before != NAME_OF_COMMON_WORDS && !is_upper(imprint[1]) &&
                          name_shape(colon + 1) == NAME_OF_ORGANIZATION;
    return strchr(" ]", colon[-1]) || is_plain ? colon : NULL;
}

static bool is_only_year(const char *text)
{
    const char *year = text + strspn(text, " [c");
    const size_t digits = count_digits(year);
    return digits == strlen("1987") && !year[digits + strspn(year + digits, "?].")];
}

/* The same for the comma in ", 1987" and ", [c1987?]", or else the space in " [1987]". */
static const char *mark_before_year(const char *imprint)
{
    const char *comma = strrchr(imprint, ',');
    if (comma && is_only_year(comma + 1)) {
        return comma;
    }
    const char *bracket = strrchr(imprint, '[');
    return bracket && bracket > imprint && bracket[-1] == ' ' && is_only_year(bracket) ? bracket - 1
                                                                                       : NULL;
}

imprint_t imprint_split(apr_pool_t *pool, const char *text)
{
    imprint_t imprint = {.publisher = text};
    const char *colon = colon_after_place(text);
    if (colon && !imprint_names_printer(text)) {
        imprint.place = text_trim_bytes(pool, text, (size_t)(colon - text));
        imprint.publisher = colon + strlen(": ");
    }
    const char *mark = mark_before_year(imprint.publisher);
    if (mark) {
        imprint.year = text_skip_spaces(mark + 1);
        imprint.publisher =
            text_trim_bytes(pool, imprint.publisher, (size_t)(mark - imprint.publisher));
    }
    return imprint;
}
