/* Emits the details of a publication in DCMI's terms, and where those end in BIBO, FOAF and VIVO.
 */
#include "mods/emit_dublin_core.h"

#include "record/concepts/rights.h"

const term_id_t mods_dublin_core_relations[MODS_RELATIONS] = {
    [MODS_RELATED] = DCT_RELATION,          [MODS_HOST] = DCT_IS_PART_OF,
    [MODS_COLLECTION] = DCT_IS_PART_OF,     [MODS_SERIES] = DCT_IS_PART_OF,
    [MODS_CONSTITUENT] = DCT_HAS_PART,      [MODS_ORIGINAL] = DCT_SOURCE,
    [MODS_OTHER_VERSION] = DCT_HAS_VERSION, [MODS_OTHER_FORMAT] = DCT_HAS_FORMAT,
    [MODS_REFERENCE] = DCT_REFERENCES,      [MODS_REFERRER] = DCT_IS_REFERENCED_BY,
    [MODS_REVIEWED] = BIBO_REVIEW_OF,
};

static void emit_position(mapping_t *mapping, rdf_term_t *node, const mods_position_t *position)
{
    emit(mapping, node, BIBO_VOLUME, position->volume);
    emit(mapping, node, BIBO_ISSUE, position->issue);
    emit(mapping, node, BIBO_PAGE_START, position->first_page);
    emit(mapping, node, BIBO_PAGE_END, position->last_page);
    emit(mapping, node, BIBO_PAGES, position->pages);
    emit(mapping, node, BIBO_NUM_PAGES, position->page_count);
}

void mods_emit_dublin_core_context(mapping_t *mapping, rdf_term_t *node,
                                   const mods_publication_t *publication)
{
    emit_all(mapping, node, FOAF_PAGE, &publication->links);
    emit_all(mapping, node, FOAF_DEPICTION, &publication->previews);
    FOR_EACH (const concept_t, license, &publication->licenses) {
        emit_license(mapping, node, DCT_LICENSE, license, DCT_LICENSE_DOCUMENT, DCT_TITLE);
    }
    emit_all(mapping, node, DCT_RIGHTS, &publication->rights);
    emit_all(mapping, node, DCT_RIGHTS, &publication->access_conditions);
    emit_all(mapping, node, DCT_DESCRIPTION, &publication->notes);
    FOR_EACH (const mods_term_t, region, &publication->regions) {
        graph_add(mapping->graph, node, DCT_SPATIAL, mods_concept_node(mapping, region));
    }
    emit_all(mapping, node, DCT_TEMPORAL, &publication->periods);
    FOR_EACH (const mods_resource_type_t, type, &publication->resource_types) {
        if (!emit(mapping, node, DCT_TYPE, type->iri)) {
            emit(mapping, node, DC_TYPE, type->text);
        }
    }
    emit_all(mapping, node, DC_FORMAT, &publication->forms);
    emit_all(mapping, node, DC_FORMAT, &publication->media_types);
    emit_all(mapping, node, DCT_AUDIENCE, &publication->audiences);
    emit_position(mapping, node, &publication->position);
    emit_all(mapping, node, SCHEMA_POSITION, &publication->series_numbers);
}

void mods_emit_dublin_core_details(mapping_t *mapping, rdf_term_t *node,
                                   const mods_publication_t *publication)
{
    emit(mapping, node, DCT_ISSUED, publication->date);
    emit(mapping, node, DCT_CREATED, publication->creation_date);
    emit(mapping, node, DCT_DATE_COPYRIGHTED, publication->copyright_date);
    emit_all(mapping, node, VIVO_PLACE_OF_PUBLICATION, &publication->places);
    emit_all(mapping, node, BIBO_EDITION, &publication->editions);
    emit_all(mapping, node, DCT_IDENTIFIER, &publication->standard_identifiers);
    emit_all(mapping, node, DCT_IDENTIFIER, &publication->other_identifiers);
    emit_all(mapping, node, DC_LANGUAGE, &publication->languages);
    emit_all(mapping, node, DCT_EXTENT, &publication->extents);
    mods_emit_dublin_core_context(mapping, node, publication);
}
