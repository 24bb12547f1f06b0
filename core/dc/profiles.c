/* Each profile but `dc` is that of LOM, and then the extras. */
#include "dc/profiles.h"

#include "lom/profiles/profiles.h"
#include "lom/profiles/schema.h"

static void to_edition_of_mlr(mapping_t *mapping, const dc_t *dc, lom_profile_t *profile)
{
    profile(mapping, dc_as_lom(mapping->record->pool, dc, DC_TYPES | DC_PAGES | DC_FILES));
    FOR_EACH (const dc_extra_t, extra, &dc->extras) {
        emit(mapping, mapping->resource, extra->place.in_mlr, extra->value);
    }
}

void dc_to_mlr(mapping_t *mapping, const dc_t *dc)
{
    to_edition_of_mlr(mapping, dc, lom_to_mlr);
}

void dc_to_mlr_2015(mapping_t *mapping, const dc_t *dc)
{
    to_edition_of_mlr(mapping, dc, lom_to_mlr_2015);
}

/* The types are extras here, since a `learningResourceType` would make a lesson of an article. */
void dc_to_schema(mapping_t *mapping, const dc_t *dc)
{
    rdf_graph_t *graph = mapping->graph;
    graph_add_class(graph, mapping->resource, dc->genre->schema);
    lom_schema_describe(mapping, dc_as_lom(graph->pool, dc, DC_PAGES), SCHEMA_CREATIVE_WORK);
    FOR_EACH (const dc_extra_t, extra, &dc->extras) {
        emit(mapping, mapping->resource, extra->place.in_schema, extra->value);
    }
    FOR_EACH (const lom_location_t, file, &dc->files) {
        rdf_term_t *encoding = graph_node(graph, SCHEMA_MEDIA_OBJECT);
        emit(mapping, encoding, SCHEMA_CONTENT_URL, file->iri);
        graph_add(graph, mapping->resource, SCHEMA_ENCODING, encoding);
    }
}

void dc_to_dc(mapping_t *mapping, const dc_t *dc)
{
    FOR_EACH (const dc_statement_t, statement, &dc->statements) {
        emit(mapping, mapping->resource, statement->element, statement->value);
    }
}

/* AMB gives each location the record's media type, which is false of a landing page. */
void dc_to_amb(mapping_t *mapping, const dc_t *dc)
{
    lom_to_amb(mapping, dc_as_lom(mapping->record->pool, dc, DC_TYPES | DC_FILES));
}
