/* What the text of a name tells about whose name it is. */
#ifndef MLR_VALUE_NAME_H
#define MLR_VALUE_NAME_H

#include <stdbool.h>

typedef enum {
    /* One word, an acronym, a list of people, or a script that gives no hint. */
    NAME_UNCLEAR,
    /* It has a word for an institution, a firm or a meeting: "Wexmoor College", "Moosverlag". */
    NAME_OF_ORGANIZATION,
    /* It has no such word, but everyday words that no person bears: "Open Learning". */
    NAME_OF_COMMON_WORDS,
    /* Two to five capitalised words and particles, or two to four Chinese or Korean characters. A
     * name all in capitals or all in lower case also needs a well-known given name. */
    NAME_LIKELY_PERSON,
    /* "Family, Given" with or without dates, or a name with initials or a title. */
    NAME_SURE_PERSON,
} name_shape_t;

/* Takes linear time and no memory. NULL is NAME_UNCLEAR. An affiliation after a person's name, as
 * in "Nerea Olmos (Wexmoor College)", does not make it an organisation's. Nor does a surname such
 * as Church or Press, beside initials or a well-known given name, or before a comma. */
name_shape_t name_shape(const char *name);

/* The shape of a stretch of a longer text. It looks for no affiliation and no brackets. */
name_shape_t name_shape_between(const char *start, const char *end);

static inline bool name_shape_is_personal(name_shape_t shape)
{
    return shape == NAME_LIKELY_PERSON || shape == NAME_SURE_PERSON;
}

/* Whether it is NAME_SURE_PERSON, or NAME_LIKELY_PERSON and starts with a well-known given name. */
bool name_is_surely_personal(const char *name);

/* Whether the text is nothing but particles of a surname, such as "van der". */
bool name_is_particles(const char *text);

/* Whether a word is in capitals, and too short or too poor in vowels to be a surname. */
bool name_has_acronym(const char *name);

/* Whether the first word is one of a few hundred well-known given names. False for NULL. */
bool name_starts_with_given_name(const char *name);

/* The same for any of its words. */
bool name_has_given_name(const char *name);

/* Whether the last word is a year or is written in full, so that a full stop after it is no part of
 * the name. In doubt it is taken for an abbreviation. */
bool name_ends_with_whole_word(const char *name);

#endif
