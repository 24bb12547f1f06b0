/* What LOM and MODS share: a record being read, the values read from it, and notes about it. */
#ifndef MLR_RECORD_RECORD_H
#define MLR_RECORD_RECORD_H

#include <apr_hash.h>

#include "record/settings.h"
#include "util/note.h"
#include "xml/tree.h"

typedef struct {
    apr_pool_t *pool;
    xml_element_t *root;
    const char *url; /* of its document, or its own in an OAI-PMH page */
    size_t ordinal;  /* from 1, among the records of that URL */
    const settings_t *settings;
    mlr_note_sink_t notes;
    apr_hash_t *used_names; /* the IRIs that earlier records of the document have taken */
} record_t;

/* A checked value, and the element that it came from. */
typedef struct {
    const char *text;
    const char *language;
    const char *datatype; /* a CURIE */
    bool is_iri;
    xml_element_t *from;
} value_t;

/* Each gives NULL for NULL text. */
value_t *value_text(const record_t *record, xml_element_t *from, const char *text);
value_t *value_iri(const record_t *record, xml_element_t *from, const char *iri);
value_t *value_typed(const record_t *record, xml_element_t *from, const char *text,
                     const char *datatype);

/* Text in the language that `written_tag` names. Notes a tag that is repaired or dropped. */
value_t *value_tagged(const record_t *record, xml_element_t *from, const char *text,
                      const char *written_tag);

static inline const char *value_string(const value_t *value)
{
    return value ? value->text : NULL;
}

/* `URL#name`, and from the second record on `URL#name-2`. */
const char *record_fragment(const record_t *record, const char *name);

/* Takes an IRI for this record; false if an earlier one of the document has it. */
bool record_claim_name(const record_t *record, const char *iri);

/* Whether the element is marked as not shareable. Then no graph and no note may quote it. */
bool record_withholds(const xml_element_t *element);

/* `cause` must be a constant. An element that is dropped is thereby accounted for. */
void record_note(const record_t *record, xml_element_t *element, mlr_note_action_t action,
                 const char *cause, const char *value);

/* The same, with the start of what the element holds. One that holds nothing gets no note. */
void record_note_content(const record_t *record, xml_element_t *element, mlr_note_action_t action,
                         const char *cause);

/* Notes each element that has text, yet has neither entered the graph nor been noted. */
void record_note_unmapped(const record_t *record);

#endif
