/* Gives a note its path and its quotation, and finds what a mapping has lost. */
#include "record/notes.h"

#include "util/note.h"
#include "util/text.h"

enum { LONGEST_QUOTATION = 60, LONGEST_INDENTED_QUOTATION = 1000, LONGEST_PATH = 200 };

static void add_path(buffer_t *path, const record_t *record, const xml_element_t *element)
{
    if (element != record->root && element->parent != record->root) {
        add_path(path, record, element->parent);
    }
    buffer_add_part(path, "/", element->written_name);
}

/* Many notes may quote one long value, so only its start is looked at. */
static const char *quote(apr_pool_t *pool, const char *value)
{
    const char *start = text_excerpt(pool, value, LONGEST_INDENTED_QUOTATION);
    return text_excerpt(pool, start, LONGEST_QUOTATION);
}

static void send_note(const record_t *record, const xml_element_t *element,
                      mlr_note_action_t action, const char *cause, const char *quotation)
{
    if (action == MLR_NOTE_DROPPED) {
        ledger_mark(record->ledger, element, LEDGER_DROPPED);
    }
    buffer_t path = buffer_make(record->pool);
    add_path(&path, record, element);
    const mlr_note_t note = {
        .line = element->line,
        .element = text_excerpt(record->pool, buffer_text(&path), LONGEST_PATH),
        .action = action,
        .cause = cause,
        .value = quotation,
    };
    note_send(&record->notes, record->pool, note);
}

void record_note(const record_t *record, const xml_element_t *element, mlr_note_action_t action,
                 const char *cause, const char *value)
{
    if (record->notes.take) {
        send_note(record, element, action, cause, quote(record->pool, value));
    }
}

void record_note_repair(const record_t *record, const xml_element_t *element, const char *cause,
                        const char *written, const char *repaired)
{
    if (record->notes.take) {
        apr_pool_t *pool = record->pool;
        send_note(record, element, MLR_NOTE_REPAIRED, cause,
                  text_join(pool, quote(pool, written), " -> ", quote(pool, repaired)));
    }
}

void record_ignore(const record_t *record, const xml_element_t *element)
{
    ledger_mark(record->ledger, element, LEDGER_DROPPED);
}

void record_ignore_attribute(const record_t *record, const xml_element_t *element, const char *name)
{
    if (record->ledger) {
        ledger_mark_attribute(record->ledger, element, ledger_attribute_bit(name));
    }
}

bool record_withholds(const xml_element_t *element)
{
    return text_equals_nocase(xml_attribute(element, "shareable"), "no") ||
           text_equals_nocase(xml_attribute(element, "sharable"), "no");
}

/* Adds the first texts and links in the element, enough for a quotation. */
static void add_content(buffer_t *content, const xml_element_t *element)
{
    if (record_withholds(element)) {
        return;
    }
    if (xml_has_own_text(element)) {
        buffer_add_part(content, " ", xml_text(element));
        return;
    }
    for (const char *const *name = ledger_attributes; *name; name++) {
        buffer_add_part(content, " ", xml_attribute(element, *name));
    }

    /* The `source` of a vocabulary value is on every empty form, and says nothing by itself. */
    const bool is_vocabulary_value = xml_child(element, "value") != NULL;
    FOR_EACH_CHILD (child, element) {
        if (content->length > LONGEST_QUOTATION) {
            return;
        }
        if (!is_vocabulary_value || !xml_is(child, "source")) {
            add_content(content, child);
        }
    }
}

void record_note_content(const record_t *record, const xml_element_t *element,
                         mlr_note_action_t action, const char *cause)
{
    if (!record->notes.take) {
        return;
    }
    buffer_t content = buffer_make(record->pool);
    add_content(&content, element);
    if (content.length > 0) {
        record_note(record, element, action, cause, buffer_text(&content));
    }
}

static void note_lost_attributes(const record_t *record, const ledger_t *ledger,
                                 const xml_element_t *element)
{
    for (const char *const *name = ledger_attributes; element->attributes && *name; name++) {
        const char *text = xml_attribute(element, *name);
        if (text && !ledger_has_attribute(ledger, element, ledger_attribute_bit(*name))) {
            /* A link may be a contact detail, such as a mailto: or a tel: IRI. */
            const bool is_shown =
                !record->settings->hides_contact_details ||
                (!strchr(text, '@') && (!strchr(text, ':') || strstr(text, "://")));
            record_note(record, element, MLR_NOTE_UNMAPPED,
                        "the profile has no place for this attribute",
                        text_join(record->pool, *name, "=", is_shown ? text : NULL));
        }
    }
}

/* An element that is lost whole gets one note, and none for what is in it. `least` is the state
 * that the children have from their parent. */
static void note_losses_below(const record_t *record, const ledger_t *ledger,
                              const xml_element_t *parent, ledger_state_t least)
{
    FOR_EACH_CHILD (child, parent) {
        const ledger_state_t own = ledger_state(ledger, child);
        const ledger_state_t state = own > least ? own : least;
        if (state == LEDGER_UNTOUCHED ||
            (state == LEDGER_PARTLY && !child->first_child && xml_has_own_text(child))) {
            record_note_content(record, child, MLR_NOTE_UNMAPPED,
                                "the profile has no place for it");
        } else if (state != LEDGER_DROPPED) {
            note_lost_attributes(record, ledger, child);
            note_losses_below(record, ledger, child,
                              state == LEDGER_WHOLLY ? LEDGER_WHOLLY : LEDGER_UNTOUCHED);
        }
    }
}

void record_note_losses(const record_t *record, const ledger_t *ledger)
{
    note_losses_below(record, ledger, record->root, LEDGER_UNTOUCHED);
}
