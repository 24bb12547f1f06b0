/* The metadata formats in which a folder offers its records. */
#ifndef MLR_OAI_FORMATS_H
#define MLR_OAI_FORMATS_H

/* A set of formats is a sum of their bits. An index stores such sums, so the bits are fixed. */
enum { OAI_DC = 1, OAI_LOM = 2, OAI_IMSMD = 4, OAI_MODS = 8 };

typedef struct {
    const char *prefix;
    const char *namespace;
    const char *schema;
    unsigned bit;
} oai_format_t;

/* It ends with a row whose prefix is NULL. */
extern const oai_format_t oai_formats[];
extern const oai_format_t *const oai_dc_format;

/* NULL if no format has this prefix. */
const oai_format_t *oai_format_named(const char *prefix);

/* The set of formats of a record whose root is in this namespace, which may be NULL. */
unsigned oai_formats_of_record(const char *namespace);

#endif
