/* The `schema` profile of MODS. The specification leaves it all but empty, so this is ours. */
#include "mods/emit_publication.h"
#include "mods/profiles/profiles.h"

static const mods_properties_t terms = {
    .title = SCHEMA_NAME,
    .other_title = SCHEMA_ALTERNATE_NAME,
    .roles.author = SCHEMA_AUTHOR,
    .roles.editor = SCHEMA_EDITOR,
    .roles.contributor = SCHEMA_CONTRIBUTOR,
    .publisher = SCHEMA_PUBLISHER,
    .agent_name = SCHEMA_NAME,
    .date = SCHEMA_DATE_PUBLISHED,
    .language = SCHEMA_IN_LANGUAGE,
    .identifier = SCHEMA_IDENTIFIER,
    .doi = SCHEMA_SAME_AS,
    .topic = SCHEMA_ABOUT,
    .abstract = SCHEMA_HAS_PART,
    .abstract_text = SCHEMA_ABSTRACT,
    .contents = SCHEMA_HAS_PART,
    .contents_link_iri = SCHEMA_URL,
    .container = SCHEMA_IS_PART_OF,
    .container_class = SCHEMA_CREATIVE_WORK,
};

void mods_to_schema(mapping_t *mapping, const mods_t *mods)
{
    mapping->graph->plain_prefix = "schema";
    graph_add_class(mapping->graph, mapping->resource, mods->genre->schema);
    graph_add_class(mapping->graph, mapping->resource, SCHEMA_CREATIVE_WORK);
    mods_emit_publication(mapping, mods, &terms);
}
