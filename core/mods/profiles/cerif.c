/* The `cerif` profile. Dublin Core fills in where no property of CERIF was confirmed. */
#include "mods/emit_dublin_core.h"
#include "mods/profiles/profiles.h"

static const mods_properties_t terms = {
    MODS_DUBLIN_CORE_PROPERTIES,
    .title = CERIF_TITLE,
    .roles.of[MODS_AUTHOR] = DCT_CREATOR,
    .roles.of[MODS_EDITOR] = BIBO_EDITOR,
    .agent_name = CERIF_NAME,
    .agent_gnd = CERIF_INTERNAL_IDENTIFIER,
    .topic_text = CERIF_KEYWORD,
    .record_identifier = CERIF_INTERNAL_IDENTIFIER,
};

void mods_to_cerif(mapping_t *mapping, const mods_t *mods)
{
    mods_emit_publication(mapping, mods, &terms);
}
