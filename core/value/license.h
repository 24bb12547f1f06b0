/* A licence, as far as it is known. */
#ifndef MLR_VALUE_LICENSE_H
#define MLR_VALUE_LICENSE_H

/* At least one of `iri` and `name` is set. */
typedef struct {
    /* The one IRI of the licence, such as https://creativecommons.org/licenses/by-sa/3.0/de/.
     * NULL where the text gives no version, since none is ever guessed, and for a version or a port
     * that was never published. */
    const char *iri;
    /* These are NULL for a licence that is known only by its IRI. */
    const char *name;    /* "CC BY-SA", "CC0" or "Public Domain Mark" */
    const char *title;   /* "Creative Commons Attribution-ShareAlike" */
    const char *version; /* "3.0", or NULL */
    const char *port;    /* "de", or NULL */
} license_t;

#endif
