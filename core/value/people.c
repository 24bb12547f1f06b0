/* Cuts a text at its separators, and judges the shape of each part. */
#include "value/people.h"

#include "util/text.h"
#include "value/name.h"

enum { MOST_PEOPLE = 1000 };

/* Spanish and Portuguese put theirs inside one person's name too: "Olmos Vidal y Quill Roy". */
static const char weak_conjunctions[] = "y e";
static const char conjunctions[] = "& and et und en y e";

typedef struct {
    text_list_t parts;
    bool has_conjunction;
    bool has_weak_conjunction;
} cut_t;

static size_t separator_length(const char *at, const char *marks, cut_t *cut)
{
    if (*at != ' ') {
        return !is_letter(*at) && strchr(marks, *at) ? 1 : 0;
    }
    size_t length = 0;
    while (length <= strlen("and") && at[1 + length] && at[1 + length] != ' ') {
        length++;
    }
    if (at[1 + length] != ' ' || is_upper(at[1]) ||
        !bytes_are_one_of(at + 1, length, conjunctions)) {
        return 0;
    }
    cut->has_conjunction = true;
    cut->has_weak_conjunction |= bytes_are_one_of(at + 1, length, weak_conjunctions);
    return 1 + length;
}

static void add_part(apr_pool_t *pool, cut_t *cut, const char *start, const char *end)
{
    while (end > start && (end[-1] == ',' || end[-1] == ' ')) {
        end--;
    }
    LIST_ADD(pool, &cut->parts, text_trim_bytes(pool, start, (size_t)(end - start)));
}

/* What is in brackets is not cut. A text without a separator has no parts. */
static cut_t cut_at(apr_pool_t *pool, const char *text, const char *marks)
{
    cut_t cut = {0};
    bool is_in_brackets = false;
    const char *start = text;
    const char *at = text;
    while (*at && cut.parts.count <= MOST_PEOPLE) {
        is_in_brackets = *at == '(' || *at == '[' || (is_in_brackets && *at != ')' && *at != ']');
        const size_t length = is_in_brackets ? 0 : separator_length(at, marks, &cut);
        if (length > 0) {
            add_part(pool, &cut, start, at);
            start = at + length;
        }
        at += length > 0 ? length : 1;
    }
    if (start != text) {
        add_part(pool, &cut, start, start + strlen(start));
    }
    return cut;
}

static bool are_people(const cut_t *cut, bool is_publisher)
{
    if (cut->parts.count < 2 || cut->parts.count > MOST_PEOPLE) {
        return false;
    }
    size_t sure = 0;
    FOR_EACH (const char, part, &cut->parts) {
        const name_shape_t shape = name_shape(part);
        if ((shape != NAME_LIKELY_PERSON && shape != NAME_SURE_PERSON) || name_is_list(part)) {
            return false;
        }
        sure += shape == NAME_SURE_PERSON || name_starts_with_given_name(part);
    }
    if (cut->has_weak_conjunction || (cut->has_conjunction && is_publisher)) {
        return sure == cut->parts.count;
    }
    return sure > 0 || !(cut->has_conjunction || is_publisher);
}

text_list_t people_split(apr_pool_t *pool, const char *text, bool is_publisher)
{
    if (!text) {
        return (text_list_t){0};
    }
    const cut_t cut = cut_at(pool, text, "|;");
    /* In "A B, C D and E F" the commas separate too. In "B, A and D, C" the last name has one. */
    if (cut.has_conjunction && cut.parts.count == 2 && !strchr(cut.parts.items[1], ',')) {
        const cut_t finer = cut_at(pool, text, "|;,");
        return are_people(&finer, is_publisher) ? finer.parts : (text_list_t){0};
    }
    return are_people(&cut, is_publisher) ? cut.parts : (text_list_t){0};
}
