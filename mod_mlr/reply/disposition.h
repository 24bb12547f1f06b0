/* The name under which a browser saves a response (RFC 6266). */
#ifndef MOD_MLR_DISPOSITION_H
#define MOD_MLR_DISPOSITION_H

#include "config/module.h"

/* Sets `Content-Disposition: inline`, with the name of the requested file or folder and the
 * format's ending. Call it after headers_set_representation(), which removes that header. */
void disposition_set(request_rec *r, const mlr_format_t *format);

/* For a download, which is named after the file that it was made from. That may be NULL. */
void disposition_set_attachment(request_rec *r, const char *source_name,
                                const mlr_format_t *format);

#endif
