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

/* Whether the text names several people, as "Anna Quill, N. Olmos" does. Of two names each needs a
 * well-known given name, initials or a title, since "Olmos Vidal, Nerea Idris" is one person. */
bool name_is_list(const char *name);

/* Whether the text is nothing but particles of a surname, such as "van der". */
bool name_is_particles(const char *text);

/* Whether an imprint names who printed a book, and not who published it: "Printed by A. Quill",
 * "Quill, imprimeur". False for NULL. */
bool name_is_of_printer(const char *name);

/* Whether a word is in capitals, and too short or too poor in vowels to be a surname. */
bool name_has_acronym(const char *name);

/* Whether the first word of `word` is a word of `text`, whatever its case and accents. */
bool name_has_word(const char *text, const char *word);

/* Whether the first word is one of a few hundred well-known given names. False for NULL. */
bool name_starts_with_given_name(const char *name);

/* Whether both have the same words in the same order, whatever their case, accents and
 * punctuation. False if either is NULL or has no word. */
bool name_equals(const char *a, const char *b);

/* Whether `acronym` is one word in capitals, each of whose letters starts a word of `in_full`, from
 * its first word on and in order. */
bool name_abbreviates(const char *acronym, const char *in_full);

#endif
