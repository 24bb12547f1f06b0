/* Notes: what was dropped, repaired or had no place. They never enter a graph. */
#ifndef MLR_UTIL_NOTE_H
#define MLR_UTIL_NOTE_H

#include <apr_pools.h>

typedef enum { MLR_NOTE_DROPPED, MLR_NOTE_REPAIRED, MLR_NOTE_UNMAPPED } mlr_note_action_t;

/* Each text is one printable line, and valid only during the call that hands the note over. */
typedef struct {
    int line;
    const char *element; /* the path from the record's root, or "document" */
    mlr_note_action_t action;
    const char *cause;   /* equal for all notes of one kind, so that they can be counted */
    const char *value;   /* the start of the value concerned, or NULL */
    const char *message; /* `element: action: cause: "value"` */
} mlr_note_t;

/* Where notes go. With no function, none are made. */
typedef struct {
    void (*take)(void *baton, const mlr_note_t *note);
    void *baton;
} mlr_note_sink_t;

/* Adds the note's message, and hands it over. */
void note_send(const mlr_note_sink_t *sink, apr_pool_t *pool, mlr_note_t note);

#endif
