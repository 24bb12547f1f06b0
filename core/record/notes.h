/* Notes about a record's elements. Those made while reading hold for every profile. Each `cause`
 * must be a constant, so that equal notes can be counted. */
#ifndef MLR_RECORD_NOTES_H
#define MLR_RECORD_NOTES_H

#include "record/record.h"

/* `value` may be NULL. An element that is dropped is thereby accounted for. */
void record_note(const record_t *record, const xml_element_t *element, mlr_note_action_t action,
                 const char *cause, const char *value);

/* Notes a repair, and quotes the value before and after it. */
void record_note_repair(const record_t *record, const xml_element_t *element, const char *cause,
                        const char *written, const char *repaired);

/* As record_note(), with the start of what the element holds. One that holds nothing gets no note.
 */
void record_note_content(const record_t *record, const xml_element_t *element,
                         mlr_note_action_t action, const char *cause);

/* Accounts for an element that says nothing by itself, such as a form's empty field. */
void record_ignore(const record_t *record, const xml_element_t *element);

/* The same for an attribute that only repeats its element, or that has had a note. */
void record_ignore_attribute(const record_t *record, const xml_element_t *element,
                             const char *name);

/* Notes each element or attribute that holds something, and that the ledger does not account for.
 */
void record_note_losses(const record_t *record, const ledger_t *ledger);

/* Whether the element is marked as not shareable. Then no graph and no note may quote it. */
bool record_withholds(const xml_element_t *element);

#endif
