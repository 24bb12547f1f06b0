/* Cuts a text at its separators, and judges the shape of each part. */
#include "value/people.h"

#include "util/text.h"
#include "value/lexicon.h"
#include "value/name.h"

enum { MOST_PEOPLE = 1000, LONGEST_CONJUNCTION = sizeof "και" - 1 };

enum {
    AND = 1 << 0,
    AND_OR_PARTICLE = 1 << 1, /* it stands inside one name too: "Olmos Vidal y Quill Roy" */
    ET_AL = 1 << 2,
};

static const lexicon_row_t list_rows[] = {
    {AND, "and et und en och og ja oraz es и і та και"},
    {AND_OR_PARTICLE, "y e i a"},
    {ET_AL, "et_al et_alii and_others et_autres et_coll u_a und_andere y_otros e_outros e_altri"},
    {ET_AL, "e_a m_fl et_alia i_in и_др κ_α ほか 他 等 외"},
};

DEFINE_LEXICON(list_words, list_rows, 128)

/* With a capital, these words are initials or names. */
static unsigned meaning_of(const word_t *word, const char **end)
{
    *end = word->end;
    return word->capitals == 0 ? lexicon_match(&list_words, word, end) : 0;
}

/* A text that has been cut at its separators. */
typedef struct {
    text_list_t parts;
    unsigned conjunctions; /* AND and AND_OR_PARTICLE, as far as they were among the separators */
} cut_t;

/* AND or AND_OR_PARTICLE if the bytes are nothing but such a word, else 0. */
static unsigned conjunction_in(const char *bytes, size_t length)
{
    if (length == 1 && *bytes == '&') {
        return AND;
    }
    char text[LONGEST_CONJUNCTION + 1] = "";
    memcpy(text, bytes, length);
    word_t word;
    const char *end = NULL;
    if (is_upper(*text) || !word_read(text, &word) || word.start != text || *word.end) {
        return 0;
    }
    return meaning_of(&word, &end) & (AND | AND_OR_PARTICLE);
}

/* The length of the separator that starts at `at`, or 0. */
static size_t separator_length(const char *at, bool at_commas, cut_t *cut)
{
    static const char *const marks[] = {"|", ";", " / ", "；", "、", "，", "／"};
    if (is_letter(*at)) {
        return 0;
    }
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (*at == *marks[i] && strncmp(at, marks[i], strlen(marks[i])) == 0) {
            return strlen(marks[i]);
        }
    }
    if (*at != ' ') {
        return at_commas && *at == ',';
    }
    const size_t length = strnlen(at + 1, LONGEST_CONJUNCTION + 1);
    const char *end = memchr(at + 1, ' ', length);
    const unsigned meaning = end ? conjunction_in(at + 1, (size_t)(end - at - 1)) : 0;
    cut->conjunctions |= meaning;
    return meaning ? (size_t)(end - at) : 0;
}

static void add_part(apr_pool_t *pool, cut_t *cut, const char *start, const char *end)
{
    while (end > start && (end[-1] == ',' || end[-1] == ' ')) {
        end--;
    }
    LIST_ADD(pool, &cut->parts, text_trim_bytes(pool, start, (size_t)(end - start)));
}

/* What is in brackets is not cut. A text without a separator has no parts. */
static cut_t cut_text(apr_pool_t *pool, const char *text, bool at_commas)
{
    cut_t cut = {0};
    bool is_in_brackets = false;
    const char *start = text;
    const char *at = text;
    while (*at && cut.parts.count <= MOST_PEOPLE) {
        is_in_brackets = *at == '(' || *at == '[' || (is_in_brackets && *at != ')' && *at != ']');
        const size_t length = is_in_brackets ? 0 : separator_length(at, at_commas, &cut);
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
        if (!name_shape_is_personal(name_shape(part)) || people_are_several(part)) {
            return false;
        }
        sure += name_is_surely_personal(part);
    }
    if ((cut->conjunctions & AND_OR_PARTICLE) || (cut->conjunctions && is_publisher)) {
        return sure == cut->parts.count;
    }
    return sure > 0 || !(cut->conjunctions || is_publisher);
}

static bool is_initials(const char *text)
{
    word_t word = {.end = text};
    while (word_read(word.end, &word)) {
        if (word.length > 1 || word.capitals == 0) {
            return false;
        }
    }
    return true;
}

