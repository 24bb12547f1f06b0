/* The fields of a body of type multipart/form-data, which is in a file. */
#ifndef MOD_MLR_MULTIPART_H
#define MOD_MLR_MULTIPART_H

#include <apr_file_io.h>
#include <apr_hash.h>

typedef struct {
    apr_pool_t *pool;
    apr_file_t *file; /* may be NULL if the length is 0 */
    size_t length;

    /* These start as zeros. */
    apr_hash_t *fields;  /* the first whole one of each name */
    apr_status_t status; /* of the first read or write that failed */
} multipart_t;

/* Call this first. `boundary` is the parameter of the Content-Type, or NULL. */
void multipart_find_fields(multipart_t *form, const char *boundary);

/* A field's text, cut off after `most` bytes. NULL if there is no such field. */
const char *multipart_text(multipart_t *form, const char *name, size_t most);

/* 0 if there is no such field. */
size_t multipart_length(const multipart_t *form, const char *name);

/* What the client calls an uploaded file, which is only text and never a path; or NULL. */
const char *multipart_file_name(const multipart_t *form, const char *name);

/* Moves a field's bytes to the start of the file, after which no other field can be read. Returns
 * their number, which is 0 if there is no such field. */
size_t multipart_move_to_start(multipart_t *form, const char *name);

#endif
