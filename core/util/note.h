/* Passes a note to the function that the core's caller gave for notes. */
#ifndef MLR_UTIL_NOTE_H
#define MLR_UTIL_NOTE_H

#include "mlr.h"

/* Adds the note's message, and hands it over. */
void note_send(const mlr_note_sink_t *sink, apr_pool_t *pool, mlr_note_t note);

#endif