/* The names of "Olmos, N., Quill, A., & Roy, B."; none unless every second part is initials. */
static cut_t cut_citation(apr_pool_t *pool, const char *text)
{
    const text_list_t parts = cut_text(pool, text, true).parts;
    cut_t cut = {0};
    for (size_t i = 0; i < parts.count; i += 2) {
        if (i + 1 == parts.count || !is_initials(parts.items[i + 1])) {
            return (cut_t){0};
        }
        LIST_ADD(pool, &cut.parts, text_join(pool, parts.items[i], ", ", parts.items[i + 1]));
    }
    return cut;
}

/* A comma of full width stands between the family name and the given name too: "山田，太郎". */
static bool is_one_name_in_halves(const char *text, const cut_t *cut)
{
    const size_t two_ideographs = strlen("山田");
    return cut->parts.count == 2 && strstr(text, "，") &&
           strlen(cut->parts.items[0]) <= two_ideographs;
}

text_list_t people_split(apr_pool_t *pool, const char *text, bool is_publisher)
{
    if (!text) {
        return (text_list_t){0};
    }
    cut_t cut = cut_text(pool, text, false);
    /* In "A B, C D and E F" the commas separate too. In "B, A and D, C" the last name has one. */
    if (cut.conjunctions && cut.parts.count == 2 && !strchr(cut.parts.items[1], ',')) {
        cut = cut_text(pool, text, true);
    }
    if (are_people(&cut, is_publisher) && !is_one_name_in_halves(text, &cut)) {
        return cut.parts;
    }
    if (strchr(text, ',') == strrchr(text, ',')) {
        return (text_list_t){0};
    }
    cut = cut_citation(pool, text);
    return are_people(&cut, is_publisher) ? cut.parts : (text_list_t){0};
}

/* How many of the parts of a text are people. */
typedef struct {
    size_t likely; /* parts with the shape of a person's name */
    size_t sure;   /* those of them that cannot be half of one name, a degree or a place */
} headcount_t;

/* `first` and `last` are the words at the ends of the part. */
static void count_person(headcount_t *people, const word_t *first, const word_t *last)
{
    const name_shape_t shape = name_shape_between(first->start, last->end);
    if (!name_shape_is_personal(shape)) {
        return;
    }
    /* Given names and degrees follow a comma too: "Martín Olmos, Ana María", "Ana Olmos, M.Sc." */
    if (word_gap_has(first, ",") &&
        !memchr(first->start, ',', (size_t)(last->end - first->start)) &&
        (last->length < 3 || name_starts_with_given_name(last->start))) {
        return;
    }
    people->likely++;
    if (shape == NAME_SURE_PERSON || name_starts_with_given_name(first->start)) {
        people->sure++;
    }
}

/* Cuts the text at `separators` and at the words for "and", and passes over what is in brackets. */
static bool has_several_people(const char *text, const char *separators)
{
    headcount_t people = {0};
    bool is_in_brackets = false;
    word_t first = {0};
    word_t last = {0};
    word_t word = {.end = text};
    while (word_read(word.end, &word)) {
        is_in_brackets =
            word_gap_has(&word, "([<") || (is_in_brackets && !word_gap_has(&word, ")]>"));
        const char *end = NULL;
        const bool is_skipped = is_in_brackets || meaning_of(&word, &end);
        if (first.start && (is_skipped || word_gap_has(&word, separators))) {
            count_person(&people, &first, &last);
            first.start = NULL;
        }
        if (!first.start && !is_skipped) {
            first = word;
        }
        last = word;
    }
    if (first.start) {
        count_person(&people, &first, &last);
    }
    return people.sure >= 2 || (people.sure == 1 && people.likely >= 3);
}

bool people_are_several(const char *text)
{
    if (!text) {
        return false;
    }
    /* Commas stand between the names, or else inside each, as in "Olmos, N.; Quill, A." */
    return has_several_people(text, ",;/&") ||
           (strchr(text, ',') && has_several_people(text, ";/&"));
}

const char *people_find_et_al(const char *text)
{
    for (word_t word = {.end = text}; text && word_read(word.end, &word);) {
        const char *end = NULL;
        if ((meaning_of(&word, &end) & ET_AL) && !end[strspn(end, ".)] ")]) {
            /* The full stop of an initial and a closing bracket belong to the last name. */
            return word.gap + (word.gap != text && strchr(".)]", *word.gap));
        }
    }
    return NULL;
}
