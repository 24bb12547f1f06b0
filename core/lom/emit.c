/* The statements that several profiles of LOM make in the same way. */
#include "lom/emit.h"

record_t lom_record_of(const mapping_t *mapping)
{
    record_t record = *mapping->record;
    record.ledger = mapping->ledger;
    if (!mapping->ledger) {
        record.notes = (mlr_note_sink_t){0};
    }
    return record;
}

void lom_emit_langstrings(mapping_t *mapping, term_id_t predicate,
                          const lom_langstring_list_t *langstrings)
{
    FOR_EACH (const lom_langstring_t, langstring, langstrings) {
        emit_all(mapping, mapping->resource, predicate, &langstring->strings);
    }
}

void lom_emit_rights(mapping_t *mapping, term_id_t predicate, const lom_t *lom)
{
    emit_all(mapping, mapping->resource, predicate, &lom->rights_descriptions);
    emit(mapping, mapping->resource, predicate, lom_conditions(mapping->record, lom));
}

void lom_note_contacts(mapping_t *mapping, const agent_t *agent)
{
    static const char cause[] = "the profile has no place for this contact detail";
    mapping_note_unmapped(mapping, &agent->card->phones, cause);
    mapping_note_unmapped(mapping, &agent->card->skype_names, cause);
    mapping_note_unmapped(mapping, &agent->card->addresses, cause);
}
