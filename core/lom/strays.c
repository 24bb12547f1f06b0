/* Tells an extension's elements from mistakes, in the note about a stray that a profile loses. */
#include "lom/strays.h"

#include "lom/emit.h"
#include "record/notes.h"
#include "util/text.h"

/* The elements that application profiles add to LOM. */
static const char *const extensions[] = {
    /* LOMFR */
    "documenttype activity credit",
    /* ScoLOMFR */
    "generalresourcetype extendedlocation educationalmethod place tool",
    /* LOM-ES */
    "cognitiveprocess access",
    /* OBAA, with its own spelling of "didactic" */
    "supportedplatform supportedplatforms platformspecificfeature platformspecificfeatures service "
    "learningcontenttype interaction didaticstrategy didacticstrategy accessibility "
    "segmentinformationtable",
};

static void note_stray(const record_t *record, const xml_element_t *element)
{
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (text_is_one_of(element->name, extensions[i])) {
            record_note_content(record, element, MLR_NOTE_UNMAPPED,
                                "only mlr-2015 has a place for this extension of LOM");
            record_ignore(record, element);
            return;
        }
    }
    record_note_content(record, element, MLR_NOTE_DROPPED, "not a LOM element here");
}

void lom_note_lost_strays(const mapping_t *mapping, const lom_t *lom)
{
    if (!mapping->ledger) {
        return;
    }
    const record_t record = lom_record_of(mapping);
    FOR_EACH (const xml_element_t, stray, lom->strays) {
        if (ledger_state(mapping->ledger, stray) == LEDGER_UNTOUCHED) {
            note_stray(&record, stray);
        }
    }
}
