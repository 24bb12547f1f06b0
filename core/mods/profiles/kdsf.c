/* The `kdsf` profile. Dublin Core fills in where no property of KDSF was confirmed. */
#include "mods/emit_publication.h"
#include "mods/profiles/profiles.h"

static const mods_properties_t terms = {
    MODS_DUBLIN_CORE_PROPERTIES,    .title = DCT_TITLE,
    .roles.author = DCT_CREATOR,    .roles.editor = BIBO_EDITOR,
    .publisher_class = KDSF_VERLAG, .person_class = KDSF_PERSON,
};

void mods_to_kdsf(mapping_t *mapping, const mods_t *mods)
{
    graph_add_class(mapping->graph, mapping->resource, mods->genre->kdsf);
    if (mods->genre->kdsf != KDSF_PATENT) {
        graph_add_class(mapping->graph, mapping->resource, KDSF_PUBLIKATION);
    }
    mods_emit_publication(mapping, mods, &terms);
}
