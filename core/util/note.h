/* Passes a note to the function that the core's caller gave for notes. */
#ifndef MLR_UTIL_NOTE_H
#define MLR_UTIL_NOTE_H

#include "mlr.h"

/* The word for an action, in a note's message and in the kinds that an index stores. */
const char *note_action_name(mlr_note_action_t action);

/* Adds the note's message, and hands it over. */
void note_send(const mlr_note_sink_t *sink, apr_pool_t *pool, mlr_note_t note);

#endif
