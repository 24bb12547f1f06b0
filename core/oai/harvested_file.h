/* The file in which a harvested record is kept: its name and its text. Addresses are made of the
 * names, and later releases must know the files for their own, so neither may change. */
#ifndef MLR_OAI_HARVESTED_FILE_H
#define MLR_OAI_HARVESTED_FILE_H

#include <stdint.h>

#include "oai/answer.h"

/* Where and when records are harvested. */
typedef struct {
    const char *endpoint;
    const char *namespace; /* of the format */
    int64_t time;
} harvested_origin_t;

typedef struct {
    const char *text; /* NULL if the memory ran out */
    size_t length;
    size_t date_start; /* the place of the harvest's date in the text */
    size_t date_end;
} harvested_file_t;

/* The number that stands for an identifier, and ends its file's name. */
uint64_t harvested_key(const char *identifier);

/* The name holds only a-z, 0-9 and hyphens before its ".xml". */
const char *harvested_name(apr_pool_t *pool, const char *identifier);

/* False if the name has not the form of those. */
bool harvested_key_of_name(const char *name, uint64_t *key);

harvested_file_t harvested_file_make(apr_pool_t *pool, const oai_item_t *record,
                                     const harvested_origin_t *origin);

/* Whether `text` is the same as the file, apart from the date of the harvest. */
bool harvested_file_equals(const harvested_file_t *file, const char *text, size_t length);

/* Whether `text` starts as a harvested file does, or is what a crash left of such a start. */
bool harvested_file_has_mark(const char *text);

/* The identifier of the record in `text`, if that was harvested from `endpoint`; else NULL. */
const char *harvested_file_identifier(apr_pool_t *pool, const char *text, const char *endpoint);

#endif
