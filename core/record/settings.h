/* The operator's choices that bear on a record's graph. */
#ifndef MLR_RECORD_SETTINGS_H
#define MLR_RECORD_SETTINGS_H

#include <stdbool.h>

#include "util/list.h"

/* The ways to name an agent that has no URL, as bits, in the order in which they are tried. */
enum {
    IDENTITY_MAIL_NAME_UUID = 1 << 0,
    IDENTITY_MAIL_UUID = 1 << 1,
    IDENTITY_MAIL_ISO_UUID = 1 << 2,
    IDENTITY_MAIL_URL = 1 << 3,
    IDENTITY_ORG_UUID = 1 << 4,
    IDENTITY_NAME_UUID = 1 << 5,
    IDENTITY_RANDOM_UUID = 1 << 6,
};

typedef enum {
    DATASET_TITLE,
    DATASET_PUBLISHER,
    DATASET_DESCRIPTION,
    DATASET_LANGUAGE, /* a BCP 47 tag in its shortest form */
    DATASET_LICENSE,  /* this and the rest are IRIs */
    DATASET_PUBLISHER_URL,
    DATASET_CATALOG,
    DATASET_VERSION,
    DATASET_ACCESS_RIGHTS,
    DATASET_KEYS,
} dataset_key_t;

/* A local word for a value of a standard vocabulary. */
typedef struct {
    const char *element;
    const char *spelling;
    const char *standard;
} synonym_t;

typedef LIST_OF(const synonym_t) synonym_list_t;

/* One line of the configuration about a source. It has either a thesaurus or a template. */
typedef struct {
    const char *source; /* as thesaurus_label_key() spells it */
    const struct thesaurus *thesaurus;
    const char *template;
} vocabulary_t;

typedef LIST_OF(const vocabulary_t) vocabulary_list_t;

typedef enum { CONTACT_DETAILS_IN_MLR, CONTACT_DETAILS_ON, CONTACT_DETAILS_OFF } contact_details_t;

typedef struct settings {
    unsigned identity;
    contact_details_t contact_details;
    bool hides_contact_details; /* what that means for this record's output; reading sets it */
    synonym_list_t synonyms;    /* the strongest first */
    const char *dataset[DATASET_KEYS];
    vocabulary_list_t vocabularies; /* the strongest first */
    const char *resource_base;      /* a web address with a path and no fragment, or NULL */
} settings_t;

#endif
